import { stepKey, type NamePath } from '../../../../catalog/document/rows.js';
import { quote } from '../../../../catalog/problem.js';
import type { Column } from '../columns/header.js';
import { MAGENTO_ROOT } from '../columns/platforms.js';
import type { Table, TableRow } from '../table.js';
import { decoded } from './plain-cells.js';

const STEP_SEPARATORS = ['>>', '->', '=>', '>', '»', '›', '→', '///', '::', '/', '|'];
const ENTITY = /&#?\w+;/g;

/** Splits where no backslash stands before the separator, and never within `&amp;`. */
export function splitList(text: string, separator: string): string[] {
  if (!/[\\&]/.test(text)) return text.split(separator).map((part) => part.trim());
  const escaped = separator.replace(/[|/]/g, '\\$&');
  return text
    .split(new RegExp(`(?<!\\\\${separator === ';' ? '|&#?\\w{1,32}' : ''})${escaped}`))
    .map((part) => part.replaceAll(`\\${separator}`, separator).trim());
}

/** The first of the separators that any cell of the column holds. */
export function separatorIn(
  table: Table,
  column: Column | undefined,
  separators: readonly string[],
): string | undefined {
  const texts = table.distinctRows(column).flatMap((row) => {
    const items = table.list(row, column) ?? [table.text(row, column) ?? ''];
    return items.map((item) => decoded(table, item).replace(ENTITY, ''));
  });
  return separators.find((separator) => texts.some((text) => text.includes(separator)));
}

/** Reads the paths in a column's cells. One separator holds for all, so `A > 3/4` has two steps. */
export function pathReader(table: Table, column: Column | undefined, known?: string) {
  const separator = separatorIn(table, column, known ? [known, ' > '] : STEP_SEPARATORS) ?? '>';
  if (!known && separator === '/') {
    table.note(
      `The paths in ${quote(column?.header ?? '')} are split at "/"; "\\/" keeps a slash.`,
    );
  }
  return (row: TableRow, text: string): NamePath | undefined => {
    const steps = splitList(text, separator);
    if (separator === '/') {
      if (steps[0] === '' || steps[0] === MAGENTO_ROOT) steps.shift();
      if (steps.at(-1) === '') steps.pop();
    }
    if (!steps.includes('')) return steps;
    table.refuse(row, column, `The path ${quote(text)} has an empty step.`);
    return undefined;
  };
}

/** The name in a level's column, or an empty text. */
export function stepIn(table: Table, row: TableRow, level: Column): string {
  const text = decoded(table, table.text(row, level) ?? '');
  return /^(?:NULL|null|NaN|nan|\\N|-)$/.test(text) ? '' : text;
}

export function isPath(text: string): boolean {
  return /^[^<>]+\S ?[>»›] ?\S[^<]*$/.test(text.slice(0, 500));
}

/** Equal for equal paths only. */
export function pathKey(path: NamePath): string {
  return JSON.stringify(path.map(stepKey));
}
