import { createHash } from 'node:crypto';
import { MAX_ID } from '../../catalog/model.js';
import type { WrittenId } from '../../catalog/document/rows.js';

// Far above the ids that shops count up to, and far enough below MAX_ID to count on from.
const [FIRST_MADE_ID, MADE_IDS] = [1_000_000_000, 1_000_000_000];

export function keptId(written: WrittenId | undefined): number | undefined {
  const id = typeof written === 'string' && /^[1-9]\d*$/.test(written) ? Number(written) : written;
  return typeof id === 'number' && Number.isInteger(id) && id >= 1 && id <= MAX_ID ? id : undefined;
}

export function referenceKeyOf(row: { id?: WrittenId; referenceKey?: string }): string | undefined {
  return row.referenceKey ?? (row.id === undefined || keptId(row.id) ? undefined : String(row.id));
}

export function isMadeId(id: number): boolean {
  return id >= FIRST_MADE_ID && id < FIRST_MADE_ID + MADE_IDS;
}

/** A free id that depends on the text and not on its row, so editing a file renumbers nothing. */
export function makeId(text: string, isTaken: (id: number) => boolean): number {
  for (let attempt = 0; ; attempt++) {
    const digest = createHash('sha256').update(`${attempt} ${text}`).digest();
    const id = FIRST_MADE_ID + (digest.readUIntBE(0, 6) % MADE_IDS);
    if (!isTaken(id)) return id;
  }
}
