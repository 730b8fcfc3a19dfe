import { diffContent } from '../../catalog/category-fields.js';
import { tooDeep } from '../../catalog/check-category.js';
import { NONE } from '../../catalog/collections/freeze.js';
import { inSlices, type Sliced } from '../../catalog/collections/sliced.js';
import { formerPathsOf } from '../../catalog/document/build-catalog.js';
import type { CategoryRow } from '../../catalog/document/rows.js';
import type { Category, FormerPath } from '../../catalog/model.js';
import { quote, under } from '../../catalog/problem.js';
import { pathSegments } from '../../catalog/text/slug.js';
import { Configs } from './configs.js';
import { contentOf, type Membership } from './content.js';
import { Outline, proposeOrder } from './outline.js';
import type { CategoryMatch, Proposal, Target } from './proposal.js';

interface Extras {
  readonly membership?: Membership;
  /** Categories that the file does not name, whose include lists it may still shorten. */
  readonly unnamed?: readonly Category[];
  readonly isUnordered?: boolean;
}

const NO_MEMBERS: Membership = { membersOf: () => new Set(), exclusiveIds: new Set() };

/** Keeps a set with no id from getting one that a later row gives. */
export function reserveProductSetIds(proposal: Proposal, rows: readonly CategoryRow[]): void {
  for (const { productSetId } of rows.flatMap((row) => row.productSets ?? NONE)) {
    if (productSetId) proposal.productSetIds.reserve(productSetId);
  }
}

/** Parents go first, so each category moves to a place that is final and no cycle arises on the way. */
export function* proposeCategories(
  proposal: Proposal,
  target: Target,
  matches: ReadonlyMap<number, CategoryMatch>,
  { membership = NO_MEMBERS, unnamed = NONE, isUnordered }: Extras = {},
): Sliced<void> {
  const outline = new Outline(proposal, matches);
  yield;
  const configs = new Configs(proposal, target, matches, outline);
  for (const { id, origin } of outline.topDown) {
    const parentId = outline.parentIdOf(id);
    // Only the topmost of a line, since those below it are the same mistake.
    if (!outline.isTooDeep(id) || (outline.isTooDeep(parentId) && matches.has(parentId))) continue;
    proposal.problems.push(under(origin, tooDeep(id, proposal.options.limits)));
  }
  const placed = outline.topDown.filter(({ id }) => !outline.isTooDeep(id));
  const others = unnamed
    .filter(({ id }) => !matches.has(id))
    .map((existing): CategoryMatch => ({
      id: existing.id,
      existing,
      rows: [],
      origin: [],
      rank: 0,
    }));

  yield* inSlices([...placed, ...others], (match) => {
    const { id, existing, origin } = match;
    const content = contentOf(proposal, target, match, membership);
    const parentId = outline.parentIdOf(id);
    if (existing) {
      const patch = diffContent(existing, content);
      if (Object.keys(patch).length > 0)
        proposal.add(origin, { type: 'categoryUpdate', id, ...patch });
      if (parentId !== existing.parentId)
        proposal.add(origin, { type: 'categoryMove', id, parentId });
    } else {
      const { shopKey, categoryTreeId } = target;
      const address = { id, shopKey, categoryTreeId, parentId };
      const isActive = configs.isActiveEverywhere(id);
      proposal.add(origin, { type: 'categoryCreate', ...address, ...content, isActive });
    }
    proposeFormerPaths(proposal, match);
  });
  yield* configs.propose(placed);
  if (!isUnordered && placed.length === matches.size)
    yield* proposeOrder(proposal, target, outline);
  remarkOnRepeats(proposal, placed);
}

function proposeFormerPaths(
  proposal: Proposal,
  { id, existing, rows, origin }: CategoryMatch,
): void {
  const given = rows.flatMap(formerPathsOf);
  if (given.length === 0) return;
  const keyOf = (each: FormerPath) =>
    [each.countryCode, each.locale, ...pathSegments(each.path)].join('/');
  const known = new Set(existing?.formerPaths.map(keyOf));
  for (const { path, countryCode, locale } of given.filter((each) => !known.has(keyOf(each)))) {
    proposal.add(origin, { type: 'categoryFormerPathAdd', id, path, countryCode, locale });
  }
}

function remarkOnRepeats(proposal: Proposal, matches: readonly CategoryMatch[]): void {
  let repeats = 0;
  for (const { rows, origin } of matches) {
    if (rows.length < 2) continue;
    const isWritten = (row: CategoryRow) =>
      (row.id ?? row.referenceKey ?? row.parent) !== undefined;
    repeats += Math.max(0, rows.filter(isWritten).length - 1);
    const names = rows.flatMap(({ name }) => (typeof name === 'string' ? name : NONE));
    const [first = '', last = first] = [names[0], names.at(-1)];
    if (first.trim() === last.trim()) continue;
    const message = `An earlier row with this id is named ${quote(first)}. The two are one category, ${quote(last)}.`;
    proposal.warnings.push({ path: origin, message });
  }
  const message = `Rows that repeat a category, and were merged into it: ${repeats}.`;
  if (repeats > 0) proposal.notes.push({ path: [], message });
}
