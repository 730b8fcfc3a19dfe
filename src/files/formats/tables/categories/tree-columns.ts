import { areFlags, flagOf } from '../cells/flags.js';
import { isPath } from '../cells/name-paths.js';
import { isNumber } from '../cells/numbers.js';
import type { CategoryField } from '../columns/column-names.js';
import { isGuess, isMapped, most, type Column, type Header } from '../columns/header.js';
import { wordsOf } from '../columns/vocabulary.js';
import type { Grid } from '../grids/grid.js';
import { codesAbove, NO_PARENT } from './category-parents.js';

type Columns = Header<CategoryField>;

/** Small numbers that are other rows' ids by chance. */
const ABOUT_NUMBERS =
  /level|depth|lvl|tier|count|total|\bnum\b|sort|order|pos|rank|weight|priority|index|lft|rgt|left|right|store|shop|site|lang|status|type|user|\bby\b|tax|version|column|products|items|image|icon|media|\b(?:is|has|show)\b|featured|top/;

/** Finds the parent, or the paths, by their values where no usual header gives them. */
export function findTree(header: Columns): void {
  const targets = () => header.all('id', 'referenceKey', 'code', 'name', 'category', 'slug');
  const links = (column: Column, to = targets()) =>
    to.some((target) => target.index !== column.index && refersTo(header.grid, column, target));
  const id = header.first('id');
  for (const path of id ? [...header.all('path'), ...header.unknown()] : []) {
    if (id && isPathOfIds(header.grid, path, id)) header.assign(path, 'idPath');
  }
  const hasPaths = header.has('path', 'parentPath', 'level');
  for (const parent of header.all('parent', 'parentKey', 'idPath')) {
    if (parent.field === 'idPath' || links(parent)) continue;
    const target = header.unknown().find((each) => links(parent, [each]));
    if (target) header.assign(target, header.has('id') ? 'code' : 'id');
    else if (hasPaths && isGuess(parent)) header.clear(parent);
  }
  if (header.has('parent', 'parentKey', 'idPath', 'level')) return;
  if (hasPaths) {
    for (const column of header.all('children')) header.clear(column);
    return;
  }

  const seconds = [
    ...header.all('id').slice(1),
    ...(header.has('name') ? header.all('category') : []),
  ];
  const parents = [...header.unknown(), ...seconds].filter((column) => {
    const texts = header.sample(column);
    const mayBeChance =
      texts.every(isNumber) && ABOUT_NUMBERS.test(wordsOf(column.header).join(' '));
    const isFlag = texts.length === header.grid.size && areFlags(flagOf)(texts);
    return !mayBeChance && !isFlag && links(column) && isTree(header.grid, column, targets());
  });
  const [parent, rival] = parents;
  if (parent && rival)
    header.doubts.push({ column: parent, what: "each row's parent", field: 'parent' });
  else if (parent) header.assign(parent, 'parent');
  if (parent || header.has('category', 'children')) return;

  const name = header.first('name');
  const path = [...header.unknown(), ...(name && !isMapped(name) ? [name] : [])].find((column) => {
    const texts = header.sample(column);
    const known = new Set(texts);
    const continuesRow = (text: string) => known.has(/^(.*) [>/] /.exec(text)?.[1] ?? '');
    return column === name ? most(texts, continuesRow, 0.3) : most(texts, isPath, 0.5);
  });
  if (path) header.assign(path, 'path');
  else findOutlineCodes(header);
}

function findOutlineCodes(header: Columns): void {
  const column = [...header.all('id', 'code', 'referenceKey'), ...header.unknown()].find((each) => {
    // `1.0` is a whole number as pandas writes it.
    if (header.sample(each).every((text) => whole(text) !== text)) return false;
    const rows = rowsByText(header.grid, each);
    const continuesRow = (code: string) =>
      codesAbove(code).some((above) => ['', '.', '/'].some((end) => rows.has(above + end)));
    // Prices and weights have points too, but they repeat, or few continue another.
    return rows.size >= header.grid.size * 0.95 && most(header.sample(each), continuesRow, 0.3);
  });
  if (column?.field) header.columns.push({ ...column, field: 'outlineCode' });
  else if (column) header.assign(column, 'outlineCode');
}

/** Whether nearly all of a column's values are `target`'s in other rows, or one root that the table lacks. */
export function refersTo(grid: Grid, column: Column, target: Column): boolean {
  const texts = grid.sample(column.index).map(whole);
  if (texts.every((text) => text !== '-1' && NO_PARENT.test(text))) return false;
  const rows = rowsByText(grid, target);
  // eBay's root has the id -1, which elsewhere means no parent.
  const isId = (text: string) => text === '-1' && target.field === 'id' && rows.has(text);
  const sample = texts.filter((text) => isId(text) || !NO_PARENT.test(text));
  const found = sample.filter((text) => rows.has(text));
  const strangers = new Set(sample.filter((text) => !rows.has(text)));
  return found.length > 0 && (strangers.size <= 1 || found.length >= sample.length * 0.9);
}

/** Whether the rows that a column names lead every row up to a root. */
function isTree(grid: Grid, column: Column, targets: readonly Column[]): boolean {
  return targets.some((target) => {
    if (target.index === column.index || !refersTo(grid, column, target)) return false;
    const rows = rowsByText(grid, target);
    const rooted = new Set<number>();
    return grid.origins.every((_, start) => {
      const line = new Set<number>();
      let row: number | undefined = start;
      for (
        ;
        row !== undefined && !rooted.has(row);
        row = rows.get(whole(grid.text(row, column.index)))
      ) {
        if (line.has(row)) return false;
        line.add(row);
      }
      for (const each of line) rooted.add(each);
      return true;
    });
  });
}

/** pandas writes a column of whole numbers that has gaps as 1.0, 2.0. */
const whole = (text: string) => text.replace(/(?<=^\d+)\.0$/, '');

function rowsByText(grid: Grid, { index }: Column): Map<string, number> {
  const rows = new Map(grid.origins.map((_, row) => [whole(grid.text(row, index)), row]));
  rows.delete('');
  return rows;
}

function isPathOfIds(grid: Grid, path: Column, id: Column): boolean {
  const rows = grid.origins.slice(0, 100).map((_, row) => row);
  const stepsOf = (row: number) =>
    grid
      .text(row, path.index)
      .split(/[\s/,.>|]+/)
      .filter(Boolean);
  return (
    rows.every(
      (row) =>
        /^\d+$/.test(stepsOf(row).join('')) && stepsOf(row).at(-1) === grid.text(row, id.index),
    ) && rows.some((row) => stepsOf(row).length > 1)
  );
}
