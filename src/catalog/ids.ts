import { MAX_ID } from './model.js';

// One id near MAX_ID would use up a counter for good. So a counter that passes it counts on through
// this range: above the ids that shops count up to, and below those that an import makes of keys.
const [FIRST_SPARE_ID, SPARE_IDS] = [500_000_000, 500_000_000];

/** Hands out the ids of one kind. `next` never goes down, so a deleted thing's id is not reused. */
export class IdCounter {
  constructor(
    public next: number,
    private readonly isTaken: (id: number) => boolean,
  ) {}

  /** Counts past an id that a file chose. */
  reserve(id: number): number {
    const spare = id - FIRST_SPARE_ID;
    const isSpare = this.next > MAX_ID && spare >= 0 && spare < SPARE_IDS;
    this.next = Math.max(this.next, isSpare ? MAX_ID + spare + 2 : id + 1);
    return id;
  }

  take(): number {
    if (this.next <= MAX_ID) return this.next++;
    for (;;) {
      const id = FIRST_SPARE_ID + ((this.next - MAX_ID - 1) % SPARE_IDS);
      this.next++;
      if (!this.isTaken(id)) return id;
    }
  }
}

/** A counter that is past the ids that a file gives, and those that `isTaken` besides. */
export function counterAfter(
  given: readonly (number | null | undefined)[],
  next: number | null | undefined,
  isTaken?: (id: number) => boolean,
): IdCounter {
  const ids = new Set(given);
  const counter = new IdCounter(next ?? 1, (id) => ids.has(id) || isTaken?.(id) === true);
  for (const id of ids) if (id) counter.reserve(id);
  return counter;
}
