import { performance } from 'node:perf_hooks';
import { TEXT_FIELDS } from '../catalog/category-texts.js';
import { shownText } from '../catalog/edition.js';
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

/**
 * How much there is to read. Limits grow with it, so that all of it can be read at once. It is
 * asked only by a request that has passed a fixed limit, since finding out takes a pass.
 */
export interface Extent {
  categories(): number;
  /** An upper estimate of an answer that shows every category once. */
  bytes(): number;
}

/** A sum of fractions depends on their order, which differs between executors. */
const ROUNDING = 1e-6;
const TOO_LARGE = 'The answer would be too large';
const CHARGES_PER_TIME_CHECK = 16;
/** Reading the CPU time is a system call, which a quick request never makes. */
const CPU_READING_EVERY_MS = 20;
/** Five times what a step takes, so that the time limit catches only what steps have missed. */
const ALLOWED_MS_PER_STEP = 0.005;

/**
 * What one request may spend. Past a limit every method returns false, callers stop working, and
 * the whole answer is replaced by the refusal. Throwing would cost an error per pending field.
 */
export class Budget {
  #objects = 0;
  #steps = 0;
  #scans = 0;
  #errors = 0;
  #charges = 0;
  #cpuMs = 0;
  #checkedAt = performance.now();
  #cpuAtCheck: NodeJS.CpuUsage | undefined;
  #refusal: Refusal | undefined;
  /** What one object counts as. A document that selects very many fields raises it. */
  objectWeight = 1;

  constructor(
    readonly limits: Limits,
    private readonly extent: Extent,
  ) {}

  get refusal(): Refusal | undefined {
    return this.#refusal;
  }

  get mostSteps(): number {
    const { steps, stepsPerCategory } = this.limits;
    return Math.max(steps, stepsPerCategory * this.extent.categories());
  }

  /** An unspent budget with the same limits. */
  renewed(): Budget {
    return new Budget(this.limits, this.extent);
  }

  /**
   * A step is the work of one plain field, about a microsecond. GraphQL fields are charged
   * for their arguments and results without this; call it, first, for work that neither shows.
   */
  spendSteps(count: number): boolean {
    this.#steps += count;
    if (this.#steps > this.limits.steps && !this.#refusal) {
      this.#holdTo('steps', this.#steps, this.mostSteps, 'The request would take too much work');
    }
    this.#charges++;
    if (this.#charges % CHARGES_PER_TIME_CHECK === 0) this.checkTime();
    return !this.#refusal;
  }

  spendObjects(count: number): boolean {
    this.#objects += count * this.objectWeight;
    const { objects, objectsPerCategory } = this.limits;
    if (this.#objects > objects && !this.#refusal) {
      const most = Math.max(objects, objectsPerCategory * this.extent.categories());
      this.#holdTo('objects', this.#objects, most, TOO_LARGE);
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

  /** The refusal replaces the errors, so it quotes one. */
  spendErrors(count: number, example: string): boolean {
    this.#errors += count;
    return this.allows('errors', this.#errors, `Too many fields fail (${example})`);
  }

  /** Whether the answer may have this size. */
  allowsBytes(bytes: number): boolean {
    const { answerBytes } = this.limits;
    if (bytes > answerBytes && !this.#refusal) {
      this.#holdTo('answerBytes', bytes, Math.max(answerBytes, this.extent.bytes()), TOO_LARGE);
    }
    return !this.#refusal;
  }

  allows(limit: LimitName, amount: number, what: string): boolean {
    if (amount > this.limits[limit]) this.#refusal ??= refusal(this.limits, limit, what);
    return !this.#refusal;
  }

  /**
   * The last resort. One stretch between checks counts as a quarter of the limit at most: a request
   * must not be refused for building an index that all share, or for others' work while it waited.
   */
  checkTime(): void {
    const now = performance.now();
    if (now - this.#checkedAt < CPU_READING_EVERY_MS) return;
    const cpu = process.cpuUsage();
    const last = this.#cpuAtCheck ?? cpu;
    const stretch = (cpu.user + cpu.system - last.user - last.system) / 1000;
    this.#cpuMs += Math.min(stretch, this.limits.cpuMilliseconds / 4);
    this.#checkedAt = now;
    this.#cpuAtCheck = cpu;
    const unexplained = this.#cpuMs - this.#steps * ALLOWED_MS_PER_STEP;
    this.allows('cpuMilliseconds', unexplained, 'The request takes too long');
  }

  /** After a write, which may take as long as it needs. */
  restartClock(): void {
    this.#cpuMs = 0;
    this.#cpuAtCheck = undefined;
  }

  #holdTo(limit: LimitName, amount: number, most: number, what: string): void {
    if (amount - ROUNDING <= most) return;
    this.#refusal = { limit, message: `${what}: the limit "${limit}" is ${most}.` };
  }
}

/** Room for a category's keys, numbers and short texts. */
const BYTES_PER_CATEGORY = 1024;

/** An `Extent`'s bytes, from what its categories hold. Each text may be shown twice. */
export function bytesToShow(contents: readonly unknown[]): number {
  let bytes = 0;
  for (const content of contents) {
    bytes += BYTES_PER_CATEGORY + 2 * Buffer.byteLength(JSON.stringify(content));
  }
  return bytes;
}

const bytesByTree = new WeakMap<Tree, number>();

export class TreeExtent implements Extent {
  constructor(private readonly tree: Tree) {}

  categories(): number {
    return this.tree.size;
  }

  bytes(): number {
    const bytes =
      bytesByTree.get(this.tree) ??
      bytesToShow(
        this.tree.all.map(({ path, properties, category, config }) => [
          TEXT_FIELDS.map((field) => shownText(category, field, this.tree.edition)),
          [path, properties, category.image, category.supportedFilterGroups],
          [category.customData, config.customData],
        ]),
      );
    bytesByTree.set(this.tree, bytes);
    return bytes;
  }
}
