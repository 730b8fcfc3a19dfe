// JSON, written straight to UTF-8. `JSON.stringify` cannot be stopped: a result that names one long
// text many times is small in memory, and its string can be larger than the heap. Measuring the
// result first would add a tenth to the time, whereas this takes a sixth less than `JSON.stringify`
// with `Buffer.from` (answers of 7 and 150 kB, Node 20).

const QUOTE = 0x22;
const COMMA = 0x2c;
const COLON = 0x3a;
const BACKSLASH = 0x5c;
const FIRST_SURROGATE = 0xd800;
/** A longer text is faster through `JSON.stringify`. */
const LONGEST_BY_HAND = 200;
/** The most that one step writes to the scratch buffer: a code unit escapes to six bytes. */
const ROOM = LONGEST_BY_HAND * 6 + 16;
const SCRATCH_BYTES = 2 ** 18;

// Writing is synchronous, so one state serves all calls.
const scratch = Buffer.allocUnsafeSlow(SCRATCH_BYTES + ROOM);
let position = 0;
let chunks: Buffer[] = [];
let chunkBytes = 0;
let limit: SizeLimit;

export interface SizeLimit {
  allowsBytes(bytes: number): boolean;
}

class TooLarge extends Error {}

/** The bytes of `JSON.stringify(value) + ending`, or none as soon as the limit refuses them. */
export function toJsonBytes(value: unknown, sizeLimit: SizeLimit, ending = ''): Buffer {
  limit = sizeLimit;
  try {
    writeValue(value);
    writeAscii(ending);
    flush();
    return (chunks.length === 1 && chunks[0]) || Buffer.concat(chunks);
  } catch (error) {
    if (error instanceof TooLarge) return Buffer.alloc(0);
    throw error;
  } finally {
    position = 0;
    chunks = [];
    chunkBytes = 0;
  }
}

function addChunk(chunk: Buffer): void {
  chunks.push(chunk);
  chunkBytes += chunk.length;
  if (!limit.allowsBytes(chunkBytes)) throw new TooLarge();
}

function flush(): void {
  const chunk = Buffer.allocUnsafe(position);
  scratch.copy(chunk, 0, 0, position);
  position = 0;
  addChunk(chunk);
}

function writeByte(byte: number): void {
  if (position >= SCRATCH_BYTES) flush();
  scratch[position++] = byte;
}

function writeValue(value: unknown): void {
  if (typeof value === 'string') writeString(value);
  else if (typeof value === 'number') writeAscii(Number.isFinite(value) ? String(value) : 'null');
  else if (typeof value === 'boolean') writeAscii(value ? 'true' : 'false');
  else if (typeof value !== 'object' || value === null) writeAscii('null');
  else if (Array.isArray(value)) writeArray(value);
  else if (value instanceof Date) writeValue(value.toJSON());
  else writeObject(value as Record<string, unknown>);
}

function writeArray(items: readonly unknown[]): void {
  writeByte(0x5b);
  for (let index = 0; index < items.length; index++) {
    if (index > 0) writeByte(COMMA);
    writeValue(items[index]);
  }
  writeByte(0x5d);
}

function writeObject(object: Record<string, unknown>): void {
  writeByte(0x7b);
  let isFirst = true;
  for (const key in object) {
    const value = object[key];
    if (value === undefined) continue;
    if (!isFirst) writeByte(COMMA);
    isFirst = false;
    writeString(key);
    writeByte(COLON);
    writeValue(value);
  }
  writeByte(0x7d);
}

function writeAscii(text: string): void {
  let end = position;
  for (let index = 0; index < text.length; index++) scratch[end++] = text.charCodeAt(index);
  position = end;
}

function writeString(text: string): void {
  if (text.length > LONGEST_BY_HAND || !writePlainString(text)) writeEscaped(JSON.stringify(text));
}

/** False for a text that needs an escape or has a surrogate. It then counts as not written. */
function writePlainString(text: string): boolean {
  let end = position;
  scratch[end++] = QUOTE;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code < 0x80) {
      if (code < 0x20 || code === QUOTE || code === BACKSLASH) return false;
      scratch[end++] = code;
    } else if (code < 0x800) {
      scratch[end++] = 0xc0 | (code >> 6);
      scratch[end++] = 0x80 | (code & 0x3f);
    } else if (code < FIRST_SURROGATE) {
      scratch[end++] = 0xe0 | (code >> 12);
      scratch[end++] = 0x80 | ((code >> 6) & 0x3f);
      scratch[end++] = 0x80 | (code & 0x3f);
    } else return false;
  }
  scratch[end++] = QUOTE;
  position = end;
  return true;
}

function writeEscaped(json: string): void {
  // A code unit takes three bytes at most.
  const mostBytes = json.length * 3;
  if (position + mostBytes > SCRATCH_BYTES) flush();
  if (mostBytes > SCRATCH_BYTES) addChunk(Buffer.from(json));
  else position += scratch.write(json, position);
}
