import { NONE, present } from '../../catalog/collections/freeze.js';
import { mapInSlices, type Sliced } from '../../catalog/collections/sliced.js';
import type { Price, Product } from '../../catalog/model.js';
import { quote } from '../../catalog/problem.js';
import { mergeProduct, withoutDefaults } from '../../catalog/product-shape.js';
import {
  attributesOf,
  isPriceOverridden,
  PRICE_NOT_SHOWN,
} from '../../catalog/products/variants.js';
import type { Languages, ProductRow, VariantRow } from '../../catalog/product-shape.js';
import { keptId, makeId, referenceKeyOf } from './ids.js';
import type { Proposal } from './proposal.js';

const KEYS_SHOWN = 10;
const OFFER_FIELDS = ['referenceKey', 'prices', 'isAvailable'];

/** Returns the id of each row's product; undefined for a row that is refused, or is only an offer. */
export function* proposeProducts(
  proposal: Proposal,
  rows: readonly ProductRow[],
  languages: Languages,
  foldsVariants = false,
): Sliced<(number | undefined)[]> {
  const { catalog, options, named } = proposal;
  const offers = yield* proposeOffers(proposal, rows);
  const merged = proposal.products.edit();
  const folded: number[] = [];
  const overridden: number[] = [];
  const ids = yield* mapInSlices(yield* identify(proposal, rows, offers), (id, index) => {
    if (offers.has(index)) return undefined;
    let row = rows[index] ?? {};
    const known = merged.get(id ?? 0);
    const name = row.name ?? known?.name;
    if (id === undefined) {
      proposal.refuse('INVALID', ['products', index], 'A product needs an id or a reference key.');
      return undefined;
    }
    if (name === undefined) {
      const message = `There is no product ${keptId(row.id) ?? quote(referenceKeyOf(row) ?? '')} yet, and a new one needs a name.`;
      proposal.refuse('INVALID', ['products', index, 'name'], message);
      return undefined;
    }
    const base = options.replace && !named.productIds.has(id) ? undefined : known;
    if (foldsVariants && row.variants && base && !base.variants && catalog.products.has(id)) {
      row = fold(row, row.variants);
      folded.push(index);
    }
    // A whole new product is its own row, which saves a merge.
    const isWhole = !base && row.id === id && row.name !== undefined && !row.categoryPaths;
    const product = isWhole
      ? withoutDefaults(row as Product)
      : mergeProduct(
          base ?? { id, name },
          { ...row, id, referenceKey: referenceKeyOf(row) },
          languages,
        );
    if (row.prices && !row.variants && isPriceOverridden(product)) overridden.push(index);
    merged.set(id, product);
    if (options.replace) named.productIds.add(id);
    return id;
  });
  proposal.products = merged.done();
  const placed = ids.filter(Boolean);
  const repeats = placed.length - new Set(placed).size;
  if (repeats > 0) {
    const message = `Rows that repeat a product, and were merged into it: ${repeats}.`;
    proposal.notes.push({ path: [], message });
  }
  if (folded.length > 0) {
    const message = `Products that are stored without variants, and got theirs folded in: ${folded.length}. --replace keeps the variants.`;
    proposal.notes.push({ path: [], message });
  }
  warnOfOverriddenPrices(proposal, overridden);
  return ids;
}

/**
 * A row with a SKU and only a price or a stock is an offer, as is one whose SKU is a variant's.
 * Returns the indexes of such rows.
 */
