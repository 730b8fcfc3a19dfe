import { quote } from '../../../../catalog/problem.js';
import { type NamePath, stepKey } from '../../../../catalog/document/rows.js';
import { MAGENTO_ROOT } from '../column-names.js';
import type { Column } from '../header.js';
import type { Table, TableRow } from '../table.js';

/** Splits where no backslash stands before the separator. */
export function splitList(text: string, separator: string): string[] {
  if (!text.includes('\\')) return text.split(separator).map((part) => part.trim());
  return text
    .split(new RegExp(`(?<!\\\\)[${separator}]`))
    .map((part) => part.replaceAll(`\\${separator}`, separator).trim());
}

/** The first of the separators that any cell of the column holds. */
export function separatorIn(table: Table, column: Column | undefined, separators: string) {
  return Array.from(separators).find((separator) =>
    table.rows.some((row) => table.text(row, column)?.includes(separator)),
  );
}

/** Reads the paths in a column's cells. One separator holds for all, so `A > 3/4` has two steps. */
export function pathReader(table: Table, column: Column | undefined, known?: string) {
  const separator = known ?? separatorIn(table, column, '>»›→/|') ?? '>';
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

/** Equal for equal paths only. */
export function pathKey(path: NamePath): string {
  return JSON.stringify(path.map(stepKey));
}
