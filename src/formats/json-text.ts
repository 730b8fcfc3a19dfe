import { findNodeAtLocation, type Node, parseTree, printParseErrorCode, visit } from 'jsonc-parser';
import { type FieldPath, formatPath } from '../catalog/problem.js';
import type { Note } from './reading.js';

/** A syntax tree takes some fifty times the text's size, so larger files get paths without lines. */
const LONGEST_TEXT_WITH_LINES = 8_000_000;

export interface JsonText {
  readonly value: unknown;
  /** As `line 12, shops[0].name`. */
  readonly placeOf: (path: FieldPath) => string | undefined;
}

export function parseJsonText(text: string): JsonText | Note {
  try {
    return { value: JSON.parse(text), placeOf: locator(text) };
  } catch {
    return syntaxError(text);
  }
}

function locator(text: string): JsonText['placeOf'] {
  let tree: Node | undefined;
  let lineStarts: number[] | undefined;
  return (path) => {
    if (path.length === 0) return undefined;
    if (text.length > LONGEST_TEXT_WITH_LINES) return formatPath(path);
    try {
      tree ??= parseTree(text);
    } catch {
      // Nested deeper than the call stack.
      return formatPath(path);
    }
    let node: Node | undefined;
    for (let length = path.length; tree && !node; length--) {
      node = findNodeAtLocation(tree, path.slice(0, length));
    }
    lineStarts ??= [
      0,
      ...Array.from(text.matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length),
    ];
    return `line ${countUpTo(lineStarts, node?.offset ?? 0)}, ${formatPath(path)}`;
  };
}

function countUpTo(ascending: readonly number[], most: number): number {
  let [low, high] = [0, ascending.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((ascending[middle] ?? 0) <= most) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** V8 gives no line for a syntax error, and quotes the file's text raw. */
function syntaxError(text: string): Note {
  let note: Note = { message: 'The file is not valid JSON.' };
  const onError: Parameters<typeof visit>[1]['onError'] = (code, offset, _length, line, column) => {
    const cause =
      text.slice(offset).trim() === ''
        ? 'it ends too early'
        : printParseErrorCode(code)
            .replace(/\B[A-Z]/g, ' $&')
            .toLowerCase();
    note = {
      place: `line ${line + 1}, column ${column + 1}`,
      message: `The file is not valid JSON: ${cause}.`,
    };
    throw new SyntaxError('Only the first error is of use.');
  };
  try {
    visit(text, { onError }, { disallowComments: true });
  } catch {
    // The first error, or nesting deeper than the call stack, has ended the visit.
  }
  return note;
}
