import { type ArrangedEntry, arrangeEntries } from './arrange-entries.js';
import { buildCategory } from './build-category.js';
import { buildSettings, IdPool } from './build-settings.js';
import { checkCategory, checkReferenceKeys } from '../check-category.js';
import { checkProductSets } from '../check-product-sets.js';
import { defaultCustomData } from '../custom-data.js';
import type { CatalogDocument, ProductEntry } from './document.js';
import { countriesOfTree } from '../edition.js';
import { deepFreeze, NONE } from '../collections/freeze.js';
import { IdMap, type IdMapEditor } from '../collections/id-map.js';
import { DEFAULT_LIMITS, type Limits } from '../limits.js';
import { type Catalog, type Category, type Product, ROOT, type Shop } from '../model.js';
import { UNKNOWN_ID } from './parse-document.js';
import type { Parsed } from '../shapes/parse-shape.js';
import { type CategoryProblem, type Problem, under } from '../problem.js';
import { productSetsOf, toProductSet } from '../product-sets.js';
import { type ProductInput, toProduct } from '../product-shape.js';
import { canHold, type HeldSlug, settleSlugs } from '../settle-slugs.js';
import { childrenOf, type Forest } from '../tree.js';

export const EMPTY_CATALOG: Catalog = Object.freeze({
  ...deepFreeze({ shops: [], propertyKeys: [], customDataConfigs: {} }),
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
  products: new IdMap<Product>(),
});

/** Makes a catalog of a document, or finds all that is wrong with it. Paths are the document's. */
export function buildCatalog(
  document: CatalogDocument,
  limits: Limits = DEFAULT_LIMITS,
): Parsed<Catalog> {
  const problems: Problem[] = [];
  const { settings, counters } = buildSettings(document, problems);
  const entries = settings.shops.flatMap((shop, shopIndex) =>
    (document.shops[shopIndex]?.categories ?? []).map((entry, index) => ({
      entry,
      shop,
      path: ['shops', shopIndex, 'categories', index],
    })),
  );
  const arranged = arrangeEntries(entries, limits, problems);
  const report = (found: Iterable<CategoryProblem>) => {
    for (const each of found) problems.push(under(arranged.get(each.categoryId)?.path ?? [], each));
  };

  const givenSetIds = entries.flatMap(
    ({ entry }) => entry.productSets?.map((set) => set.productSetId) ?? [],
  );
  const setIds = new IdPool('product set', givenSetIds, document.nextIds?.productSet, problems);
  const defaults = defaultCustomData(settings.customDataConfigs.shopCategory);
  const editor = EMPTY_CATALOG.categories.edit();
  const lists = new IdMap<number[]>().edit();
  let lastId = 0;
  let lastTick = 0;
  for (const each of arranged.values()) {
    const productSets = each.entry.productSets?.map((set, index) =>
      toProductSet(
        set,
        setIds.take(set.productSetId, [...each.path, 'productSets', index, 'productSetId']),
      ),
    );
    const category = buildCategory(each, {
      parent: editor.get(each.parentId),
      productSets: productSets ?? NONE,
      defaultCustomData: defaults,
    });
    editor.set(category.id, category);
    if (!lists.get(each.parentId)?.push(category.id)) lists.set(each.parentId, [category.id]);
    lastId = Math.max(lastId, category.id);
    lastTick = Math.max(lastTick, latestTick(category));
    problems.push(...checkCountries(each));
    report(checkCategory(category, settings, limits));
  }
  report(settleAllSlugs(editor, lists, settings.shops));

  const categories = editor.done();
  const inOrder = [...arranged.keys()].flatMap((id) => categories.get(id) ?? []);
  report(checkReferenceKeys(inOrder));
  report(checkProductSets(inOrder, productSetsOf(categories), limits));
  const products = buildProducts(document.products ?? [], problems);
  if (problems.length > 0) return { ok: false, problems };

  inOrder.forEach(deepFreeze);
  for (const ids of lists.values()) Object.freeze(ids);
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

function* checkCountries({ entry, shop, categoryTreeId, path }: ArrangedEntry): Generator<Problem> {
  for (const [index, { countryCode }] of (entry.countries ?? []).entries()) {
    const known = countriesOfTree(shop, categoryTreeId).map((country) => country.countryCode);
    if (known.includes(countryCode)) continue;
    const message = `${countryCode} does not use this category's tree; ${known.join(', ') || 'no country'} does.`;
    yield { code: 'NOT_FOUND', path: [...path, 'countries', index, 'countryCode'], message };
  }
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

function buildProducts(products: readonly ProductEntry[], problems: Problem[]): IdMap<Product> {
  const editor = EMPTY_CATALOG.products.edit();
  products.forEach((product, index) => {
    if (product.id !== UNKNOWN_ID && editor.get(product.id)) {
      const message = `The product id ${product.id} is used more than once.`;
      problems.push({ code: 'ALREADY_EXISTS', path: ['products', index, 'id'], message });
    }
    editor.set(product.id, deepFreeze(withoutDefaults(product)));
  });
  return editor.done();
}

/** The entry itself where it has none, since a copy of each of a million takes much memory. */
export function withoutDefaults(entry: ProductEntry): Product {
  const { attributes, prices, isNew, isAvailable } = entry;
  if (attributes?.length !== 0 && prices?.length !== 0 && isNew !== false && !isAvailable) {
    return entry as Product;
  }
  return toProduct(entry as ProductInput);
}
