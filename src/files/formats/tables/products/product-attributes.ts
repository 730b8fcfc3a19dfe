import { appendTo } from '../../../../catalog/collections/group-by.js';
import type { ProductAttribute } from '../../../../catalog/model.js';
import { quote } from '../../../../catalog/problem.js';
import { separatorIn, splitList } from '../cells/name-paths.js';
import { decoded } from '../cells/plain-cells.js';
import type { ProductField } from '../columns/column-names.js';
import { isGuess, type Column } from '../columns/header.js';
import { byCell, type Table, type TableRow } from '../table.js';

type Attributes = readonly ProductAttribute[];

/** Magento's own bookkeeping, which it lists among the attributes. */
const NOT_ATTRIBUTES = ['has_options', 'required_options'];
/** The option that Shopify and Medusa give a product that has none. */
const NO_OPTION = /^default(?: title| option value| variant)?$/i;
const MOST_VALUES_COMPARED = 100_000;
const CASE_TWINS_SHOWN = 5;

/** Magento's `size=M,color=Red`. A value may hold commas. */
export function readPairs(text: string): (readonly [name: string, value: string])[] {
  return text.split(/,\s*(?=\w+=)/).flatMap((pair) => {
    const at = pair.indexOf('=');
    return at > 0 ? [[pair.slice(0, at).trim(), pair.slice(at + 1).trim()] as const] : [];
  });
}

export class AttributeReader {
  readonly #readers: ((row: TableRow) => Attributes | undefined)[];
  readonly #options: { readonly name: Column; readonly values?: Column }[];
  /** Each attribute and value in small letters, with the ways in which it is written. */
  readonly #spellings = new Map<string, Set<string>>();

  constructor(private readonly table: Table<ProductField>) {
    const paired = (names: ProductField, values: ProductField) => {
      const valueColumns = table.has(names) ? table.columns(values) : [];
      return table
        .columns(names)
        .map((name) => ({ name, values: valueColumns.find(({ key }) => key === name.key) }));
    };
    const each = (field: ProductField, read: (row: TableRow, column: Column) => Attributes) =>
      table.columns(field).map((column) => byCell(table, column, (row) => read(row, column)));
    // Under "sizes" or "colors", people list values in any way.
    const separators = new Map<Column, string>();
    for (const column of table.header.all('attribute')) {
      const isPlural = isGuess(column) && /s$/i.test(column.header);
      if (isPlural) separators.set(column, separatorIn(table, column, ['|', ';', ',']) ?? '|');
    }
    const separatorOf = (column: Column) => separators.get(column) ?? '|';
    this.#options = paired('optionName', 'optionValue');
    this.#readers = [
      ...each('attribute', (row, column) => {
        const { key = '', header } = column;
        return this.#attribute(
          key === header ? key.toLowerCase() : key,
          this.#list(row, column, separatorOf(column)),
        );
      }),
      ...paired('attributeName', 'attributeValues').map(({ name, values }) => (row: TableRow) => {
        const [text, list] = [table.text(row, name), this.#list(row, values, ',')];
        if (!text && list.length > 0)
          table.refuse(row, name, 'The attribute has values, but no name.');
        return text ? this.#attribute(text, list) : undefined;
      }),
      ...each('attributePairs', (row, column) =>
        readPairs(table.text(row, column) ?? '').flatMap(([name, value]) => {
          const values = splitList(value, '|').map((each) => each.replace(/^"(.*)"$/s, '$1'));
          return NOT_ATTRIBUTES.includes(name) ? [] : this.#attribute(name, values);
        }),
      ),
      ...each('features', (row, column) => {
        const text = table.text(row, column) ?? '';
        return text.split(/\||[,;](?=[^,;:]+:)/).flatMap((feature) => {
          const [name = '', value = ''] = splitList(feature, ':');
          return this.#attribute(name, [value]);
        });
      }),
    ];
  }

  of(row: TableRow): Attributes {
    return this.#readers.flatMap((read) => read(row) ?? []);
  }

  /** What sets a variant apart. The options' names may stand only in its product's first row. */
  optionsOf(row: TableRow, first = row): Attributes {
    return this.#options.flatMap(({ name, values }) => {
      const text = this.table.text(row, name) ?? this.table.text(first, name) ?? '';
      if (this.table.platform?.hasProductRows) {
        // A colour comes with its code, as `#000000:Black`.
        const listed = this.#list(row, values, ';').map((each) => each.replace(/^#\w+:/, ''));
        return this.#attribute(text, listed);
      }
      const names = splitList(text, '|');
      const given =
        names.length > 1 ? this.#list(row, values, '|') : [this.table.text(row, values) ?? ''];
      return names.flatMap((each, index) =>
        NO_OPTION.test(given[index] ?? '')
          ? []
          : this.#attribute(each, given.slice(index, index + 1)),
      );
    });
  }

  /** Filters would show `Red` and `red` as two values. */
  noteCaseTwins(): void {
    const twins = [...this.#spellings].flatMap(([key, spellings]) =>
      spellings.size > 1
        ? `${[...spellings].map(quote).join(' and ')} of ${quote(key.split('\0', 1)[0] ?? '')}`
        : [],
    );
    const more =
      twins.length > CASE_TWINS_SHOWN ? `; and ${twins.length - CASE_TWINS_SHOWN} more` : '';
    const shown = twins.slice(0, CASE_TWINS_SHOWN).join('; ');
    if (shown) this.table.note(`Values that differ only in case stay apart: ${shown}${more}.`);
  }

  #list(row: TableRow, column: Column | undefined, separator: string): readonly string[] {
    const text = this.table.text(row, column);
    return this.table.list(row, column) ?? (text ? splitList(text, separator) : []);
  }

  #attribute(name: string, written: readonly string[]): Attributes {
    const values = [...new Set(written.map((value) => decoded(this.table, value)))].filter(Boolean);
    for (const value of this.#spellings.size < MOST_VALUES_COMPARED ? values : []) {
      const key = `${name}\0${value.toLowerCase()}`;
      this.#spellings.set(key, (this.#spellings.get(key) ?? new Set<string>()).add(value));
    }
    const isNone =
      !name || values.length === 0 || (name === 'Title' && NO_OPTION.test(values.join()));
    return isNone ? [] : [{ name: decoded(this.table, name), values }];
  }
}

/** One attribute a name, with each value once. Undefined for none. */
export function uniteAttributes(attributes: Attributes): Attributes | undefined {
  if (attributes.length === 0) return undefined;
  if (new Set(attributes.map(({ name }) => name)).size === attributes.length) return attributes;
  const byName = new Map<string, string[]>();
  for (const { name, values } of attributes)
    for (const value of values) appendTo(byName, name, value);
  return [...byName].map(([name, values]) => ({ name, values: [...new Set(values)] }));
}
