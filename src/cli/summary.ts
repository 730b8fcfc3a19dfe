import type { Catalog } from '../catalog/model.js';
import { ROOT } from '../catalog/model.js';
import { type Finding, formatFindings } from '../files/catalog-error.js';

export function count(number: number, one: string, many = `${one}s`): string {
  return `${number.toLocaleString('en')} ${number === 1 ? one : many}`;
}

/** As `1,413 categories (1 root, 8 levels), 0 products, 1 shop country`. */
export function summarize({ categories, childIds, products, shops }: Catalog): string {
  const roots = childIds.get(ROOT) ?? [];
  let levels = 0;
  for (let ids = roots; ids.length > 0; ids = ids.flatMap((id) => childIds.get(id) ?? [])) levels++;
  return [
    `${count(categories.size, 'category', 'categories')} (${count(roots.length, 'root')}, ${count(levels, 'level')})`,
    count(products.size, 'product'),
    count(shops.flatMap((shop) => shop.countries).length, 'shop country', 'shop countries'),
  ].join(', ');
}

export function printRemarks(remarks: Record<'warnings' | 'notes', readonly Finding[]>): void {
  for (const line of formatFindings(remarks.warnings)) console.error(`Warning: ${line}`);
  for (const line of formatFindings(remarks.notes)) console.error(`Note: ${line}`);
}
