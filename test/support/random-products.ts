import fc from 'fast-check';
import { catalogOf } from './gateway.js';

export const TODAY = Math.floor(Date.UTC(2030, 5, 15) / 86_400_000);
export const dateOf = (day) => new Date(day * 86_400_000).toISOString().slice(0, 10);

const some = (fields, requiredKeys = []) => fc.record(fields, { requiredKeys });
const often = (usual, rare) => fc.oneof({ arbitrary: usual, weight: 3 }, rare);
const rarely = (arbitrary) => often(fc.constant(undefined), arbitrary);
const upTo = (maxLength, item) => fc.array(item, { maxLength, size: 'max' });

// Brands are rare enough for lists, and the rest common enough for bitmaps.
const VALUES = {
  color: ['red', 'blue', 'green'],
  size: ['S', 'M'],
  brand: Array.from({ length: 40 }, (_, index) => `b${index}`),
};
const NAMES = Object.keys(VALUES);
const valuesOf = (name, most = 2) => upTo(most, fc.constantFrom(...VALUES[name]));
const attributes = some(Object.fromEntries(NAMES.map((name) => [name, valuesOf(name)])));
const condition = fc.constantFrom(...NAMES).chain((name) =>
  fc.record({
    name: fc.constant(name),
    include: valuesOf(name, 3),
    exclude: rarely(valuesOf(name)),
  }),
);

export const productId = fc.integer({ min: 1, max: 200 });
// The index scans prices as 32-bit numbers where it can.
const amount = often(
  fc.integer({ min: 0, max: 6 }),
  fc.constantFrom(2 ** 31 - 2, 2 ** 31 - 1, 2 ** 31, 2 ** 40),
);
const price = some(
  { countryCode: rarely(fc.constantFrom('GB', 'DE')), price: amount, oldPrice: amount },
  ['price'],
);
export const randomPrices = fc.uniqueArray(price, {
  maxLength: 2,
  selector: ({ countryCode }) => countryCode,
});
const variant = some({ attributes, prices: randomPrices, isAvailable: rarely(fc.boolean()) });
/** Its key is `P7`, and those of its variants are `P7-0` and so on. */
const withKeys = ({ variants, ...product }) => ({
  ...product,
  referenceKey: `P${product.id}`,
  variants: variants?.map((each, at) => ({ ...each, referenceKey: `P${product.id}-${at}` })),
});

export const randomOffer = some(
  {
    referenceKey: fc
      .tuple(productId, fc.constantFrom('', '-0', '-1', '-2'))
      .map((parts) => `P${parts.join('')}`),
    prices: randomPrices,
    isAvailable: fc.boolean(),
  },
  ['referenceKey'],
);

export const randomProduct = some(
  {
    id: productId,
    name: fc.constant('Product'),
    attributes,
    master: rarely(some({ attributes })),
    prices: randomPrices,
    isNew: rarely(fc.boolean()),
    isAvailable: rarely(fc.boolean()),
    firstLiveAt: fc.integer({ min: TODAY - 32, max: TODAY - 24 }).map(dateOf),
    variants: upTo(4, variant),
  },
  ['id', 'name', 'attributes', 'prices'],
).map(withKeys);

const ids = upTo(12, productId);
const priceRules = fc.uniqueArray(
  some({ countryCode: fc.constantFrom('GB', 'DE'), min: fc.nat(3), max: amount }),
  { maxLength: 2, selector: ({ countryCode }) => countryCode },
);
const criteria = some({
  isNew: rarely(fc.boolean()),
  attributes: upTo(2, condition),
  prices: priceRules,
});
const set = fc.record({
  own: fc.oneof(
    { arbitrary: fc.tuple(fc.constant('criteria'), criteria), weight: 2 },
    fc.tuple(fc.constant('include'), some({ includeProductIds: ids })),
    fc.tuple(fc.constant('exclude'), some({ excludeProductIds: upTo(80, productId) })),
  ),
  refersTo: fc.option(fc.nat(), { freq: 2 }),
});
const category = fc.record({
  parent: fc.nat(),
  sets: upTo(3, set),
  isVisible: rarely(fc.boolean()),
  countries: rarely(fc.constant([{ countryCode: 'DE', isActive: false }])),
  properties: rarely(
    fc.constantFrom('Sale', 'NoSale', '').map((value) => [{ key: 'sale', value }]),
  ),
  pinnedProductIds: fc.uniqueArray(productId, { maxLength: 30, size: 'max' }),
  supportedFilterGroups: fc.shuffledSubarray(NAMES),
});

/** A set refers only to an earlier one of its kind, so every catalog is valid. */
function linkUp(drafts) {
  const idsByKind = { criteria: [], include: [], exclude: [] };
  let lastSetId = 0;
  return drafts.map(({ parent, sets, ...rest }, index) => ({
    ...rest,
    id: index + 1,
    parentId: parent % (index + 1),
    name: `Category ${index + 1}`,
    productSets: sets.map(({ own: [kind, conditions], refersTo }) => {
      const earlier = idsByKind[kind];
      const target = refersTo === null ? undefined : earlier[refersTo % earlier.length];
      earlier.push(++lastSetId);
      return { ...conditions, productSetId: lastSetId, referencedProductSetId: target };
    }),
  }));
}

export const randomCatalog = fc
  .tuple(
    fc.array(category, { minLength: 1, maxLength: 10, size: 'max' }),
    fc.uniqueArray(randomProduct, { maxLength: 150, size: 'max', selector: ({ id }) => id }),
    // The index takes other paths while no product has variants.
    often(fc.constant(true), fc.constant(false)),
  )
  .map(([drafts, all, hasVariants]) => {
    const products = hasVariants ? all : all.map((each) => ({ ...each, variants: undefined }));
    return JSON.parse(JSON.stringify(catalogOf(linkUp(drafts), { products })));
  });

export const randomFilter = fc.record({
  minPrice: rarely(amount),
  maxPrice: rarely(amount),
  isSale: rarely(fc.boolean()),
  isNew: rarely(fc.boolean()),
  attributes: upTo(2, condition),
});
