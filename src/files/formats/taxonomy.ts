import { present } from '../../catalog/collections/freeze.js';
import { quote } from '../../catalog/problem.js';
import type { CategoryRow, FileRows, NamePath } from '../../catalog/document/rows.js';
import type { Note, Reading, ReadOptions } from './reading.js';
import { pathKey } from './tables/cells/name-paths.js';

/** Google's `12 - A > B`, or Shopify's `gid://… : A > B`. */
const WITH_ID = /^(?:(\d+)\s+[-–]|([^\s>]+)\s+:)(?:\s+|$)(.*)$/s;
const STEP_SEPARATOR = /(?<=^|\s)>(?=\s|$)/;

interface Line {
  readonly number: number;
  readonly text: string;
}

interface Entry extends Line {
  readonly id?: string;
  readonly path: NamePath;
}

export function isTaxonomy(text: string): boolean {
  const lines = linesOf(text);
  return haveIds(lines) || isListOfPaths(lines);
}

export function readTaxonomy(text: string, options: ReadOptions): Reading {
  const lines = linesOf(text);
  const hasIds = haveIds(lines);
  const errors: Note[] = [];
  const entries = lines.flatMap((line) => {
    const entry = readLine(line, hasIds);
    if (typeof entry !== 'string') return entry;
    errors.push({ place: `line ${line.number}`, message: entry });
    return [];
  });
  return readingOf(entries, errors, { isUnordered: true, locale: options.locale });
}

/** Names one a line, whose indentation or dashes give their depth, as in a Markdown list. */
export function isOutline(text: string): boolean {
  const lines = outlineOf(text);
  const hasDepths =
    new Set(lines.map(({ depth }) => depth)).size > 1 &&
    lines[0]?.depth === Math.min(...lines.slice(0, 1000).map(({ depth }) => depth));
  const isPlain = lines.every(({ text }) => text.length < 100 && !/[\t;|{}<>=]|:$|: /.test(text));
  return isPlain && (hasDepths || (lines.length > 1 && /^\s*[-*] /.test(text)));
}

export function readOutline(text: string, options: ReadOptions): Reading {
  const above: { depth: number; text: string }[] = [];
  const entries = outlineOf(text).map((line) => {
    while ((above.at(-1)?.depth ?? -1) >= line.depth) above.pop();
    above.push(line);
    // Deeper is refused anyway, and would cost the square of the lines.
    return {
      ...line,
      path: above.slice(0, options.limits.treeLevels + 1).map((each) => each.text),
    };
  });
  return readingOf(entries, [], { locale: options.locale });
}

function outlineOf(text: string) {
  return text.split(/\r*\n|\r/).flatMap((line, index) => {
    const [marks = ''] = /^\s*(?:[-*•]+\s+)*(?:-+(?=[\p{L}\p{N}]))?/u.exec(line) ?? [];
    const name = line.slice(marks.length).trim();
    return name && !name.startsWith('#')
      ? { number: index + 1, depth: marks.length, text: name }
      : [];
  });
}

function readingOf(entries: readonly Entry[], errors: Note[], rest: FileRows): Reading {
  return {
    data: present({ categories: toRows(entries), ...rest }),
    errors,
    warnings: [],
    placeOf: ([, index]) => {
      const entry = entries[Number(index)];
      return entry && `line ${entry.number}`;
    },
  };
}

function linesOf(text: string): Line[] {
  return text
    .split(/\r*\n|\r/)
    .map((line, index) => ({ number: index + 1, text: line.trim() }))
    .filter((line) => line.text && !line.text.startsWith('#') && line.text !== '\u001a');
}

function haveIds(lines: readonly Line[]): boolean {
  return lines.filter(({ text }) => WITH_ID.test(text)).length * 2 > lines.length;
}

/** A table with unknown headers may hold paths too, and must not pass for a list of them. */
function isListOfPaths(lines: readonly Line[]): boolean {
  const paths = lines.map(({ text }) => stepsOf(text));
  const roots = paths.flatMap(([root = '', child]) => (child === undefined ? [] : root));
  const [first = ''] = paths[0] ?? [];
  if (roots.length === 0 || first.startsWith('<')) return false;
  const isSplitBy = (separator: string) => lines.every(({ text }) => text.includes(separator));
  const isRootOfAnother = paths.slice(1).some(([root]) => root === first);
  return isRootOfAnother || ![',', ';', '\t', '|'].some(isSplitBy);
}

function stepsOf(text: string): string[] {
  return text.split(STEP_SEPARATOR).map((step) => step.trim());
}

/** The entry, or what is wrong with the line. */
function readLine(line: Line, hasIds: boolean): Entry | string {
  const [, number, code, rest] = hasIds ? (WITH_ID.exec(line.text) ?? []) : [];
  if (hasIds && rest === undefined) {
    return `Expected "id - A > B" or "id : A > B" as in the other lines, but found ${quote(line.text)}.`;
  }
  const path = stepsOf(rest ?? line.text);
  if (path.includes('')) return `The path in ${quote(line.text)} has an empty step.`;
  return { ...line, id: number ?? code, path };
}

/** Where two ids share a path, a child belongs to the nearest above it. */
function toRows(entries: readonly Entry[]): CategoryRow[] {
  const ids = new Map(entries.toReversed().map(({ path, id }) => [pathKey(path), id]));
  return entries.map(({ id, path }) => {
    const above = path.slice(0, -1);
    const parentId = ids.get(pathKey(above));
    ids.set(pathKey(path), id);
    const parent = parentId === undefined ? { path: above } : { id: parentId };
    return present({ id, name: path.at(-1), parent });
  });
}
