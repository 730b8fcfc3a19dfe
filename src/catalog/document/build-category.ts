import { mergeContent } from '../category-fields.js';
import { EMPTY, NONE, present } from '../collections/freeze.js';
import {
  configUnder,
  mergeConfig,
  SHARED_CONFIG_FIELDS,
  type ConfigPatch,
  type SharedConfigPatch,
} from '../country-config.js';
import { configIn, countriesOfTree, DEFAULT_CONFIG, defaultLocaleOf } from '../edition.js';
import type { Category, CategoryContent, CountryConfig, FormerPath, Shop } from '../model.js';
import type { Problem } from '../problem.js';
import { toProductSet } from '../product-sets.js';
import { withDerivedSlugs } from '../settle-slugs.js';
import type { ArrangedRow } from './arrange-rows.js';
import { IdPool } from './build-settings.js';
import type { CategoryRow } from './rows.js';

/** A file's row as a category, with the format's defaults filled in. */
export function buildCategory(
  { row, shop, path, parentId, categoryTreeId }: ArrangedRow,
  parent: Category | undefined,
  defaults: CategoryContent,
  setIds: IdPool,
): Category {
  const content = mergeContent(defaults, row, {
    locale: defaultLocaleOf(shop, categoryTreeId),
    servedLocales: NONE,
    toProductSets: (_, sent) =>
      sent.map((set, index) => {
        const at = [...path, 'productSets', index, 'productSetId'];
        return toProductSet(set, setIds.take(set.productSetId, at));
      }),
  });
  const shared = mergeConfig(DEFAULT_CONFIG, row as SharedConfigPatch, SHARED_CONFIG_FIELDS);
  const countries: Record<string, CountryConfig> = {};
  for (const { countryCode } of countriesOfTree(shop, categoryTreeId)) {
    const own = mergeConfig(shared, patchFor(row, countryCode));
    countries[countryCode] = configUnder(parent && configIn(parent, countryCode), own);
  }
  const category: Category = {
    id: row.id,
    shopKey: shop.key,
    categoryTreeId,
    parentId,
    derivedSlugs: EMPTY,
    suffixedSlugs: row.suffixedSlugs ?? EMPTY,
    placedAt: row.placedAt ?? 0,
    formerPlaces: row.formerPlaces ?? NONE,
    formerPaths: formerPathsOf(row),
    countries,
    ...content,
  };
  return withDerivedSlugs(category, shop);
}

/** What the row gives for that country alone. */
export function patchFor({ countries }: CategoryRow, code: string): ConfigPatch {
  return countries?.find(({ countryCode }) => countryCode === code) ?? EMPTY;
}

export function formerPathsOf({ formerPaths }: CategoryRow): readonly FormerPath[] {
  if (!formerPaths) return NONE;
  return formerPaths.map((former) =>
    typeof former === 'string'
      ? { path: former, until: 0 }
      : present({ ...former, until: former.until ?? 0 }),
  );
}

/** A row can configure only the countries that use its tree. */
export function* checkCountries(row: CategoryRow, shop: Shop, treeId: number): Generator<Problem> {
  for (const [index, { countryCode }] of (row.countries ?? NONE).entries()) {
    const known = countriesOfTree(shop, treeId).map((country) => country.countryCode);
    if (known.includes(countryCode)) continue;
    const message = `${countryCode} does not use this category's tree; ${known.join(', ') || 'no country'} does.`;
    yield { code: 'NOT_FOUND', path: ['countries', index, 'countryCode'], message };
  }
}
