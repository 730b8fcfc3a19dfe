import { finishInTurns } from '../catalog/collections/sliced.js';
import { describeLimit } from '../catalog/limits.js';
import { labelsOf } from '../catalog/attributes.js';
import { ROOT } from '../catalog/model.js';
import { quote } from '../catalog/problem.js';
import { usableKeys } from '../catalog/properties.js';
import { findShop, listCategories, siblingsAt, subtrees } from '../catalog/tree.js';
import type { Role } from '../store/roles.js';
import { readHistory } from '../store/tables/history.js';
import {
  badUserInput,
  editionFor,
  readCursor,
  readLocale,
  toPage,
  withinLimit,
} from './arguments.js';
import type { QueryResolvers } from './generated/resolvers.js';
import { attributesOf } from './product-resolvers.js';
import { searchProducts } from './product-search.js';
import { categorySource, productSetSource } from './sources.js';

export const queryResolvers: QueryResolvers = {
  revision: (_, __, { snapshot, draft }) => (draft ?? snapshot).revision,
  viewer: (_, __, { author, role, store }) => ({
    name: author,
    role: role?.toUpperCase() as Uppercase<Role> | undefined,
    canWrite: store !== undefined,
  }),
  shops: (_, __, { snapshot }) => snapshot.catalog.shops,
  category: (_, { id }, { snapshot }) => categorySource(snapshot.catalog, id),
  productSet: (_, { productSetId }, { snapshot }) =>
    productSetSource(snapshot.catalog, productSetId),
  propertyKeys: (_, __, { snapshot }) => usableKeys(snapshot.catalog.propertyKeys),
  attributes: (_, __, { snapshot }) => snapshot.catalog.attributes,
  customDataConfig: (_, { entity }, { snapshot }) =>
    entity === 'shopCategory'
      ? snapshot.catalog.customDataConfigs.shopCategory
      : badUserInput(`Only "shopCategory" has a config, not ${quote(entity)}.`),

  categories(_, { shopKey, filter, first, after }, { snapshot: { catalog }, limits }) {
    if (!findShop(catalog.shops, shopKey)) badUserInput(`There is no shop ${quote(shopKey)}.`);
    const found = listCategories(catalog, shopKey, filter ?? {}, readCursor(after));
    const { nodes, pageInfo } = toPage(
      found,
      withinLimit(limits, 'pageSize', 'first', first),
      ({ id }) => id,
    );
    return { nodes: nodes.map((category) => ({ catalog, category })), pageInfo };
  },

  tree(_, args, { snapshot: { catalog } }) {
    const { shop, country } = editionFor(catalog.shops, args);
    const roots = siblingsAt(catalog, {
      shopKey: shop.key,
      categoryTreeId: country.categoryTreeId,
      parentId: ROOT,
    });
    return subtrees(catalog, roots).map((category) => ({ catalog, category, shop, country }));
  },

  productAttributes(_, { locale }, { snapshot: { catalog } }) {
    if (locale == null) return attributesOf(catalog);
    return attributesOf(catalog).map(({ name, values }) => ({
      name,
      values: labelsOf(catalog, name, readLocale(locale))
        .inDisplayOrder(values.map((value) => ({ value })))
        .map(({ value }) => value),
    }));
  },

  findings: (_, args, { snapshot: { catalog } }) => ({
    catalog,
    ...editionFor(catalog.shops, { ...args, locale: args.locale ?? undefined }),
  }),

  productSearch(_, { term, first }, { snapshot, limits }) {
    if (term.length > limits.nameLength)
      badUserInput(`"term" is too long: ${describeLimit(limits, 'nameLength')}.`);
    const most = withinLimit(limits, 'pageSize', 'first', first);
    return finishInTurns(searchProducts(snapshot.catalog.products, term, most));
  },

  products(_, { ids }, { snapshot, limits }) {
    withinLimit(limits, 'ids', 'ids', ids.length);
    return ids.map((id) => snapshot.catalog.products.get(id));
  },

  async history(_, { categoryId, includeProducts, first, after }, { snapshot, store, limits }) {
    const query = {
      first: withinLimit(limits, 'pageSize', 'first', first) + 1,
      // What was written since this request took its snapshot is not part of its answer.
      beforeRevision: Math.min(readCursor(after) ?? Infinity, snapshot.revision + 1),
      categoryId: categoryId ?? undefined,
      editsOnly: !includeProducts,
    };
    const versions = await store?.transact('read', (sql) => readHistory(sql, query));
    return toPage(versions ?? [], first, ({ revision }) => revision);
  },
};
