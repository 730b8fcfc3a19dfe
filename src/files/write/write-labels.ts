import { labelsOf } from '../../catalog/attributes.js';
import { EMPTY, NONE } from '../../catalog/collections/freeze.js';
import { editionsOf, FALLBACK_LOCALE } from '../../catalog/edition.js';
import type { Catalog, LocalizedText } from '../../catalog/model.js';
import { allCategories } from '../../catalog/tree.js';
import { productIndexOf } from '../../products/product-index.js';
import { toCsv } from './csv-text.js';

/**
 * The table for translators: a row for each attribute that is declared or is some category's
 * filter, then one for each of its values. Only declared values have a position.
 */
export function writeLabelsCsv(catalog: Catalog): string {
  const declared = new Map(catalog.attributes.map((attribute) => [attribute.name, attribute]));
  const filters = allCategories(catalog).flatMap((category) => category.supportedFilterGroups);
  const labels = catalog.attributes.flatMap((attribute) => [attribute, ...attribute.values]);
  const served = catalog.shops.flatMap(editionsOf).map(({ locale }) => locale);
  const locales = [...new Set([...served, ...labels.flatMap(({ label }) => Object.keys(label))])];
  const cellsOf = (label: LocalizedText = EMPTY) => locales.map((locale) => label[locale]);
  const index = productIndexOf(catalog.products);
  const counts = index.attributes.countAll(index.live);

  const rows = [...new Set([...declared.keys(), ...filters])].flatMap((name) => {
    const { label, values = NONE } = declared.get(name) ?? {};
    const known = new Set(values.map(({ value }) => value));
    const others = [...(counts.get(name)?.keys() ?? NONE)].filter((value) => !known.has(value));
    const shown = labelsOf(catalog, name, locales[0] ?? FALLBACK_LOCALE);
    return [
      [name, undefined, ...cellsOf(label), undefined, undefined],
      ...values.map((each, at) => [
        name,
        each.value,
        ...cellsOf(each.label),
        each.color,
        String(at + 1),
      ]),
      ...shown
        .inDisplayOrder(others.map((value) => ({ value })))
        .map(({ value }) => [name, value, ...cellsOf(), undefined, undefined]),
    ];
  });
  const header = [
    'attribute',
    'value',
    ...locales.map((each) => `label.${each}`),
    'color',
    'position',
  ];
  return toCsv([header, ...rows]);
}
