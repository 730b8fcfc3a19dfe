import { currencyDigitsOf } from '../catalog/currency.js';
import { editionsOf } from '../catalog/edition.js';
import type { CategoryNode } from '../snapshot/category-node.js';
import { categoryPage, readCategoryCursor } from '../snapshot/category-page.js';
import { searchTree } from '../snapshot/search/search.js';
import { versionOn } from '../snapshot/shop-view.js';
import { Window, type WindowOptions } from '../snapshot/window.js';
import { badUserInput, pageSize, windowOptions } from './arguments.js';
import { CategoryInWindow } from './context.js';
import type { QueryResolvers, ShopResolvers } from './generated/resolvers.js';

const DEFAULT_SEARCH_RESULTS = 10;
const DEFAULT_CATEGORIES = 1000;
const PATH_CHARACTERS_PER_SCAN = 2000;

function openWindowOn(
  node: CategoryNode | undefined,
  options: WindowOptions,
): CategoryInWindow | null {
  if (!node) return null;
  const window = new Window(node.depth, options);
  return window.admits(node) ? new CategoryInWindow(node, window) : null;
}

export const queryResolvers: QueryResolvers = {
  roots(_, args, context) {
    const window = new Window(1, windowOptions(args, context.view));
    return context.inWindow(window.listed(context.view.tree.roots), window);
  },
  byId: (_, args, { view }) => openWindowOn(view.tree.byId(args.id), windowOptions(args, view)),
  byPath(_, args, { view }) {
    const options = windowOptions(args, view);
    const path = args.path.join('/');
    // A variable can put one very long path into many fields.
    view.budget.spendScans(Math.floor(path.length / PATH_CHARACTERS_PER_SCAN));
    return view.budget.refusal ? null : openWindowOn(view.tree.byPath(path), options);
  },
  byReferenceKey: (_, args, { view }) =>
    openWindowOn(view.tree.byReferenceKey(args.key), windowOptions(args, view)),
  byIds(_, args, { view }) {
    const options = windowOptions(args, view);
    view.budget.allows('ids', args.ids.length, `"ids" has ${args.ids.length} entries`);
    return view.budget.take(args.ids).map((id) => openWindowOn(view.tree.byId(id), options));
  },
  search(_, { term, first, loose }, context) {
    const { view } = context;
    const most = pageSize(first ?? DEFAULT_SEARCH_RESULTS, context);
    view.budget.allows('nameLength', term.length, '"term" is too long');
    const found = searchTree(view, term, { first: most, isLoose: loose ?? false });
    return context.inWindow(found, new Window(1));
  },
  categories(_, { first, after }, context) {
    const cursor = after == null ? undefined : readCategoryCursor(after);
    if (after != null && !cursor) throw badUserInput('"after" is not a cursor of "categories".');
    const page = categoryPage(
      context.view.tree,
      pageSize(first ?? DEFAULT_CATEGORIES, context),
      cursor,
    );
    return { ...page, nodes: context.inWindow(page.nodes, new Window(1)) };
  },
  shop: (_, __, { view }) => view.edition,
  shops: (_, __, { view }) =>
    view.budget.take(
      view.snapshot.catalog.shops
        .flatMap(editionsOf)
        .filter(({ locale, country }) => locale === country.defaultLanguageCode),
    ),
  productCounts: (_, { where, includeDescendants }, { view, products }, info) =>
    view.budget.take(products.query(where, info).countAll(includeDescendants ?? false)),
};

export const shopResolvers: ShopResolvers = {
  shopId: ({ country }) => country.id,
  shopKey: ({ shop }) => shop.key,
  countryCode: ({ country }) => country.countryCode,
  locale: ({ locale }) => locale,
  locales: ({ country }) => country.supportedLanguageCodes,
  currencyCode: ({ country }) => country.currencyCode,
  currencyDigits: ({ country }) => currencyDigitsOf(country),
  version: (_, __, { view }) => versionOn(view.snapshot, view.day),
  revision: (_, __, { view }) => view.snapshot.revision,
};
