import fc from 'fast-check';

// Few words, so that siblings collide and paths pass from one category to another.
const word = fc.constantFrom('A', 'B', 'C', 'a-2');
const slug = word.map((text) => text.toLowerCase());
const countryCode = fc.constantFrom('GB', 'DE', 'DE', 'AT');
const shopKey = fc.constant('ms');
const key = fc.constantFrom('tag', 'tag', 'badge', 'ribbon');
const member = fc.constantFrom('rank', 'rank', 'note');
const path = fc.constantFrom('/a', '/a/b', '/old', '/old');
const productId = fc.integer({ min: 1, max: 3 });
const flag = fc.boolean();
const name = fc.record({ en_GB: word, de_DE: word }, { requiredKeys: ['en_GB'] });
const patch = (text) => fc.record({ de_DE: fc.option(text, { freq: 2 }) });

// These stand for something that exists when the edit is made. `withIds` looks them up.
const some = fc.record({ category: fc.nat(1000) });
const someSet = fc.record({ set: fc.nat(1000) });
const someOrRoot = fc.oneof({ weight: 4, arbitrary: some }, fc.constant(0));
/** Often the first category, which starts with something of every kind to delete. */
const oftenFirst = fc.oneof(some, fc.constant(1));

const productSet = fc.record(
  { includeProductIds: fc.tuple(productId), referencedProductSetId: someSet },
  { requiredKeys: ['includeProductIds'] },
);
const rankRule = fc.record({
  name: fc.constant('rank'),
  type: fc.constant('integer'),
  defaultValue: fc.option(fc.constant(7)),
  rules: fc.record({ required: fc.constantFrom(false, false, true) }),
});

const change = (weight, type, required, optional = {}) => ({
  weight,
  arbitrary: fc
    .record({ ...required, ...optional }, { requiredKeys: Object.keys(required) })
    .map((input) => ({ [type]: input })),
});

const EDITS = [
  change(5, 'categoryCreate', { shopKey, name, parentId: someOrRoot }, { isActive: flag }),
  change(1, 'categoryCreate', { shopKey, name }, { leftSiblingId: someOrRoot }),
  change(5, 'categoryUpdate', { id: some, name: fc.oneof(name, patch(word)) }),
  change(2, 'categoryUpdate', {
    id: some,
    slug: fc.oneof(fc.record({ en_GB: slug }), patch(slug)),
  }),
  change(2, 'categoryUpdate', { id: some, productSets: fc.array(productSet, { maxLength: 2 }) }),
  change(1, 'categoryUpdate', { id: some, pinnedProductIds: fc.array(productId) }),
  change(6, 'categoryMove', { id: some, parentId: someOrRoot }),
  change(2, 'categoryMove', { id: some, leftSiblingId: someOrRoot }, { parentId: someOrRoot }),
  change(1, 'categoriesReorder', { ids: fc.record({ siblingsOf: some }) }),
  change(1, 'categoryMerge', { id: some, targetId: some }),
  change(2, 'categoryDelete', { id: some }, { redirectToId: some }),
  change(
    3,
    'categoryCountryUpdate',
    { id: some, countryCode, isActive: flag },
    { withDescendants: flag },
  ),
  change(2, 'categoryCountryUpdate', { id: some, countryCode, name: fc.option(word) }),
  change(1, 'categoryPropertySet', { id: some, countryCode, key, value: word }),
  change(1, 'categoryPropertyDelete', { id: oftenFirst, countryCode, key }),
  change(
    1,
    'categoryCustomDataSet',
    { id: some, key: member, value: fc.constantFrom(1, 2, 'high') },
    { countryCode },
  ),
  change(1, 'categoryCustomDataDelete', { id: oftenFirst }, { key: member, countryCode }),
  change(1, 'categoryFormerPathAdd', { id: some, path }),
  change(1, 'categoryFormerPathDelete', { id: oftenFirst, path }),
  change(1, 'productSetUnlink', { reference: fc.nat(1000), copyConditions: flag }),
  change(1, 'propertyKeyCreate', { key }, { isInheritable: flag }),
  change(1, 'propertyKeyUpdate', { key }, { newKey: key, isInheritable: flag }),
  change(1, 'propertyKeyDelete', { key }),
  change(1, 'customDataConfigSet', { properties: fc.tuple(rankRule) }),
  change(1, 'customDataConfigDelete', {}),
  change(1, 'attributeSet', { name: fc.constant('size'), label: patch(word) }),
  change(1, 'attributeDelete', { name: fc.constant('size') }),
  change(1, 'shopCreate', { key: fc.constantFrom('outlet', 'outlet', 'ms'), name: word }),
  change(
    1,
    'shopUpdate',
    { key: fc.constantFrom('ms', 'outlet') },
    { name: word, priceGroupKey: fc.option(word, { freq: 2 }) },
  ),
  change(1, 'shopCountryCreate', {
    shopKey,
    countryCode: fc.constant('AT'),
    defaultLanguageCode: fc.constant('de_AT'),
  }),
  change(
    1,
    'shopCountryUpdate',
    { shopKey, countryCode },
    { url: fc.option(word, { freq: 2 }), currencyCode: fc.constantFrom('EUR', 'GBP') },
  ),
  change(2, 'shopCountryCopyConfig', { shopKey, countryCode, fromCountryCode: countryCode }),
];

