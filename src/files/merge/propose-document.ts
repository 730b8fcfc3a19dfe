import type { CatalogDocument, CategoryEntry, ShopEntry } from '../../catalog/document/document.js';
import { countriesOfTree, defaultLocaleOf } from '../../catalog/edition.js';
import { present } from '../../catalog/collections/freeze.js';
import { SHARED_TREE, type Shop } from '../../catalog/model.js';
import { UNKNOWN_ID } from '../../catalog/document/parse-document.js';
import type { FieldPath } from '../../catalog/problem.js';
import { toShop, toShopCountry } from '../../catalog/shops.js';
import { findShop } from '../../catalog/tree.js';
import { clearingRow, toRow } from './entry-rows.js';
import { CategoryMatcher } from './category-matcher.js';
import { proposeProducts } from './products.js';
import type { Proposal } from './proposal.js';
import { proposeCategories, reserveProductSetIds } from './propose-categories.js';
import { type Target, treeKey } from './target.js';

/** The changes for a catalog file that is merged into another catalog. */
export function proposeDocument(proposal: Proposal, document: CatalogDocument): void {
  document.propertyKeys?.forEach(({ key, isInheritable }, index) => {
    const type = proposal.propertyKeys.has(key) ? 'propertyKeyUpdate' : 'propertyKeyCreate';
    proposal.add(['propertyKeys', index], { type, key, isInheritable });
  });
  const config = document.customDataConfigs?.shopCategory;
  if (config) {
    proposal.add(['customDataConfigs'], {
      type: 'customDataConfigSet',
      entity: 'shopCategory',
      ...config,
    });
  }
  reserveProductSetIds(
    proposal,
    document.shops.flatMap((shop) => shop.categories ?? []),
  );

  const seen = new Set<number>();
  const shops = document.shops.map((entry, shopIndex) => {
    const shop = proposeShop(proposal, entry, ['shops', shopIndex]);
    const entries = (entry.categories ?? []).flatMap((category, index) => {
      const { id } = category;
      const origin = ['shops', shopIndex, 'categories', index];
      if (id === UNKNOWN_ID) return [];
      if (seen.size < seen.add(id).size) return { category, origin };
      proposal.refuse(
        'ALREADY_EXISTS',
        [...origin, 'id'],
        `The category id ${id} is used more than once.`,
      );
      return [];
    });
    for (const [treeId, inTree] of byTree(proposal, entries))
      proposeTree(proposal, shop, treeId, inTree);
    return shop;
  });
  const [first = toShop({ key: '' }, 0, [])] = [...proposal.catalog.shops, ...shops];
  const locale = defaultLocaleOf(first);
  proposeProducts(proposal, document.products ?? [], { ofFile: locale, ofShop: locale });
}

/** Returns the shop as it will be. */
function proposeShop(proposal: Proposal, entry: ShopEntry, origin: FieldPath): Shop {
  const { key, name, newProductDays, priceGroupKey } = entry;
  const existing = findShop(proposal.catalog.shops, key);
  const type = existing ? 'shopUpdate' : 'shopCreate';
  proposal.add(origin, { type, key, name, newProductDays, priceGroupKey });

  const countries = new Map(existing?.countries.map((country) => [country.countryCode, country]));
  entry.countries.forEach(({ id, ...input }, index) => {
    const known = countries.get(input.countryCode);
    if (known && id != null && id !== known.id) {
      const message = `${known.countryCode} keeps its id ${known.id}, so requests name it by that and not by ${id}.`;
      proposal.warnings.push({ path: [...origin, 'countries', index, 'id'], message });
    }
    const change = known
      ? ({ type: 'shopCountryUpdate', shopKey: key, ...input } as const)
      : ({ type: 'shopCountryCreate', shopKey: key, ...input, id: id ?? undefined } as const);
    proposal.add([...origin, 'countries', index], change);
    const kept = known && { ...known, supportedLanguageCodes: [...known.supportedLanguageCodes] };
    countries.set(input.countryCode, toShopCountry({ ...kept, ...present(input) }, 0));
  });
  return toShop(entry, 0, [...countries.values()]);
}

interface Located {
  readonly category: CategoryEntry;
  readonly origin: FieldPath;
}

/** An entry is in the tree that its topmost ancestor in the file names, or has in the catalog. */
function byTree({ catalog, options }: Proposal, entries: readonly Located[]) {
  const byId = new Map(entries.map(({ category }) => [category.id, category]));
  const groups = new Map<number, Located[]>();
  for (const located of entries) {
    let top = located.category;
    for (let level = 0; level <= options.limits.treeLevels; level++) {
      const parent = byId.get(top.parentId ?? 0);
      if (!parent) break;
      top = parent;
    }
    const known = catalog.categories.get(top.parentId || top.id);
    const treeId = top.categoryTreeId ?? known?.categoryTreeId ?? SHARED_TREE;
    if (!groups.get(treeId)?.push(located)) groups.set(treeId, [located]);
  }
  return groups;
}

function proposeTree(
  proposal: Proposal,
  shop: Shop,
  categoryTreeId: number,
  entries: readonly Located[],
) {
  const target: Target = {
    shop,
    shopKey: shop.key,
    categoryTreeId,
    countryCodes: countriesOfTree(shop, categoryTreeId).map(({ countryCode }) => countryCode),
    locale: defaultLocaleOf(shop, categoryTreeId),
    originOf: (index) => entries[index]?.origin ?? [],
  };
  const { catalog, options, named } = proposal;
  const rows = entries.map(({ category }) => toRow(category));
  const { matches } = new CategoryMatcher(proposal, target, rows);
  for (const { category } of options.replace ? entries : []) {
    const match = matches.get(category.id);
    if (!match?.existing || named.categoryIds.has(category.id)) continue;
    match.rows.unshift(clearingRow(match.existing, category, target.locale));
  }
  named.trees.add(treeKey(target));
  proposeCategories(proposal, target, matches);

  const lost = entries.find(
    ({ category }) => category.formerPlaces && !catalog.categories.get(category.id),
  );
  if (lost) {
    const message =
      'The former places of new categories are kept only by an import into an empty catalog.';
    proposal.warnings.push({ path: [...lost.origin, 'formerPlaces'], message });
  }
}
