import { NONE } from '../../catalog/collections/freeze.js';
import { groupBy } from '../../catalog/collections/group-by.js';
import type { Sliced } from '../../catalog/collections/sliced.js';
import { ROOT } from '../../catalog/model.js';
import { quote } from '../../catalog/problem.js';
import { cycleAbove, describeCycle, inSameTree } from '../../catalog/tree.js';
import { referenceKeyOf } from './ids.js';
import type { CategoryMatch, Proposal, Target } from './proposal.js';

/** The shape that the tree will have. A cycle is reported and broken, so that checking can go on. */
export class Outline {
  /** The matches by level, so parents first, and siblings in the file's order. */
  readonly topDown: readonly CategoryMatch[];
  /** Of the matched categories and their ancestors. */
  readonly #levels = new Map<number, number>([[ROOT, 0]]);

  constructor(
    private readonly proposal: Proposal,
    private readonly matches: ReadonlyMap<number, CategoryMatch>,
  ) {
    for (const id of matches.keys()) this.#measure(id);
    const level = ({ id }: CategoryMatch) => this.#levels.get(id) ?? 0;
    this.topDown = [...matches.values()].sort((a, b) => level(a) - level(b) || a.rank - b.rank);
    if (proposal.options.replace) {
      for (const id of this.#levels.keys()) proposal.named.categoryIds.add(id);
    }
  }

  parentIdOf(id: number): number {
    const existing = this.proposal.catalog.categories.get(id);
    return this.matches.get(id)?.parentId ?? existing?.parentId ?? ROOT;
  }

  /** The children that a category has now and will keep. */
  stayingChildIds(parentId: number): number[] {
    const childIds = this.proposal.catalog.childIds.get(parentId) ?? NONE;
    return childIds.filter((id) => this.parentIdOf(id) === parentId);
  }

  isTooDeep(id: number): boolean {
    return (this.#levels.get(id) ?? 0) > this.proposal.options.limits.treeLevels;
  }

  #measure(id: number): void {
    const isMeasured = (each: number) => this.#levels.has(each);
    const cycle = cycleAbove(id, (each) => this.parentIdOf(each), isMeasured);
    if (cycle.length > 0) this.#breakCycle(cycle);
    const line: number[] = [];
    for (let at = id; !isMeasured(at); at = this.parentIdOf(at)) line.push(at);
    for (const each of line.reverse()) {
      this.#levels.set(each, (this.#levels.get(this.parentIdOf(each)) ?? 0) + 1);
    }
  }

  #breakCycle(cycle: readonly number[]): void {
    const culprit = cycle.map((id) => this.matches.get(id)).find((each) => each?.parentId);
    if (!culprit) throw new Error('The catalog itself has a cycle.');
    const names = cycle.map((id) => {
      const key = referenceKeyOf(this.matches.get(id)?.rows[0] ?? {});
      return key === undefined ? id : quote(key);
    });

    this.proposal.refuse('CYCLE', [...culprit.origin, 'parent'], describeCycle(names));
    culprit.parentId = ROOT;
  }
}

/** Puts the siblings that rows place in the file's order. The others stay where they are. */
export function* proposeOrder(proposal: Proposal, target: Target, outline: Outline): Sliced<void> {
  const isPlaced = ({ parentId, existing }: CategoryMatch) => parentId !== undefined || !existing;
  const families = groupBy(outline.topDown.filter(isPlaced), ({ parentId }) => parentId ?? ROOT);
  for (const [parentId, placed] of families) {
    yield;
    const staying = outline.stayingChildIds(parentId).filter((id) => {
      const sibling = proposal.catalog.categories.get(id);
      return sibling && inSameTree(sibling, target);
    });
    const arriving = placed.filter(({ existing }) => existing?.parentId !== parentId);
    const current = [...staying, ...arriving.map(({ id }) => id)];
    const ids = arrange(
      staying,
      placed.map(({ id }) => id),
    );
    if (ids.some((id, index) => id !== current[index])) {
      proposal.add(placed[0]?.origin ?? [], { type: 'categoriesReorder', ids });
    }
  }
}

/** Those already there swap places. A newcomer goes before the next of them in the file, else last. */
export function arrange<Id>(staying: readonly Id[], placed: readonly Id[]): Id[] {
  const [stayingIds, placedIds] = [new Set(staying), new Set(placed)];
  const runs: Id[][] = [[]];
  for (const id of placed) {
    runs.at(-1)?.push(id);
    if (stayingIds.has(id)) runs.push([]);
  }
  let next = 0;
  const arranged = staying.flatMap((id) => (placedIds.has(id) ? (runs[next++] ?? []) : [id]));
  return [...arranged, ...(runs[next] ?? [])];
}
