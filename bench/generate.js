// Seeded catalogs of any size, as format 1 data.

export function seededRandom(seed) {
  let state = seed;
  return (below) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * below);
  };
}

const QUALITIES = 'Casual Formal Summer Winter Classic Outdoor Knitted Organic Slim Vintage'.split(
  ' ',
);
const GARMENTS = 'Shirts Dresses Jackets Boots Jeans Scarves Skirts Coats Bags Sandals Hats'.split(
  ' ',
);
const CHILDREN_PER_PARENT = 8;

/** One root with eight children a category, so every size has the same shape. */
export function generateCategories(count) {
  return Array.from({ length: count }, (_, index) => ({
    id: index + 1,
    parentId: index === 0 ? 0 : Math.floor((index - 1) / CHILDREN_PER_PARENT) + 1,
    name: `${QUALITIES[index % QUALITIES.length]} ${GARMENTS[index % GARMENTS.length]} ${index + 1}`,
  }));
}

export function catalogOf(categories, rest = {}) {
  const countries = [
    { id: 1, countryCode: 'GB', defaultLanguageCode: 'en_GB', currencyCode: 'GBP' },
  ];
  return { formatVersion: 1, shops: [{ key: 'bench', countries, categories }], ...rest };
}
