import { LRUCache } from 'lru-cache';
import { AttributeIndex } from './attribute-index.js';
import type { Offers } from './offers.js';
import type { RowSet } from './row-set.js';
import { RowTable } from './row-table.js';
import { finishInTurns, type Sliced } from '../catalog/collections/sliced.js';

/** Fewer rows are quick wherever they lie, and a copy of more would take much memory. */
const [FEWEST_ROWS, MOST_ROWS] = [2000, 250_000];
/** Copying costs about as much as this many uses of the rows where they are. */
const USES_BEFORE_COPYING = 32;
const ROWS_PER_SLICE = 5000;

/** What differs between the versions of a table, in one country. */
interface Version {
  readonly live: RowSet;
  readonly offers: Offers;
}

/**
 * A copy of one large category's rows, as an index of its own. In the whole table they lie
 * scattered, so that a listing or a facet misses the processor's cache at nearly every row, and
 * each bitmap spans all other products too. Side by side, they are read three times as fast.
 */
export class Excerpt {
  readonly table: RowTable;
  readonly attributes: AttributeIndex;
  /** By country: the latest version asked for, and its part of it. */
  readonly #latest = new Map<string, { size: number; whole: Version; part: Version }>();

  private constructor(
    private readonly whole: RowTable,
    private members: RowSet,
  ) {
    this.table = new RowTable(whole.terms);
    this.attributes = new AttributeIndex(this.table);
  }

  static *of(whole: RowTable, members: RowSet): Sliced<Excerpt> {
    const excerpt = new Excerpt(whole, members);
    const rows = members.rows();
    const idAt = (at: number) => whole.ids[rows[at] ?? 0];
    for (let start = 0; start < rows.length;) {
      let end = Math.min(start + ROWS_PER_SLICE, rows.length);
      // A product's rows are copied together.
      while (end < rows.length && idAt(end) === idAt(end - 1)) end++;
      excerpt.table.copyRows(whole, rows.subarray(start, end));
      start = end;
      yield;
    }
    yield* excerpt.attributes.build();
    return excerpt;
  }

  /** The version's part in the first `size` rows. What is as in the version before is reused. */
  partOf(whole: Version, size: number, countryCode: string): Version {
    const latest = this.#latest.get(countryCode);
    const earlier = latest?.size === size ? latest : undefined;
    const rows = this.table.sourceRows.subarray(0, size);
    const live = whole.live === earlier?.whole.live ? earlier.part.live : whole.live.select(rows);
    const offers =
      whole.offers === earlier?.whole.offers
        ? earlier.part.offers
        : whole.offers.select(
            rows,
            earlier && { source: earlier.whole.offers, selected: earlier.part.offers },
          );
    const part = { live, offers };
    this.#latest.set(countryCode, { size, whole, part });
    return part;
  }

  /** Takes on a set that is its own and a few later rows, as a category is after a feed. */
  growTo(members: RowSet): boolean {
    const { size } = this.members;
    if (members.size < size || members.size > 1.1 * size) return false;
    if (members.countIn(this.members) < size) return false;
    const rows = members.rows();
    if (rows[size - 1] !== this.table.sourceRows[size - 1]) return false;
    this.table.copyRows(this.whole, rows.subarray(size));
    this.attributes.catchUp();
    this.members = members;
    return true;
  }
}

/** The excerpts of the categories in demand. Together they are no larger than their table. */
export class Excerpts {
  readonly #kept: LRUCache<Excerpt, true>;
  /** An excerpt that has grown still serves the earlier set, with its first rows. */
  readonly #byMembers = new WeakMap<RowSet, WeakRef<Excerpt>>();
  readonly #uses = new WeakMap<RowSet, number>();

  constructor(private readonly table: RowTable) {
    this.#kept = new LRUCache({
      maxSize: Math.max(table.size, FEWEST_ROWS),
      sizeCalculation: (_, excerpt) => excerpt.table.size,
    });
  }

  /** Notes a use of the members. Undefined while they are not worth copying, or being copied. */
  use(members: RowSet): Excerpt | undefined {
    const { size } = members;
    if (size < FEWEST_ROWS || size > Math.min(MOST_ROWS, this.table.size / 2)) return undefined;
    const known = this.#byMembers.get(members)?.deref();
    if (known && this.#kept.get(known)) return known;
    const uses = (this.#uses.get(members) ?? 0) + 1;
    this.#uses.set(members, uses);
    const grown =
      uses === 1 ? [...this.#kept.keys()].find((each) => each.growTo(members)) : undefined;
    if (grown) this.#keep(members, grown);
    // Requests do without a copy that fails, as for want of memory.
    else if (uses === USES_BEFORE_COPYING)
      finishInTurns(this.#copy(members)).catch(() => undefined);
    return grown;
  }

  *#copy(members: RowSet): Sliced<void> {
    this.#keep(members, yield* Excerpt.of(this.table, members));
  }

  #keep(members: RowSet, excerpt: Excerpt): void {
    this.#uses.delete(members);
    // Deleted first, so that its size is taken again.
    this.#kept.delete(excerpt);
    this.#kept.set(excerpt, true);
    this.#byMembers.set(members, new WeakRef(excerpt));
  }
}
