import { CATEGORY_TEXTS, TEXT_FIELDS } from '../catalog/category-texts.js';
import { groupBy } from '../catalog/collections/group-by.js';
import {
  configIn,
  type Edition,
  shownName,
  shownText,
  textInLanguage,
} from '../catalog/edition.js';
import { type Category, ROOT } from '../catalog/model.js';
import {
  ownKinds,
  type ProductSetKind,
  productSetsOf,
  referenceResolver,
} from '../catalog/product-sets.js';
import { languageOf } from '../catalog/text/locale.js';
import { siblingsAt, subtrees } from '../catalog/tree.js';
import { listProducts } from '../products/listing.js';
import { RowSet } from '../products/row-set.js';
import { withinLimit } from './arguments.js';
import type { Finding, FindingsResolvers } from './generated/resolvers.js';
import { offeredIn } from './product-resolvers.js';
import type { FindingsSource } from './sources.js';

const SEO_FIELDS = TEXT_FIELDS.filter((field) => 'seoKey' in CATEGORY_TEXTS[field]);

/** Gives those of a tree's categories that have the finding, in their order. */
type Find = (categories: Category[], source: FindingsSource, day: number) => Category[];

const FINDINGS: Record<Finding, Find> = {
  EMPTY(categories, source, day) {
    const offered = offeredIn(source, day);
    const stocked = new Set<number>();
    // Backwards through tree order, children come before their parent.
    for (const category of categories.toReversed()) {
      if (stocked.has(category.id) || offered.count(offered.assortment.membersOf(category)) > 0) {
        stocked.add(category.id).add(category.parentId);
      }
    }
    return categories.filter(({ id }) => !stocked.has(id));
  },

  UNTRANSLATED: (categories, source) =>
    categories.filter(
      (category) =>
        languageOf(shownName(category, source).locale) !== languageOf(source.locale) ||
        (Object.values(category.description).some(Boolean) &&
          !textInLanguage(category.description, source.locale)),
    ),

  NO_SEO_TEXT: (categories, source) =>
    categories.filter((category) =>
      SEO_FIELDS.some((field) => !shownText(category, field, source)),
    ),

  NO_IMAGE: (categories) => categories.filter(({ image }) => !image),

  TWIN(categories, source) {
    const twins = new Set(twinsAmong(categories, source));
    return categories.filter((category) => twins.has(category));
  },

  UNMATCHED_SET(categories, source, day) {
    const offered = offeredIn(source, day);
    const kindOf = referenceResolver<ProductSetKind>(
      productSetsOf(source.catalog.categories),
      { noTarget: 'criteria', cycle: 'criteria' },
      (set, targetKind) => ownKinds(set)[0] ?? targetKind,
    );
    return categories.filter(({ productSets }) =>
      productSets.some(
        (set) =>
          kindOf(set) !== 'exclude' && offered.count(offered.assortment.membersOfSets([set])) === 0,
      ),
    );
  },
};

export const findingsResolvers: FindingsResolvers = {
  categoryIds: (source, { finding }, { day }) =>
    FINDINGS[finding](categoriesOf(source), source, day).map(({ id }) => id),
  strayProductCount: (source, _, { day }) => strayProducts(source, day, 0).totalCount,
  strayProducts: (source, { first }, { day, limits }) =>
    strayProducts(source, day, withinLimit(limits, 'pageSize', 'first', first)).products,
};

function categoriesOf({ catalog, shop, country: { categoryTreeId } }: FindingsSource): Category[] {
  const roots = siblingsAt(catalog, { shopKey: shop.key, categoryTreeId, parentId: ROOT });
  return subtrees(catalog, roots);
}

function strayProducts(source: FindingsSource, day: number, first: number) {
  const offered = offeredIn(source, day);
  const { assortment } = offered;
  const placed = categoriesOf(source)
    .filter((category) => configIn(category, source.country.countryCode).isActive)
    .map((category) => assortment.membersOf(category));
  const strays = assortment.allProducts.without(RowSet.union(placed));
  return listProducts(offered, strays, { sort: 'ID', pinnedIds: [], first });
}

/** The same for siblings whose names a shopper cannot tell apart. */
export function twinKey(category: Category, edition: Edition): string {
  return `${category.parentId} ${shownName(category, edition).text.normalize().toLowerCase()}`;
}

export function twinsAmong(categories: Iterable<Category>, edition: Edition): Category[] {
  const groups = groupBy(categories, (category) => twinKey(category, edition));
  return [...groups.values()].filter((group) => group.length > 1).flat();
}
