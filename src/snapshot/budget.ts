import { describeLimit, type LimitName, type Limits } from '../catalog/limits.js';
import type { Tree } from './tree.js';

// Light entries count as part of an object, so that a whole tree can be read with them.
export const ID_WEIGHT = 1 / 50;
export const ENTRY_WEIGHT = 1 / 10;

export interface Refusal {
  readonly limit: LimitName;
  readonly message: string;
}

export function refusal(limits: Limits, limit: LimitName, what: string): Refusal {
  return { limit, message: `${what}: ${describeLimit(limits, limit)}.` };
}

/** A sum of fractions depends on their order, which differs between executors. */
const ROUNDING = 1e-6;

/**
 * What one request may spend. Past a limit every method returns false, callers stop working, and
 * the whole answer is replaced by the refusal. Throwing would cost an error per pending field.
 */
export class Budget {
  #objects = 0;
  #scans = 0;
  #refusal: Refusal | undefined;
  /** What one object counts as. A document that selects very many fields raises it. */
  objectWeight = 1;

  constructor(
    readonly limits: Limits,
    private readonly tree: Tree,
  ) {}

  get refusal(): Refusal | undefined {
    return this.#refusal;
  }

  spendObjects(count: number): boolean {
    this.#objects += count * this.objectWeight;
    if (this.#objects > this.limits.objects && !this.#refusal) {
      const most = Math.max(this.limits.objects, this.limits.objectsPerCategory * this.tree.size);
      if (this.#objects - ROUNDING > most) {
        const message = `The answer would be too large: the limit "objects" is ${most}.`;
        this.#refusal = { limit: 'objects', message };
      }
    }
    return !this.#refusal;
  }

  /** The items, paid for as objects; none once the request is refused. */
  take<T>(items: readonly T[], weight = 1): readonly T[] {
    return this.spendObjects(items.length * weight) ? items : [];
  }

  /** One scan is a pass over all of a tree's categories, or over all products. */
  spendScans(count: number): boolean {
    this.#scans += count;
    return this.allows(
      'scans',
      this.#scans - ROUNDING,
      'The request searches and filters too much',
    );
  }

  allows(limit: LimitName, amount: number, what: string): boolean {
    if (amount > this.limits[limit]) this.#refusal ??= refusal(this.limits, limit, what);
    return !this.#refusal;
  }
}