function* proposeOffers(
  proposal: Proposal,
  rows: readonly ProductRow[],
): Sliced<ReadonlySet<number>> {
  const { products } = proposal.catalog;
  const indexes = new Set<number>();
  if (products.size === 0 || proposal.options.replace) return indexes;
  const offers = [];
  const unknown: number[] = [];
  const overridden: number[] = [];
  const namedKeys = new Set(rows.flatMap((row) => (row.name && referenceKeyOf(row)) || NONE));
  for (const [index, row] of rows.entries()) {
    yield;
    const referenceKey = referenceKeyOf(row);
    if (referenceKey === undefined || row.variants || products.has(keptId(row.id) ?? 0)) continue;
    const isBare =
      !namedKeys.has(referenceKey) &&
      Object.keys(row).every((field) => field === 'id' || OFFER_FIELDS.includes(field));
    const holders = [...products.withReferenceKey(referenceKey)];
    const isProductKey = holders.some((each) => each.referenceKey === referenceKey);
    const [holder] = holders;
    if (!holder) {
      if (isBare) unknown.push(index);
    } else if (isBare || (!isProductKey && !keptId(row.id))) {
      if (row.prices && isPriceOverridden(holder, referenceKey)) overridden.push(index);
      offers.push({ referenceKey, prices: row.prices?.slice(), isAvailable: row.isAvailable });
      indexes.add(index);
    }
  }
  // A file in which no SKU is known is more likely a mistake than a feed, and gets the errors.
  if (offers.length === 0) return indexes;
  proposal.add([], { type: 'offersUpdate', offers });
  warnOfOverriddenPrices(proposal, overridden);
  for (const index of unknown) indexes.add(index);
  const [first] = unknown;
  if (first !== undefined) {
    const keys = unknown
      .slice(0, KEYS_SHOWN)
      .map((index) => quote(referenceKeyOf(rows[index] ?? {}) ?? ''));
    const more = unknown.length > KEYS_SHOWN ? ` and ${unknown.length - KEYS_SHOWN} more` : '';
    const message = `Passed over, since no product or variant has the SKU: ${keys.join(', ')}${more}.`;
    proposal.warnings.push({ path: ['products', first, 'referenceKey'], message });
  }
  return indexes;
}

function warnOfOverriddenPrices(proposal: Proposal, [first, ...others]: readonly number[]): void {
  const more = others.length > 0 ? ` Further such rows: ${others.length}.` : '';
  const message = PRICE_NOT_SHOWN + more;
  if (first !== undefined) proposal.warnings.push({ path: ['products', first], message });
}

/** One product with the values and the lowest price of its offered variants, for a feed that sets that price. */
function fold(row: ProductRow, variants: readonly VariantRow[]): ProductRow {
  const offered = variants.filter(({ isAvailable }) => isAvailable !== false);
  const amount = (prices?: readonly Price[]) => prices?.[0]?.price ?? Number.MAX_VALUE;
  const lowest = (some: readonly VariantRow[]) =>
    some.map(({ prices }) => prices ?? row.prices).sort((a, b) => amount(a) - amount(b))[0];
  const attributes = attributesOf(
    { id: 0, name: '', attributes: row.attributes },
    offered as Product['variants'],
  );
  const isSaid = [row, ...variants].some(({ isAvailable }) => isAvailable !== undefined);
  return present({
    ...row,
    variants: undefined,
    attributes: attributes.length > 0 ? attributes : undefined,
    prices: lowest(offered) ?? row.prices ?? lowest(variants),
    isAvailable: isSaid ? row.isAvailable !== false && offered.length > 0 : undefined,
  });
}

function* identify(
  proposal: Proposal,
  rows: readonly ProductRow[],
  skipped: ReadonlySet<number>,
): Sliced<(number | undefined)[]> {
  const { products } = proposal.catalog;
  const kept = rows.map(({ id }) => keptId(id));
  if (kept.every(Boolean)) return kept;
  const taken = new Set(kept);
  const isTaken = (id: number) => taken.has(id) || products.has(id);
  const idByKey = new Map<string | undefined, number>();
  for (const [index, id] of kept.entries()) if (id) idByKey.set(rows[index]?.referenceKey, id);
  const storedWith = (key: string) =>
    products.size > 0
      ? [...products.withReferenceKey(key)].find((each) => each.referenceKey === key)
      : undefined;
  const strays: number[] = [];

  const ids = yield* mapInSlices(rows, (row, index) => {
    const key = referenceKeyOf(row);
    if (kept[index] || key === undefined || skipped.has(index)) return kept[index];
    let id = idByKey.get(key) ?? storedWith(key)?.id;
    // A product that had one variant went by that variant's SKU.
    const earlier =
      id === undefined
        ? (row.variants ?? NONE).flatMap(({ referenceKey }) => storedWith(referenceKey) ?? NONE)
        : NONE;
    id ??= earlier.find(({ slug }) => slug !== undefined && slug === row.slug)?.id;
    if (id === undefined && earlier.length > 0) strays.push(index);
    id ??= makeId(key, isTaken);
    idByKey.set(key, id);
    taken.add(id);
    return id;
  });
  const [first] = strays;
  if (first !== undefined && !proposal.options.replace) {
    const message = `New products whose variants are also stored as products of their own: ${strays.length}. --replace deletes those.`;
    proposal.warnings.push({ path: ['products', first], message });
  }
  return ids;
}
