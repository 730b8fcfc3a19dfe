import { isAscii, isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { type Note, UnreadableFile } from '../reading.js';

const NO_BYTES = Buffer.alloc(0);
/** What iconv-lite gives for bytes with no meaning. */
const UNDECODED = /\ufffd/;
/** Other scripts, in code pages of their own, turn into words such as `Îáóâü` or `Šù‘¶`. */
const NOT_WESTERN = /(?=.{0,3}\p{L})[^\p{ASCII}\s]{4}|\ufffd/u;

/** UTF-8 is found without it, and a declaration of UTF-16 that can be read as ASCII is wrong. */
const XML_ENCODING = /^<\?xml[^>]*encoding=["'](?!utf)([\w-]+)/i;

/** The start of a file as text, good enough to tell its format by. */
export function previewText(head: Buffer, encoding?: string): string {
  const isUnicode = isUtf8(head.subarray(0, startOfCutCharacter(head)));
  return iconv.decode(head, knownEncoding(head, encoding) ?? (isUnicode ? 'utf8' : 'windows-1252'));
}

/**
 * Decodes UTF-8 or UTF-16, with or without a byte-order mark, and takes what is neither as Windows-1252. It
 * throws `UnreadableFile` rather than give a wrong character.
 */
export class Decoder {
  readonly notes: Note[] = [];
  #encoding?: string;
  #decoder?: ReturnType<typeof iconv.getDecoder>;
  /** Where Windows-1252 is a guess, the line that led to it. */
  #strayLine?: string;
  #cutCharacter: Buffer = NO_BYTES;
  #size = 0;
  readonly #lineEnds = { '\n': 0, '\r': 0 };

  constructor(private readonly given?: string) {}

  write(chunk: Buffer): string {
    if (this.#size === 0) this.#encoding = knownEncoding(chunk, this.given);
    this.#size += chunk.length;
    const bytes =
      this.#cutCharacter.length > 0 ? Buffer.concat([this.#cutCharacter, chunk]) : chunk;
    const end = startOfCutCharacter(bytes);
    this.#cutCharacter = bytes.subarray(end);
    return this.#decode(bytes.subarray(0, end));
  }

  end(): string {
    const text = this.#decode(this.#cutCharacter) + this.#checked(this.#decoder?.end() ?? '');
    if (this.#encoding?.startsWith('utf-16') && this.#size % 2 === 1) throw this.#notValid('');
    return text;
  }

  #decode(bytes: Buffer): string {
    // Plain ASCII does not yet tell UTF-8 from Windows-1252.
    if (!this.#encoding && isAscii(bytes)) return this.#counted(bytes.toString('latin1'));
    const textBeforeStray = () => bytes.toString('latin1', 0, firstStrayByte(bytes));
    this.#encoding ??= isUtf8(bytes) ? 'utf-8' : this.#guessWindows1252(textBeforeStray());
    if (this.#encoding === 'utf-8' && !isUtf8(bytes)) {
      throw mixedEncodings(this.#lineAfter(textBeforeStray()));
    }
    if (this.#strayLine && hasUtf8Character(bytes)) throw mixedEncodings(this.#strayLine);
    this.#decoder ??= iconv.getDecoder(this.#encoding);
    return this.#counted(this.#checked(this.#decoder.write(bytes)));
  }

  #guessWindows1252(textBeforeStray: string): string {
    this.#strayLine = this.#lineAfter(textBeforeStray);
    const message =
      'This is not UTF-8, so the file is read as Windows-1252; --encoding names another.';
    this.notes.push({ place: this.#strayLine, message });
    return 'windows-1252';
  }

  #checked(text: string): string {
    if (this.#encoding?.startsWith('utf-')) return text;
    const index = text.search(this.#strayLine ? NOT_WESTERN : UNDECODED);
    if (index < 0) return text;
    throw this.#notValid(text.slice(0, index));
  }

  #notValid(textBefore: string): UnreadableFile {
    const cause = this.#strayLine ? 'neither UTF-8 nor Windows-1252' : `not ${this.#encoding}`;
    return new UnreadableFile(
      `This text is ${cause}. Save the file as UTF-8, or give its encoding with --encoding.`,
      this.#lineAfter(textBefore),
    );
  }

  #counted(text: string): string {
    for (const end of ['\n', '\r'] as const) this.#lineEnds[end] += occurrences(text, end);
    return text;
  }

  #lineAfter(text: string): string {
    const counts = Object.entries(this.#lineEnds).map(([end, n]) => n + occurrences(text, end));
    return `line ${Math.max(...counts) + 1}`;
  }
}

function mixedEncodings(place: string): UnreadableFile {
  const message =
    'A byte here is not UTF-8, though other text in the file looks like it. Type the character again, or give the right encoding with --encoding.';
  return new UnreadableFile(message, place);
}

/** A byte-order mark wins over `--encoding`, which may be meant for another of several files. */
function knownEncoding(head: Buffer, stated?: string): string | undefined {
  const [first, second, third] = head;
  const declared = XML_ENCODING.exec(head.toString('latin1', 0, 100))?.[1] ?? '';
  const given = stated ?? (iconv.encodingExists(declared) ? declared : undefined);
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8';
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  if (given) return /^utf[-_]?8$/i.test(given) ? 'utf-8' : given;
  if (first && second === 0) return 'utf-16le';
  return first === 0 && second ? 'utf-16be' : undefined;
}

function occurrences(text: string, character: string): number {
  let count = 0;
  for (let at = text.indexOf(character); at >= 0; at = text.indexOf(character, at + 1)) count++;
  return count;
}

// The patterns below match bytes, read as Latin-1.
const TAIL = '[\\x80-\\xbf]';
const UTF8_CHARACTER = [
  `[\\xc2-\\xdf]${TAIL}`,
  `(?:\\xe0[\\xa0-\\xbf]|\\xed[\\x80-\\x9f]|[\\xe1-\\xec\\xee\\xef]${TAIL})${TAIL}`,
  `(?:\\xf0[\\x90-\\xbf]|\\xf4[\\x80-\\x8f]|[\\xf1-\\xf3]${TAIL})${TAIL}{2}`,
].join('|');
const CHARACTER_OR_STRAY = new RegExp(`${UTF8_CHARACTER}|[\\x80-\\xff]`, 'g');
/** Windows-1252 that is UTF-8 by chance: the ends of `„Groß“`, `CAFÉ®` and `« été »`. */
const BY_CHANCE = /^(?:\xdf|\xc9[\x92\x94\x99\xa0\xae\xbb]|\xe9\xa0\xbb)/;

/** The index of the first byte that is no part of a UTF-8 character. */
function firstStrayByte(bytes: Buffer): number {
  for (const { 0: found, index } of bytes.toString('latin1').matchAll(CHARACTER_OR_STRAY)) {
    if (found.length === 1) return index;
  }
  return bytes.length;
}

/** Whether something beyond ASCII in the bytes was written as UTF-8. */
function hasUtf8Character(bytes: Buffer): boolean {
  for (const [found] of bytes.toString('latin1').matchAll(CHARACTER_OR_STRAY)) {
    if (found.length > 1 && !BY_CHANCE.test(found)) return true;
  }
  return false;
}

/** A chunk can end within a character, which takes up to four bytes. */
function startOfCutCharacter(chunk: Buffer): number {
  const end = chunk.subarray(-3);
  const lead = end.findLastIndex((byte) => byte >= 0xc0);
  return lead < 0 ? chunk.length : chunk.length - end.length + lead;
}
