import { languageOf } from '../../catalog/text/locale.js';
import { type LooseMatcher, looseMatcher, mistakeMatcher } from '../../catalog/text/loose-match.js';
import { nameMatcher, type Rank, termSpellings } from '../../catalog/text/name-match.js';
import { wordsOf } from '../../catalog/text/spellings.js';
import type { CategoryNode } from '../category-node.js';
import type { ShopView } from '../shop-view.js';
import type { Tree } from '../tree.js';
import { type Entry, NameIndex, searchNameIn } from './name-index.js';

export interface SearchOptions {
  readonly first: number;
  readonly isLoose: boolean;
}

interface Match {
  readonly node: CategoryNode;
  readonly rank: number;
}

// The work is counted in comparisons of one word of the term with one word or name of the tree.
const COMPARISONS_PER_STEP = 4;
const COMPARISONS_PER_CHARACTER = 40;
/** Finding a candidate's category, and its place among the best. */
const COMPARISONS_PER_CANDIDATE = 16;
/** A scan buys a comparison for each category, and this many in a smaller tree. */
const COMPARISONS_PER_SCAN = 100_000;

/** The best matches first. Among equals, shallow categories before deep ones, then tree order. */
export function searchTree(
  view: Pick<ShopView, 'tree' | 'budget'>,
  term: string,
  { first, isLoose }: SearchOptions,
): CategoryNode[] {
  const { tree } = view;
  const affords = openAccount(view);
  // One ligature can stand for 18 letters.
  const termCost = term.normalize('NFKC').length * COMPARISONS_PER_CHARACTER;
  if (!affords(termCost) || first === 0) return [];
  const language = languageOf(tree.edition.locale);
  const index = NameIndex.of(tree);
  const spellings = termSpellings(term, language);
  const candidates = index.withBeginnings(spellings);
  const perCandidate = COMPARISONS_PER_CANDIDATE + spellings.flatMap(wordsOf).length;
  if (!affords(candidates.length * perCandidate)) return [];
  const rankOf = nameMatcher(term, language);
  const found = bestOf(tree, candidates, ({ name }) => rankOf(name), first);
  if (!isLoose || found.length === first) return found;

  const namesAbove = pathNames(tree);
  const findMore = (matcher: LooseMatcher) => {
    const { perWord, perName } = matcher.comparisons;
    if (!affords(termCost + index.wordCount * perWord)) return [];
    const taken = new Set(found.map(({ id }) => id));
    const more = index.withWord(matcher.mayMatch).filter(({ id }) => !taken.has(id));
    if (!affords(more.length * (COMPARISONS_PER_CANDIDATE + perName))) return [];
    const rank = ({ id, name }: Entry) => matcher.rank(name, () => namesAbove(id));
    return bestOf(tree, more, rank, first - found.length);
  };
  found.push(...findMore(looseMatcher(term, language)));
  return found.length > 0 ? found : findMore(mistakeMatcher(term, language));
}

/**
 * Charges the comparisons of one search, before they are made. It pays for one scan at least, since
 * it may be the search that builds the index.
 */
function openAccount({ tree, budget }: Pick<ShopView, 'tree' | 'budget'>) {
  const perScan = Math.max(tree.catalog.categories.size, COMPARISONS_PER_SCAN);
  let [compared, paidScans] = [0, 0];
  return (comparisons: number): boolean => {
    compared += comparisons;
    const due = Math.max(1, compared / perScan) - paidScans;
    paidScans += due;
    return budget.spendScans(due) && budget.spendSteps(comparisons / COMPARISONS_PER_STEP);
  };
}

/** For a category's id, the spellings of its ancestors' names. Siblings share the work. */
function pathNames(tree: Tree): (id: number) => string {
  const known = new Map<CategoryNode, string>();
  const downTo = (node: CategoryNode | undefined): string => {
    if (!node) return '';
    const names =
      known.get(node) ?? downTo(node.parent) + searchNameIn(tree.edition, node.name).all;
    known.set(node, names);
    return names;
  };
  return (id) => downTo(tree.byId(id)?.parent);
}

/** One letter can match a fifth of a tree, so only the matches that may still place are sorted. */
function bestOf(
  tree: Tree,
  candidates: readonly Entry[],
  rankOf: (entry: Entry) => Rank,
  count: number,
): CategoryNode[] {
  const compare = (a: Match, b: Match) =>
    a.rank - b.rank || a.node.depth - b.node.depth || inTreeOrder(tree, a.node, b.node);
  let kept: Match[] = [];
  let last: Match | undefined;
  for (const entry of candidates) {
    const rank = rankOf(entry);
    if (rank === undefined || (last && rank > last.rank)) continue;
    const node = tree.byId(entry.id);
    if (!node || node.isHidden || node.config.isExcludedFromSearch) continue;
    const match = { node, rank };
    if (last && compare(match, last) > 0) continue;
    kept.push(match);
    if (kept.length < 2 * count) continue;
    kept = kept.sort(compare).slice(0, count);
    last = kept.at(-1);
  }
  return kept
    .sort(compare)
    .slice(0, count)
    .map(({ node }) => node);
}

/** By list of siblings, which outlives a version unless it is reordered. */
const positions = new WeakMap<readonly number[], ReadonlyMap<number, number>>();

/** Compares two categories of one depth, without listing the tree. */
function inTreeOrder(tree: Tree, a: CategoryNode, b: CategoryNode): number {
  if (a.parent && b.parent && a.parent !== b.parent) return inTreeOrder(tree, a.parent, b.parent);
  const siblings = tree.catalog.childIds.get(a.parentId) ?? [];
  let positionOf = positions.get(siblings);
  if (!positionOf) {
    positionOf = new Map(siblings.map((id, position) => [id, position]));
    positions.set(siblings, positionOf);
  }
  return (positionOf.get(a.id) ?? 0) - (positionOf.get(b.id) ?? 0);
}
