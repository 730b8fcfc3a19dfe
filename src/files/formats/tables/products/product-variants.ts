import { appendTo } from '../../../../catalog/collections/group-by.js';
import type { ProductAttribute } from '../../../../catalog/model.js';
import { quote } from '../../../../catalog/problem.js';
import { idReader } from '../cells/plain-cells.js';
import type { ProductField } from '../columns/column-names.js';
import type { Table, TableRow } from '../table.js';
import { readPairs } from './product-attributes.js';

/** A row that is a variant, or what a product's list of variants says of one. */
export interface VariantSource {
  readonly row?: TableRow;
  readonly sku?: string;
  readonly attributes?: readonly ProductAttribute[];
}

export interface Families {
  /** The first row of each product. */
  readonly leads: readonly TableRow[];
  /** The further rows of the products that have any. */
  readonly others: ReadonlyMap<TableRow, readonly VariantSource[]>;
  /** A product has no row of its own: its first row is a variant like the others. */
  readonly areRuns: boolean;
}

type ReadKey = (row: TableRow) => string | undefined;

/** Sorts the rows into products, by whichever way the table has to mark a variant. */
export function groupRows(
  table: Table<ProductField>,
  rows: readonly TableRow[],
  keys: Readonly<Record<'id' | 'sku' | 'group' | 'name', ReadKey>>,
): Families {
  const others = new Map<TableRow, VariantSource[]>();
  const variants = new Set<TableRow>();
  const add = (lead: TableRow, variant: VariantSource) => {
    appendTo(others, lead, variant);
    if (variant.row !== undefined) variants.add(variant.row);
  };
  const { nestedIn } = table.grid;
  const continues = table.platform?.continuesRows && table.has('name');
  const areRuns = nestedIn.size === 0 && (table.has('group') || continues === true);

  if (areRuns) {
    const leadOfGroup = new Map<string | undefined, TableRow>();
    let above: TableRow | undefined;
    for (const row of rows) {
      const group = keys.group(row);
      const lead = continues && keys.name(row) === undefined ? above : leadOfGroup.get(group);
      if (lead !== undefined) add(lead, { row });
      else if (group !== undefined) leadOfGroup.set(group, row);
      above = lead ?? row;
    }
  } else if (nestedIn.size > 0) {
    for (const [row, lead] of nestedIn) add(lead, { row });
  } else if (table.has('parent', 'variations')) {
    const [parentColumn, listColumn] = [table.column('parent'), table.column('variations')];
    const readParent = idReader(table, parentColumn);
    const byId = new Map(rows.map((row) => [keys.id(row), row]));
    const bySku = new Map(rows.map((row) => [keys.sku(row), row]));
    for (const row of rows) {
      const written = readParent(row) ?? '0';
      const parent =
        written === '0' ? row : (bySku.get(written) ?? byId.get(written.replace(/^id:/, '')));
      if (parent === undefined) {
        table.refuse(row, parentColumn, `No row has the SKU or id ${quote(written)}.`);
        variants.add(row);
      } else if (parent !== row) add(parent, { row });
      // The list gives a variant's values even where the file lacks its row.
      for (const listed of table.text(row, listColumn)?.split('|') ?? []) {
        const { sku = '', ...values } = Object.fromEntries(readPairs(listed));
        const attributes = Object.entries(values).map(([name, value]) => ({
          name,
          values: [value],
        }));
        const own = bySku.get(sku);
        add(row, { row: own === row ? undefined : own, sku: sku || undefined, attributes });
      }
    }
    for (const row of variants) {
      if (!others.has(row)) continue;
      table.refuse(row, parentColumn ?? listColumn, 'A variant cannot have variants of its own.');
    }
  }
  const leads = variants.size > 0 ? rows.filter((row) => !variants.has(row)) : rows;
  return { leads, others, areRuns };
}
