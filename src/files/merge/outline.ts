import { NONE } from '../../catalog/collections/freeze.js';
import { ROOT } from '../../catalog/model.js';
import { quote } from '../../catalog/problem.js';
import { referenceKeyOf } from './ids.js';
import type { CategoryMatch } from './category-matcher.js';
import type { Proposal } from './proposal.js';

const LONGEST_CYCLE_SHOWN = 20;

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
    for (const id of matches.keys()) while (!this.#measure(id));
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

  /** False when it met a cycle, which is then gone. */
  #measure(id: number): boolean {
    const line = new Set<number>();
    let at = id;
    for (; !this.#levels.has(at) && !line.has(at); at = this.parentIdOf(at)) line.add(at);
    const ids = [...line];
    const top = this.#levels.get(at);
    if (top === undefined) this.#breakCycle(ids.slice(ids.indexOf(at)));
    else ids.forEach((each, index) => this.#levels.set(each, top + ids.length - index));
    return top !== undefined;
  }

  #breakCycle(cycle: readonly number[]): void {
    const culprit = cycle.map((id) => this.matches.get(id)).find((each) => each?.parentId);
    if (!culprit) throw new Error('The catalog itself has a cycle.');
    const names = [...cycle.slice(0, LONGEST_CYCLE_SHOWN), ...cycle.slice(0, 1)].map((id) => {
      const key = referenceKeyOf(this.matches.get(id)?.rows[0] ?? {});
      return key === undefined ? id : quote(key);
    });
    const message = `The parents form a cycle: ${names.join(' → ')}.`;
    this.proposal.refuse('CYCLE', [...culprit.origin, 'parent'], message);
    culprit.parentId = ROOT;
  }
}
