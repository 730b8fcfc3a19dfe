import type { Product } from '../../catalog/model.js';
import { quote } from '../../catalog/problem.js';
import {
  mergeProduct,
  withoutDefaults,
  type Languages,
  type ProductRow,
} from '../../catalog/product-shape.js';
import { keptId, makeId, referenceKeyOf } from './ids.js';
import type { Proposal } from './proposal.js';

/** Returns the id of each row's product; undefined for a row that is refused. */
export function proposeProducts(
  proposal: Proposal,
  rows: readonly ProductRow[],
  languages: Languages,
): (number | undefined)[] {
  const { catalog, options, named } = proposal;
  const merged = new Map<number, Product>();
  const ids = identify(proposal, rows).map((id, index) => {
    const row = rows[index] ?? {};
    const known = merged.get(id ?? 0) ?? catalog.products.get(id ?? 0);
    const name = row.name ?? known?.name;
    if (id === undefined) {
      proposal.refuse('INVALID', ['products', index], 'A product needs an id or a reference key.');
    } else if (name === undefined) {
      const message = `There is no product ${keptId(row.id) ?? quote(referenceKeyOf(row) ?? '')} yet, and a new one needs a name.`;
      proposal.refuse('INVALID', ['products', index, 'name'], message);
    } else {
      const base = options.replace && !named.productIds.has(id) ? undefined : known;
      // A whole new product is its own row, which saves copying a million.
      const isWhole = !base && row.id === id && row.name !== undefined && !row.categoryPaths;
      const product = isWhole
        ? withoutDefaults(row as Product)
        : mergeProduct(
            base ?? { id, name },
            { ...row, id, referenceKey: referenceKeyOf(row) },
            languages,
          );
      merged.set(id, product);
      if (options.replace) named.productIds.add(id);
      return id;
    }
    return undefined;
  });
  const repeats = ids.filter(Boolean).length - merged.size;
  if (repeats > 0) {
    const message = `Rows that repeat a product, and were merged into it: ${repeats}.`;
    proposal.notes.push({ path: [], message });
  }
  if (merged.size > 0) proposal.add([], { type: 'productsUpsert', products: [...merged.values()] });
  return ids;
}

function identify({ catalog }: Proposal, rows: readonly ProductRow[]): (number | undefined)[] {
  const kept = rows.map(({ id }) => keptId(id));
  if (kept.every(Boolean)) return kept;
  const taken = new Set(kept);
  const isTaken = (id: number) => taken.has(id) || catalog.products.get(id) !== undefined;
  const idByKey = new Map<string | undefined, number>();
  for (const { id, referenceKey } of catalog.products.values()) {
    idByKey.set(referenceKey, Math.min(id, idByKey.get(referenceKey) ?? id));
  }
  for (const [index, id] of kept.entries()) if (id) idByKey.set(rows[index]?.referenceKey, id);
  return rows.map((row, index) => {
    const key = referenceKeyOf(row);
    if (kept[index] || key === undefined) return kept[index];
    const id = idByKey.get(key) ?? makeId(key, isTaken);
    idByKey.set(key, id);
    taken.add(id);
    return id;
  });
}
