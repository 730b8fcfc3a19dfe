import { createHash } from 'node:crypto';
import type { Position } from './listing.js';

const POSITION_BYTES = 12;
const CHECK_BYTES = 9;

/**
 * `listing` names what is paged through. The check ties the cursor to it and shows damage; it
 * needs no secret, since any position is a harmless place to start from.
 */
export function writeCursor({ rank, id }: Position, listing: string): string {
  const position = Buffer.alloc(POSITION_BYTES);
  position.writeDoubleBE(rank);
  position.writeInt32BE(id, 8);
  const check = createHash('sha256').update(position).update(listing).digest();
  return Buffer.concat([position, check.subarray(0, CHECK_BYTES)]).toString('base64url');
}

/** Undefined for a cursor that is damaged, or that another listing gave. */
export function readCursor(cursor: string, listing: string): Position | undefined {
  const bytes = Buffer.from(cursor, 'base64url');
  if (bytes.length !== POSITION_BYTES + CHECK_BYTES) return undefined;
  const position = { rank: bytes.readDoubleBE(), id: bytes.readInt32BE(8) };
  return writeCursor(position, listing) === cursor ? position : undefined;
}
