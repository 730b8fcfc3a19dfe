import {
  findNodeAtLocation,
  type JSONVisitor,
  type Node,
  parseTree,
  printParseErrorCode,
  visit,
} from 'jsonc-parser';
import { countUpTo } from '../../../catalog/collections/count-up-to.js';
import { checkHeap } from '../../../catalog/collections/heap.js';
import { type FieldPath, formatPath, quote } from '../../../catalog/problem.js';
import type { Note } from '../reading.js';

/** A syntax tree takes some fifty times the text's size, so larger texts get paths without lines. */
const LONGEST_TEXT_WITH_LINES = 8_000_000;
const LONGEST_UNCHECKED_TEXT = 100_000;

export interface JsonText {
  readonly value: unknown;
  /** As `line 12, shops[0].name`. */
  readonly placeOf: (path: FieldPath) => string | undefined;
}

/** Adds what is wrong with the text to `errors`. `at` is the piece's own path in its file. */
export function parseJsonText(
  piece: TextPiece,
  errors: Note[],
  at: FieldPath = [],
): JsonText | undefined {
  // A long text arrived in parts, so it is copied once before its value is built.
  if (piece.text.length > LONGEST_UNCHECKED_TEXT) checkHeap(piece.text.length * 3);
  let value: unknown;
  try {
    value = JSON.parse(piece.text);
  } catch {
    errors.push(syntaxError(piece));
    return undefined;
  }
  for (const note of repeatedKeys(piece, value)) errors.push(note);
  return { value, placeOf: locator(piece, at) };
}

function locator({ text, line }: TextPiece, at: FieldPath): JsonText['placeOf'] {
  let tree: Node | undefined;
  let lineStarts: number[] | undefined;
  return (path) => {
    const name = formatPath([...at, ...path]);
    if (!name) return undefined;
    if (text.length > LONGEST_TEXT_WITH_LINES) return name;
    lineStarts ??= Array.from(text.matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length);
    if (lineStarts.length === 0) return `line ${line}, ${name}`;
    try {
      tree ??= parseTree(text);
    } catch {
      // Nested deeper than the call stack.
      return name;
    }
    let node: Node | undefined;
    for (let length = path.length; tree && !node; length--) {
      node = findNodeAtLocation(tree, path.slice(0, length));
    }
    return `line ${line + countUpTo(lineStarts, node?.offset ?? 0)}, ${name}`;
  };
}

/** Some of a file's text, and where in the file it starts, counted from 1. */
export interface TextPiece {
  readonly text: string;
  readonly line: number;
  readonly column: number;
}

function placeIn(piece: TextPiece, line: number, column: number): string {
  return `line ${piece.line + line}, column ${column + (line === 0 ? piece.column : 1)}`;
}

function visitAsFarAsPossible(text: string, visitor: JSONVisitor): void {
  try {
    visit(text, visitor, { disallowComments: true });
  } catch {
    // The visitor, or nesting deeper than the call stack, has ended the visit.
  }
}

/** V8 gives no line for a syntax error, and quotes the file's text raw. */
function syntaxError(piece: TextPiece): Note {
  let note: Note = { place: `line ${piece.line}`, message: 'The file is not valid JSON.' };
  visitAsFarAsPossible(piece.text, {
    onError(code, offset, _length, line, column) {
      const cause =
        piece.text.slice(offset).trim() === ''
          ? 'it ends too early'
          : printParseErrorCode(code)
              .replace(/\B[A-Z]/g, ' $&')
              .toLowerCase();
      note = {
        place: placeIn(piece, line, column),
        message: `The file is not valid JSON: ${cause}.`,
      };
      throw new SyntaxError('Only the first error is of use.');
    },
  });
  return note;
}

/** `JSON.parse` keeps the last of two equal keys in silence. Counting finds that out cheaply. */
function repeatedKeys(piece: TextPiece, parsed: unknown): Note[] {
  if (countWrittenKeys(piece.text) === countKeys(parsed)) return [];
  const notes: Note[] = [];
  const open: Set<string>[] = [];
  visitAsFarAsPossible(piece.text, {
    onObjectBegin: () => void open.push(new Set()),
    onObjectEnd: () => void open.pop(),
    onObjectProperty(key, _offset, _length, line, column) {
      const message = `The field ${quote(key)} is given twice.`;
      if (open.at(-1)?.has(key)) notes.push({ place: placeIn(piece, line, column), message });
      open.at(-1)?.add(key);
    },
  });
  return notes.length > 0 ? notes : [{ message: 'An object has one of its fields twice.' }];
}

export const [QUOTE, BACKSLASH, COLON] = [0x22, 0x5c, 0x3a];

/** In valid JSON, each colon outside a string follows a key. */
function countWrittenKeys(text: string): number {
  let count = 0;
  let isInString = false;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code === QUOTE) isInString = !isInString;
    else if (code === BACKSLASH) index++;
    else if (code === COLON && !isInString) count++;
  }
  return count;
}

function countKeys(parsed: unknown): number {
  let count = 0;
  const pending = [parsed];
  while (pending.length > 0) {
    const value = pending.pop();
    if (typeof value !== 'object' || value === null) continue;
    const members: unknown[] = Array.isArray(value) ? value : Object.values(value);
    if (!Array.isArray(value)) count += members.length;
    for (const member of members) if (typeof member === 'object') pending.push(member);
  }
  return count;
}
