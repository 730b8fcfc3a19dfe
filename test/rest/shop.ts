import { SMALL_SHOP } from '../support/small-shop.js';

const product = (id, color, size, price, rest = {}) => ({
  id,
  name: `Product ${id}`,
  attributes: { color: [color], size: [size] },
  prices: price === undefined ? [] : [{ price, oldPrice: 1000 }],
  ...rest,
});

const ADDED = {
  4: {
    supportedFilterGroups: ['color', 'size'],
    productSets: [{ productSetId: 1, includeProductIds: [1, 2, 3, 4] }],
  },
  9: {
    supportedFilterGroups: ['brim', 'color', 'sale'],
    productSets: [{ productSetId: 2, includeProductIds: [3, 5] }],
    properties: [
      { key: 'banner', value: 'hats.png' },
      { key: 'size (cm), inner', value: '58' },
    ],
    customData: { rank: 1 },
    countries: [{ countryCode: 'GB', customData: { rank: 2 }, customSortingKey: 'most:sale' }],
  },
};

/** The small shop, with products in Coats and Hats, and a root whose slug is a number. */
export const STOCKED_SHOP = {
  ...SMALL_SHOP,
  propertyKeys: [{ key: 'banner' }, { key: 'size (cm), inner' }],
  shops: SMALL_SHOP.shops.map((shop) => ({
    ...shop,
    categories: [
      ...shop.categories.map((category) => ({ ...category, ...ADDED[category.id] })),
      { id: 40, name: '2030', isVisible: false },
      { id: 41, name: '6', isVisible: false },
    ],
  })),
  products: [
    product(1, 'red', 'S', 500),
    product(2, 'red', 'M', 1000, { isNew: true }),
    product(3, 'blue', 'S', 2000),
    product(4, 'blue', 'L'),
    product(5, 'green', 'S', 3000),
    product(6, 'black', 'S', 4000),
  ],
};
