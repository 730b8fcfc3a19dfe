import { appendTo } from '../../../../catalog/collections/group-by.js';
import type { ProductAttribute } from '../../../../catalog/model.js';
import type { ProductField } from '../column-names.js';
import { splitList } from '../cells/name-paths.js';
import type { Table, TableRow } from '../table.js';

/** Magento's own bookkeeping, which it lists among the attributes. */
const NOT_ATTRIBUTES = ['has_options', 'required_options'];

/** Magento's `size=M,color=Red`. A value may hold commas. */
export function readPairs(text: string): (readonly [name: string, value: string])[] {
  return text.split(/,\s*(?=\w+=)/).flatMap((pair) => {
    const at = pair.indexOf('=');
    return at > 0 ? [[pair.slice(0, at).trim(), pair.slice(at + 1).trim()] as const] : [];
  });
}

export function attributeReader(table: Table<ProductField>) {
  const own = table.columns('attribute');
  const pairs = table.column('attributePairs');
  const valueColumns = table.columns('attributeValues');
  const numbered = table
    .columns('attributeName')
    .map((name) => ({ name, values: valueColumns.find(({ key }) => key === name.key) }));

  return (row: TableRow): ProductAttribute[] => {
    const attributes = own.map((column) => {
      const { key = '', header } = column;
      const name = key === header ? key.toLowerCase() : key;
      return { name, values: splitList(table.text(row, column) ?? '', '|') };
    });
    for (const column of numbered) {
      const name = table.text(row, column.name);
      const values = table.text(row, column.values);
      if (name) attributes.push({ name, values: splitList(values ?? '', ',') });
      else if (values) table.refuse(row, column.name, 'The attribute has values, but no name.');
    }
    for (const [name, value] of readPairs(table.text(row, pairs) ?? '')) {
      if (NOT_ATTRIBUTES.includes(name)) continue;
      const values = splitList(value, '|').map((each) => each.replace(/^"(.*)"$/s, '$1'));
      attributes.push({ name, values });
    }
    return attributes;
  };
}

/** One attribute a name, with each value once. */
export function uniteAttributes(attributes: readonly ProductAttribute[]): ProductAttribute[] {
  const byName = new Map<string, string[]>();
  for (const { name, values } of attributes) {
    for (const value of values.filter(Boolean)) appendTo(byName, name, value);
  }
  return [...byName].map(([name, values]) => ({ name, values: [...new Set(values)] }));
}
