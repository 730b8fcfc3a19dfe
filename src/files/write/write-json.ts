import type { Catalog } from '../../catalog/model.js';
import { toProductJson } from '../../catalog/product-shape.js';
import { productsById, toOutlineJson } from '../../catalog/document/to-document.js';

const LINES_PER_PIECE = 1000;

/** The catalog file in pieces, with one category or product a line so that a diff reads well. */
export function* writeCatalogJson(catalog: Catalog): Generator<string> {
  const { shops, ...settings } = toOutlineJson(catalog);
  yield `{\n${fieldLines(settings, '  ')}  "shops": [`;
  for (const [index, { categories, countries, ...shop }] of shops.entries()) {
    yield `${index > 0 ? ',' : ''}\n    {\n${fieldLines(shop, '      ')}`;
    yield* list('countries', countries, '      ');
    yield ',\n';
    yield* list('categories', categories, '      ');
    yield '\n    }';
  }
  yield '\n  ],\n';
  yield* list('products', productsById(catalog), '  ', toProductJson);
  yield '\n}\n';
}

function fieldLines(record: object, indent: string): string {
  return Object.entries(record)
    .map(([field, value]) => `${indent}"${field}": ${JSON.stringify(value)},\n`)
    .join('');
}

function* list<Item>(
  field: string,
  items: Iterable<Item>,
  indent: string,
  toJson: (item: Item) => unknown = (item) => item,
): Generator<string> {
  let piece = `${indent}"${field}": [`;
  let count = 0;
  for (const item of items) {
    piece += `${count > 0 ? ',' : ''}\n${indent}  ${JSON.stringify(toJson(item))}`;
    count++;
    if (count % LINES_PER_PIECE > 0) continue;
    yield piece;
    piece = '';
  }
  yield piece + (count > 0 ? `\n${indent}]` : ']');
}
