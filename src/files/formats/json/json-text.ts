import { findNodeAtLocation, type Node, parseTree } from 'jsonc-parser';
import { countUpTo } from '../../../catalog/collections/count-up-to.js';
import { type FieldPath, formatPath } from '../../../catalog/problem.js';
import { repeatedKeys, syntaxError, type TextPiece } from './json-faults.js';
import type { Note } from '../reading.js';

/** A syntax tree takes some fifty times the text's size, so larger texts get paths without lines. */
const LONGEST_TEXT_WITH_LINES = 8_000_000;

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
