import { defaultContent, mergeContent } from '../category-fields.js';
import { checkCategory, checkReferenceKeys } from '../check-category.js';
import { deepFreeze, EMPTY, NONE, present } from '../collections/freeze.js';
import { groupBy } from '../collections/group-by.js';
import { IdMap, type IdMapEditor } from '../collections/id-map.js';
import {
  configUnder,
  mergeConfig,
  SHARED_CONFIG_FIELDS,
  type ConfigPatch,
  type SharedConfigPatch,
} from '../country-config.js';
import { configIn, countriesOfTree, DEFAULT_CONFIG, defaultLocaleOf } from '../edition.js';
import { counterAfter, type IdCounter } from '../ids.js';
import { DEFAULT_LIMITS, type Limits } from '../limits.js';
import {
  ROOT,
  type Catalog,
  type Category,
  type CategoryContent,
  type CountryConfig,
  type FormerPath,
  type Products,
  type Shop,
} from '../model.js';
import { under, type CategoryProblem, type Problem } from '../problem.js';
import { checkProductSets, checkSetIds, productSetsOf, toProductSet } from '../product-sets.js';
import { withoutDefaults, type WholeRow } from '../product-shape.js';
import { ProductMap } from '../products/product-map.js';
import { EMPTY_SETTINGS } from '../settings.js';
import { canHold, settleSlugs, withDerivedSlugs, type HeldSlug } from '../settle-slugs.js';
import type { Parsed } from '../shapes/parse-shape.js';
import { childrenOf, type Forest } from '../tree.js';
import { arrangeRows, locateRows, type ArrangedRow } from './arrange-rows.js';
import { buildSettings } from './build-settings.js';
import type { CatalogDocument } from './document.js';
import type { CategoryRow } from './rows.js';

export const EMPTY_CATALOG: Catalog = Object.freeze({
  ...EMPTY_SETTINGS,
  counters: Object.freeze({
    category: 1,
    productSet: 1,
    shop: 1,
    shopCountry: 1,
    propertyKey: 1,
    tick: 1,
  }),
  categories: new IdMap<Category>(),
  childIds: new IdMap<readonly number[]>(),
  products: new ProductMap(),
});

/** Makes a catalog of a document, or finds all that is wrong with it. Paths are the document's. */
export function buildCatalog(
  document: CatalogDocument,
  limits: Limits = DEFAULT_LIMITS,
): Parsed<Catalog> {
  const problems: Problem[] = [];
  const { settings, counters } = buildSettings(document);
  const rows = locateRows(document).flatMap(({ row, shopIndex, path }) => {
    const shop = settings.shops[shopIndex];
    return shop ? { row, shop, path } : [];
  });
  const arranged = arrangeRows(rows, limits, problems);
  const report = (found: Iterable<CategoryProblem>) => {
    for (const each of found) problems.push(under(arranged.get(each.categoryId)?.path ?? [], each));
  };

  const givenSetIds = rows.flatMap(
    ({ row }) => row.productSets?.map((set) => set.productSetId) ?? [],
  );
  const setIds = counterAfter(givenSetIds, document.nextIds?.productSet);
  const defaults = defaultContent(settings);
  const editor = EMPTY_CATALOG.categories.edit();
  const lists = EMPTY_CATALOG.childIds.edit();
  for (const [parentId, children] of groupBy(arranged.values(), (each) => each.parentId)) {
    lists.set(parentId, Object.freeze(children.map(({ row }) => row.id)));
  }
  let lastId = 0;
  let lastTick = 0;
  for (const each of arranged.values()) {
    const category = buildCategory(each, editor.get(each.parentId), defaults, setIds);
    editor.set(category.id, category);

    lastId = Math.max(lastId, category.id);
    lastTick = Math.max(lastTick, latestTick(category));
    for (const problem of checkCountries(each.row, each.shop, each.categoryTreeId)) {
      problems.push(under(each.path, problem));
    }
    report(checkCategory(category, settings, limits));
  }
  report(settleAllSlugs(editor, lists, settings.shops));

  const categories = editor.done();
  const inOrder = [...arranged.keys()].flatMap((id) => categories.get(id) ?? []);
  report(checkReferenceKeys(inOrder));
  report(checkSetIds(inOrder));
  report(checkProductSets(inOrder, productSetsOf(categories), limits));
  const products = buildProducts(document.products ?? []);
  if (problems.length > 0) return { ok: false, problems };

  inOrder.forEach(deepFreeze);

  const category = Math.max(lastId + 1, document.nextIds?.category ?? 1);
  const catalog: Catalog = {
    ...settings,
    counters: Object.freeze({ ...counters, category, productSet: setIds.next, tick: lastTick + 1 }),
    categories,
    childIds: lists.done(),
    products,
  };
  return { ok: true, value: Object.freeze(catalog) };
}

function latestTick({ placedAt, formerPlaces, formerPaths }: Category): number {
  return [...formerPlaces, ...formerPaths].reduce(
    (tick, { until }) => Math.max(tick, until),
    placedAt,
  );
}

/** A suffix in the file holds for as long as the name that it belongs to is unchanged. */
const writtenSuffix: HeldSlug = (category, edition) => {
  const slug = category.suffixedSlugs[edition.key];
  return slug !== undefined && canHold(category, edition, slug) ? slug : undefined;
};

function* settleAllSlugs(
  categories: IdMapEditor<Category>,
  childIds: Forest['childIds'],
  shops: readonly Shop[],
): Generator<CategoryProblem> {
  const forest = { categories, childIds };
  for (const shop of shops) {
    const roots = childrenOf(forest, ROOT).filter((root) => root.shopKey === shop.key);
    const treeIds = new Set(roots.map((root) => root.categoryTreeId));
    const groups = [...treeIds].map((treeId) =>
      roots.filter((root) => root.categoryTreeId === treeId),
    );
    for (let siblings = groups.pop(); siblings; siblings = groups.pop()) {
      const { changed, problems } = settleSlugs(siblings, shop, writtenSuffix);
      for (const category of changed) categories.set(category.id, category);
      for (const { id } of siblings) if (childIds.get(id)) groups.push(childrenOf(forest, id));
      yield* problems;
    }
  }
}

function buildProducts(products: readonly WholeRow[]): Products {
  const editor = EMPTY_CATALOG.products.edit();
  for (const product of products) editor.set(product.id, withoutDefaults(product));
  return editor.done();
}

/** A file's row as a category, with the format's defaults filled in. */
function buildCategory(
  { row, shop, parentId, categoryTreeId }: ArrangedRow,
  parent: Category | undefined,
  defaults: CategoryContent,
  setIds: IdCounter,
): Category {
  const content = mergeContent(defaults, row, {
    locale: defaultLocaleOf(shop, categoryTreeId),
    servedLocales: NONE,
    toProductSets: (_, sent) =>
      sent.map((set) => toProductSet(set, set.productSetId ?? setIds.take())),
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