/** Any change that leaves products alone. */
export const anyEdit = fc.oneof(...EDITS);

export const anyChange = fc.oneof(
  ...EDITS,
  change(1, 'productsUpsert', {
    products: fc.tuple(
      fc
        .record({ id: productId, name: word })
        .map((each) => ({ ...each, referenceKey: `P${each.id}` })),
    ),
  }),
  change(1, 'offersUpdate', {
    offers: fc.tuple(
      fc.record({ referenceKey: productId.map((id) => `P${id}`), isAvailable: fc.boolean() }),
    ),
  }),
  change(1, 'productsDelete', { ids: fc.tuple(productId) }),
);

/** Two branches, a chain of references, and something of every other kind. */
export const START = [
  ...[0, 1, 2, 0, 4, 4].map((parentId, index) => ({
    categoryCreate: { shopKey: 'ms', parentId, name: { en_GB: 'ABC'[index % 3] } },
  })),
  ...[2, 5, 6].map((id, index) => ({
    categoryUpdate: {
      id,
      productSets: [{ includeProductIds: [index + 1], referencedProductSetId: index || null }],
    },
  })),
  { propertyKeyCreate: { key: 'tag' } },
  { attributeSet: { name: 'size', label: { en_GB: 'A' } } },
  { propertyKeyCreate: { key: 'badge' } },
  { customDataConfigSet: { properties: [{ name: 'rank', type: 'integer' }] } },
  { categoryPropertySet: { id: 1, countryCode: 'DE', key: 'tag', value: 'A' } },
  { categoryCustomDataSet: { id: 1, key: 'rank', value: 1 } },
  { categoryCountryUpdate: { id: 3, countryCode: 'DE', name: 'B' } },
  { categoryFormerPathAdd: { id: 1, path: '/old' } },
];

const UNKNOWN = 999;

/** Puts in the ids that the picks stand for. `categories` is in tree order. */
export function withIds(changes, categories) {
  const sets = categories.flatMap(({ productSets }) => productSets);
  const referring = sets.filter((set) => set.referencedProductSetId);
  const at = (list, pick) => list[pick % list.length];
  return JSON.parse(JSON.stringify(changes), (_, value) => {
    const { category, set, siblingsOf, reference, ...rest } = value ?? {};
    if (category !== undefined) return at(categories, category)?.id ?? UNKNOWN;
    if (set !== undefined) return at(sets, set)?.productSetId ?? UNKNOWN;
    if (reference !== undefined) {
      const { productSetId = UNKNOWN, referencedProductSetId = UNKNOWN } =
        at(referring, reference) ?? {};
      return { productSetId: referencedProductSetId, productSetIds: [productSetId], ...rest };
    }
    if (siblingsOf === undefined) return value;
    const parentId = categories.find(({ id }) => id === siblingsOf)?.parentId;
    const siblings = categories.filter((each) => each.parentId === parentId);
    return siblings.length > 0 ? siblings.map(({ id }) => id).reverse() : [UNKNOWN];
  });
}
