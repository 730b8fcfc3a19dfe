import type { AttributePatch } from '../../../catalog/attributes.js';
import { present } from '../../../catalog/collections/freeze.js';
import { groupBy } from '../../../catalog/collections/group-by.js';
import { quote } from '../../../catalog/problem.js';
import * as value from '../../../catalog/shapes/values.js';
import type { ReadOptions } from '../reading.js';
import { numberReader } from './cells/numbers.js';
import { checkTexts, readText } from './cells/plain-cells.js';
import { Header } from './columns/header.js';
import { Vocabulary } from './columns/vocabulary.js';
import type { Table, TableContent, TableKind, TableRow } from './table.js';

const HEADERS = {
  attributeKey: ['attribute'],
  value: ['value'],
  label: ['label'],
  color: ['color', 'colour'],
  position: ['position'],
} as const;

type LabelField = keyof typeof HEADERS;

const vocabulary = new Vocabulary<LabelField>({ headers: HEADERS });

/** The table for translators: a row for an attribute, and one for each of its values. */
export const LABEL_TABLE: TableKind<LabelField> = {
  name: 'attributes',
  vocabulary,
  understand(grid, options) {
    const header = new Header(grid, vocabulary, options);
    const hasId = grid.headers.some((name) => /^(?:id|sku|name)$/i.test(name));
    return header.has('attributeKey') && header.has('label') && !hasId ? header : undefined;
  },
  read: readLabels,
};

function readLabels(table: Table<LabelField>, options: ReadOptions): TableContent {
  const [names, values] = [table.column('attributeKey'), table.column('value')];
  const [labels, colors] = [table.columns('label'), table.column('color')];
  const positions = table.column('position');
  const readPosition = numberReader(table, positions ? [positions] : [], options);

  const entries = table.rows.flatMap((row) => {
    checkTexts(table, row, labels, value.name);
    checkTexts(table, row, colors ? [colors] : [], value.color);
    const text = readText(table, row, labels, options);
    const entry = {
      row,
      name: table.text(row, names) ?? '',
      value: table.text(row, values),
      label: typeof text === 'string' && options.locale ? { [options.locale]: text } : text,
      color: table.text(row, colors),
      position: readPosition(row, positions),
    };
    if (!entry.name) table.refuse(row, names, 'The row needs the name of an attribute.');
    // The export lists every value that products have, and most need no declaring.
    return entry.name && (entry.label ?? entry.color ?? entry.position) !== undefined ? entry : [];
  });

  const sources: TableRow[] = [];
  const attributes = Array.from(
    groupBy(entries, ({ name }) => name),
    ([name, rows]): AttributePatch => {
      const byValue = groupBy(rows, (entry) => entry.value);
      for (const [, [first, second]] of byValue) {
        if (!first || !second) continue;
        const message = `${quote(first.value ?? name)} stands in ${table.nameOf(first.row)} too.`;
        table.refuse(second.row, values ?? names, message);
      }
      sources.push(rows[0]?.row ?? 0);
      const declared = rows
        .toSorted(
          (a, b) => Number(a.position ?? Number.MAX_VALUE) - Number(b.position ?? Number.MAX_VALUE),
        )
        .flatMap(({ value, label, color }) =>
          value === undefined ? [] : { value, label, color: color === '' ? null : color },
        );
      return { name, label: byValue.get(undefined)?.[0]?.label, values: declared };
    },
  );
  return { data: present({ attributes }), sources, columns: { name: [names], label: labels } };
}
