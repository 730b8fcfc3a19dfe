import { EMPTY, NONE, present } from '../../catalog/collections/freeze.js';
import { groupBy } from '../../catalog/collections/group-by.js';
import { formerPathsOf } from '../../catalog/document/build-catalog.js';
import {
  UNKNOWN_ID,
  type CatalogDocument,
  type ShopEntry,
} from '../../catalog/document/document.js';
import type { NumberedRow } from '../../catalog/document/rows.js';
import { defaultLocaleOf, editionsOfTree } from '../../catalog/edition.js';
import { appliesTo } from '../../catalog/former-paths.js';
import type { Limits } from '../../catalog/limits.js';
import { SHARED_TREE, type Catalog, type LocalizedText, type Shop } from '../../catalog/model.js';
import { quote, type FieldPath } from '../../catalog/problem.js';
import { toShop, toShopCountry } from '../../catalog/settings.js';
import type { TextPatch } from '../../catalog/text/merge-text.js';
import { foldSlug, isSlugOfName } from '../../catalog/text/slug.js';
import { findShop } from '../../catalog/tree.js';

type Warn = (path: FieldPath, message: string) => void;

interface ShopRows {
  readonly list: readonly NumberedRow[];
  readonly shop: Shop;
  readonly treeOf: (row: NumberedRow) => number;
}

/**
 * Warns of a catalog file's slips, and mends those that a later check would refuse. It runs before
 * the file is built or merged, so that the same file passes either way.
 */
export function reviewDocument(
  catalog: Catalog,
  document: CatalogDocument,
  limits: Limits,
  warn: Warn,
): CatalogDocument {
  const [shopId, countryId, keyId] = [
    idOnce('shop', warn),
    idOnce('shop country', warn),
    idOnce('property key', warn),
  ];
  const shops = document.shops.map((entry, index) => {
    const at = ['shops', index];
    const warnOfRow: Warn = (path, message) => warn([...at, 'categories', ...path], message);
    const known = findShop(catalog.shops, entry.key)?.countries ?? NONE;
    const shop = toShop(entry, 0, [
      ...known,
      ...entry.countries.map((each) => toShopCountry(each, 0)),
    ]);
    const rows = {
      list: entry.categories ?? NONE,
      shop,
      treeOf: treeFinder(catalog, entry, limits),
    };
    reviewTrees(rows, warnOfRow);
    return {
      ...shopId(entry, at),
      countries: entry.countries.map((each, place) => countryId(each, [...at, 'countries', place])),
      categories: unpinTwins(rows, warnOfRow),
    };
  });
  const propertyKeys = document.propertyKeys?.map((key, index) =>
    keyId(key, ['propertyKeys', index]),
  );
  return { ...document, shops, propertyKeys };
}

function idOnce(kind: string, warn: Warn) {
  const seen = new Set<number | null | undefined>();
  return <Entry extends { id?: number | null }>(entry: Entry, at: FieldPath): Entry => {
    const isRepeat = entry.id != null && seen.has(entry.id);
    seen.add(entry.id);
    if (!isRepeat) return entry;
    warn(
      [...at, 'id'],
      `The ${kind} id ${entry.id} is used more than once, so this one gets another.`,
    );
    return { ...entry, id: undefined };
  };
}

/** A row is in the tree that its topmost ancestor in the file names, or has in the catalog. */
export function treeFinder(catalog: Catalog, { categories }: ShopEntry, limits: Limits) {
  let byId: Map<number, NumberedRow> | undefined;
  return (row: NumberedRow): number => {
    byId ??= new Map(categories?.map((each) => [each.id, each]));
    let top = row;
    // The limit ends a cycle, which is reported elsewhere.
    for (let level = 0; level <= limits.treeLevels; level++) {
      const parent = top.parent && byId.get(top.parent.id);
      if (!parent) break;
      top = parent;
    }
    const known = catalog.categories.get(top.parent?.id ?? top.id);
    return top.categoryTreeId ?? known?.categoryTreeId ?? SHARED_TREE;
  };
}

function reviewTrees({ list, shop, treeOf }: ShopRows, warn: Warn): void {
  list.forEach((row, index) => {
    if (row.categoryTreeId && row.categoryTreeId !== treeOf(row)) {
      warn(
        [index, 'categoryTreeId'],
        `A child is in its parent's tree, so this one is in tree ${treeOf(row)}.`,
      );
    }
    formerPathsOf(row).forEach((former, place) => {
      if (!former.countryCode && !former.locale) return;
      if (editionsOfTree(shop, treeOf(row)).some((edition) => appliesTo(former, edition))) return;
      const where = [former.countryCode, former.locale].filter(Boolean).join('/');
      warn(
        [index, 'formerPaths', place],
        `The category is not shown in ${where}, so this path leads nowhere.`,
      );
    });
  });
}

/** Siblings of one name may both spell out the slug that it gives. One keeps it. */
function unpinTwins({ list, shop, treeOf }: ShopRows, warn: Warn): NumberedRow[] {
  const given = list.flatMap((row, index) => {
    if (!row.slug) return [];
    const byLocale = (text: TextPatch = EMPTY) =>
      typeof text === 'string' ? { [defaultLocaleOf(shop, treeOf(row))]: text } : present(text);
    const [names, slugs] = [byLocale(row.name), byLocale(row.slug)];
    return Object.entries(slugs).map(([locale, slug]) => ({
      row,
      index,
      names,
      slugs,
      locale,
      slug,
    }));
  });
  type Given = (typeof given)[number];
  const isDerived = ({ names, locale, slug }: Given) =>
    isSlugOfName(slug, names[locale] ?? '', locale);
  // Two languages can each have the slug, unless one falls back on the other.
  const collide = (a: Given, b: Given) =>
    a.locale === b.locale || !(a.locale in b.names && b.locale in a.names);
  const placeOf = ({ row, slug }: Given) => `${row.parent?.id ?? -treeOf(row)}/${foldSlug(slug)}`;
  const mended = [...list];
  for (const twins of groupBy(given, placeOf).values()) {
    if (twins.length === 1) continue;
    const keepers = twins.filter((twin) => !isDerived(twin));
    for (const twin of twins.filter(isDerived)) {
      const { row, index, slugs, locale, slug } = twin;
      const keeper = keepers.find((each) => each.row !== row && collide(each, twin));
      if (!keeper) {
        keepers.push(twin);
        continue;
      }
      warn(
        [index, 'slug'],
        `Category ${keeper.row.id} has the slug ${quote(slug)} too, so this one gets a suffix.`,
      );
      const others = mended[index] === row ? slugs : (mended[index]?.slug as LocalizedText);
      mended[index] = { ...row, slug: { ...others, [locale]: null } };
    }
  }
  return mended;
}

/** The index of a product whose id an earlier one has, or -1. */
export function repeatedProduct({ products = NONE }: CatalogDocument): number {
  // Sorted, since a set of a million ids takes ten times the memory.
  const ids = Int32Array.from(products, ({ id }) => id).sort();
  const repeated = ids.find((id, index) => id !== UNKNOWN_ID && id === ids[index - 1]);
  return products.findLastIndex(({ id }) => id === repeated);
}
