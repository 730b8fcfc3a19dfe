import { withoutDefaults } from '../../catalog/document/build-catalog.js';
import { present } from '../../catalog/collections/freeze.js';
import type { Locale, Product } from '../../catalog/model.js';
import { quote } from '../../catalog/problem.js';
import type { ProductRow } from '../../catalog/document/rows.js';
import { keptId, makeId, referenceKeyOf } from './ids.js';
import type { Proposal } from './proposal.js';

/** The language of the file's plain names, and that of the plain names in the catalog. */
export interface Languages {
  readonly ofFile: Locale;
  readonly ofShop: Locale;
}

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
    const isFirstMention = options.replace && id !== undefined && !named.productIds.has(id);
    const known = merged.get(id ?? 0) ?? catalog.products.get(id ?? 0);
    const name =
      mergeName(isFirstMention ? undefined : known?.name, row.name, languages) ?? known?.name;
    if (id === undefined) {
      proposal.refuse('INVALID', ['products', index], 'A product needs an id or a reference key.');
    } else if (name === undefined) {
      const message = `There is no product ${keptId(row.id) ?? quote(referenceKeyOf(row) ?? '')} yet, and a new one needs a name.`;
      proposal.refuse('INVALID', ['products', index, 'name'], message);
    } else {
      merged.set(id, mergeProduct(isFirstMention ? undefined : known, row, id, name));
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
  kept.forEach((id, index) => id && idByKey.set(rows[index]?.referenceKey, id));
  return rows.map((row, index) => {
    const key = referenceKeyOf(row);
    if (kept[index] || key === undefined) return kept[index];
    const id = idByKey.get(key) ?? makeId(key, isTaken);
    idByKey.set(key, id);
    taken.add(id);
    return id;
  });
}

function mergeName(known: ProductRow['name'], given: ProductRow['name'], languages: Languages) {
  if (known === undefined || given === undefined) return given ?? known;
  const { ofFile, ofShop } = languages;
  if (typeof known === 'string' && typeof given === 'string') {
    if (ofFile === ofShop || known === given) return given;
  }
  return {
    ...(typeof known === 'string' ? { [ofShop]: known } : known),
    ...(typeof given === 'string' ? { [ofFile]: given } : given),
  };
}

function mergeProduct(
  known: Product | undefined,
  row: ProductRow,
  id: number,
  name: Product['name'],
) {
  // A whole new product is its own row, which saves copying a million.
  if (!known && row.id === id && !row.categoryPaths) return withoutDefaults(row as Product);
  const master = row.master && {
    ...known?.master,
    ...present({
      referenceKey: row.master.referenceKey,
      attributes: mergeBy('name', known?.master?.attributes, row.master.attributes),
    }),
  };
  return withoutDefaults(
    present({
      id,
      referenceKey: referenceKeyOf(row) ?? known?.referenceKey,
      name,
      attributes: mergeBy('name', known?.attributes, row.attributes),
      master: master ?? known?.master,
      prices: mergeBy('countryCode', known?.prices, row.prices),
      isNew: row.isNew ?? known?.isNew,
      isAvailable: row.isAvailable ?? known?.isAvailable,
      firstLiveAt: row.firstLiveAt ?? known?.firstLiveAt,
    }),
  );
}

function mergeBy<Item>(field: keyof Item, known?: readonly Item[], given?: readonly Item[]) {
  if (!known || !given) return given ?? known;
  return [...new Map([...known, ...given].map((item) => [item[field], item])).values()];
}
