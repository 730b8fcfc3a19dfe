import { CATEGORY_TEXTS, TEXT_FIELDS } from '../catalog/category-texts.js';
import { NONE } from '../catalog/collections/freeze.js';
import { editionsOf, shownText } from '../catalog/edition.js';
import { shownImage } from '../catalog/image.js';
import { ID_WEIGHT } from '../snapshot/budget.js';
import { keptBy, pickByName } from './arguments.js';
import { CategoryInWindow } from './context.js';
import type { CategoryResolvers } from './generated/resolvers.js';

// A node holds its name and slug, which paths need.
const textResolvers = Object.fromEntries(
  TEXT_FIELDS.filter((field) => CATEGORY_TEXTS[field].rule === 'text').map((field) => [
    field,
    ({ node }: CategoryInWindow) => shownText(node.category, field, node.tree.edition),
  ]),
);

export const categoryResolvers: CategoryResolvers = {
  referenceKey: ({ node }) => node.category.referenceKey,
  ...textResolvers,
  image: ({ node }) => shownImage(node.category.image, node.name, node.tree.edition.locale),
  rootlineIds: ({ node }) => node.rootline.map(({ id }) => id),
  childrenIds: ({ node, window }, _, { view }) =>
    window.listed(view.budget.take(node.children, ID_WEIGHT)).map(({ id }) => id),
  isHidden: ({ node }) => node.isHidden,
  isExcludedFromSearch: ({ node }) => node.config.isExcludedFromSearch,
  supportedFilter: ({ node }) => node.category.supportedFilterGroups,
  shopLevelCustomData: ({ node }) => node.category.customData,
  countryLevelCustomData: ({ node }) => node.config.customData,
  property: ({ node }, { name }, { view }) =>
    view.budget.spendSteps(node.properties.length / 32) ? node.property(name) : null,

  properties: ({ node }, { names }, context) =>
    pickByName(node.properties, ({ key }) => key, names, context).map(
      ({ key, value, ownerId }) => ({ name: key, value, isInherited: ownerId !== node.id }),
    ),

  parent({ node, window }, _, { view }) {
    const parent = window.parent(node);
    return parent && view.budget.spendObjects(1) ? new CategoryInWindow(parent, window) : null;
  },
  ancestors: ({ node, window }, _, context) => context.inWindow(window.ancestors(node), window),
  children(source, { hideEmpty }, context) {
    const { node, window } = source;
    if (!window.reachesBelow(node) || context.view.budget.refusal) return NONE;
    if (hideEmpty == null) return context.children.load(source);
    return context.inWindow(window.keeping(keptBy(hideEmpty, context.view)).children(node), window);
  },

  descendants({ node, window }, { hideEmpty }, context) {
    if (context.view.budget.refusal) return NONE;
    const own = hideEmpty == null ? window : window.keeping(keptBy(hideEmpty, context.view));
    return context.inWindow(own.descendants(node), window);
  },

  alternates({ node, window }, _, { view }) {
    const editions = editionsOf(view.edition.shop);
    if (!view.budget.spendSteps(editions.length)) return NONE;
    return view.budget.take(
      editions.flatMap((edition) => {
        const there = view.snapshot.tree(edition).byId(node.id);
        if (!there || !window.admits(there)) return NONE;
        const { id: shopId, countryCode } = edition.country;
        return { shopId, countryCode, locale: edition.locale, path: there.path };
      }),
    );
  },
};
