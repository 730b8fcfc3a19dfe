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

const COLORS = 'black white grey navy blue red green beige brown pink yellow olive'.split(' ');
const SIZES = 'XS S M L XL XXL'.split(' ');
const GENDERS = ['women', 'men', 'kids'];
const BRANDS = 400;

/**
 * Products 1 to `count`, one at a time, since a million do not fit in one string. Each lies on
 * two of `shelves` shelves; `withProductSets` gives every category one of them.
 */
export function* generateProducts(count, shelves = Math.ceil(count / 20), { hasVariants } = {}) {
  const random = seededRandom(count);
  const pick = (list) => list[random(list.length)];
  for (let id = 1; id <= count; id++) {
    const garment = pick(GARMENTS);
    const price = 499 + 100 * random(200);
    const product = {
      id,
      referenceKey: `SKU-${id}`,
      name: `${pick(QUALITIES)} ${garment} ${id}`,
      attributes: {
        color: [pick(COLORS)],
        size: SIZES.slice(random(3), 4 + random(3)),
        brand: [`brand-${random(BRANDS)}`],
        gender: [pick(GENDERS)],
        shelf: [`shelf-${1 + random(shelves)}`],
        alsoOn: [`shelf-${1 + random(shelves)}`],
      },
      prices: [random(5) === 0 ? { price, oldPrice: price + 1000 } : { price }],
      firstLiveAt: new Date(Date.UTC(2024, 0, 1 + random(900))).toISOString().slice(0, 10),
    };
    yield hasVariants ? withVariants(product) : product;
  }
}

/** Gives each category the products of its shelf, and one in 500 those of a whole brand too. */
export function withProductSets(categories) {
  const having = (name, value) => ({ attributes: [{ name, include: [value] }] });
  return categories.map((category) => ({
    ...category,
    supportedFilterGroups: ['color', 'size', 'brand'],
    productSets: [
      having('shelf', `shelf-${category.id}`),
      having('alsoOn', `shelf-${category.id}`),
      ...(category.id % 500 === 0 ? [having('brand', `brand-${category.id / 500}`)] : []),
    ],
  }));
}

/** The product in four sizes, each with its own price. One variant in eight is sold out. */
export function withVariants({ prices: [price], ...product }) {
  const first = product.id % 3;
  const variants = SIZES.slice(first, first + 4).map((size, at) => ({
    referenceKey: `${product.referenceKey}-${size}`,
    attributes: { size: [size] },
    prices: [{ ...price, price: price.price + 100 * at }],
    ...((product.id * 7 + at) % 8 === 0 && { isAvailable: false }),
  }));
  return { ...product, variants };
}
