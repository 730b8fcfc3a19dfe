import fc from 'fast-check';
import { serve } from '../support/command.js';
import { randomCatalog, randomFilter } from '../support/random-products.js';
import { fileWith } from '../support/small-shop.js';
import { read } from './clients.js';

const FIELDS = `id path name slug description parentId rootlineIds childrenIds properties { name value }
  isHidden depth supportedFilter shopLevelCustomData countryLevelCustomData`;
/** Deep enough for the ten categories of a random catalog. */
const nested = (field, levels = 10) =>
  levels ? `${field} { ...Own ${nested(field, levels - 1)} }` : '';
const CATEGORIES = `query ($id: Int!, $ids: [Int!]!, $path: [String!]!, $depth: Int, $hidden: Boolean) {
  roots(depth: $depth, includeHidden: $hidden) { ...Around }
  byId(id: $id, depth: $depth, includeHidden: $hidden) { ...Around }
  byPath(path: $path, depth: $depth, includeHidden: $hidden) { ...Around }
  byIds(ids: $ids, depth: $depth) { ...Around }
}
fragment Around on Category { ...Own ${nested('parent')} ${nested('children')} }
fragment Own on Category { ${FIELDS} }`;

const FILTERS = `query ($id: Int!, $where: ProductFilter, $notSale: ProductFilter, $old: ProductFilter, $priced: ProductFilter) {
  productCounts(where: $where) { id productCount }
  byId(id: $id, includeHidden: true) {
    filters(where: $where) {
      attributes { name values { value productCount } } price { min max } saleCount newCount
    }
    notSale: productCount(where: $notSale) old: productCount(where: $old) priced: productCount(where: $priced)
  }
}`;

/** Each random catalog becomes a shop of one server, with ids of its own. They share products. */
function asShop({ shops: [{ countries, categories }] }, index) {
  const shift = (id) => id && id + 100 * index;
  return {
    key: `shop-${index}`,
    countries: countries.map((country) => ({ ...country, id: shift(country.id) })),
    categories: categories.map((category) => ({
      ...{ ...category, id: shift(category.id), parentId: shift(category.parentId) },
      name: `Category ${shift(category.id)}`,
      productSets: category.productSets.map((set) => ({
        ...{ ...set, productSetId: shift(set.productSetId) },
        referencedProductSetId: shift(set.referencedProductSetId),
      })),
    })),
  };
}

const catalogs = fc.sample(randomCatalog, { seed: 6, numRuns: 25 });
const shops = catalogs.map(asShop);
const [{ products }] = catalogs.toSorted((a, b) => b.products.length - a.products.length);
const categories = new Map(shops.flatMap((shop) => shop.categories.map((each) => [each.id, each])));
const pathOf = (id) => (id ? `${pathOf(categories.get(id).parentId)}/category-${id}` : '');

const questions = fc.constantFrom(...shops).chain((shop) => {
  const oneOf = (items) => fc.constantFrom(...items.map(({ id }) => id));
  const id = fc.oneof(
    { arbitrary: oneOf(shop.categories), weight: 9 },
    oneOf([...categories.values()]),
  );
  return fc.record({
    shopId: oneOf(shop.countries),
    id,
    ids: fc.array(id, { maxLength: 4 }),
    depth: fc.option(fc.integer({ min: 1, max: 3 }), { nil: undefined, freq: 2 }),
    hidden: fc.boolean(),
    where: randomFilter,
  });
});

const search = (parameters) =>
  new URLSearchParams(Object.entries(parameters).filter(([, value]) => value !== undefined));
const withoutNullParents = (data) =>
  JSON.parse(JSON.stringify(data), (key, value) =>
    key === 'parent' && !value ? undefined : value,
  );

async function compareCategories({ get, ask }, { id, ids, depth, hidden }) {
  const path = pathOf(id);
  const expected = withoutNullParents(await ask(CATEGORIES, { id, ids, path, depth, hidden }));
  const options = { with: 'parents,descendants', depth, showHidden: hidden };
  expect({
    roots: await get('categories', options),
    byId: await get(`categories/${id}`, options),
    byPath: await get(`categories${path}`, options),
    byIds: await get('categories', { ...options, ids: ids.join() }),
  }).toEqual({ ...expected, byIds: expected.byIds.filter(Boolean) });
  return expected.byId !== null;
}

async function compareFilters({ get, ask }, { id, where: wanted }) {
  // A URL has one place for each attribute, and a client knows only the values that it was shown.
  const parameters = {};
  const attributes = [];
  for (const filter of await get('filters')) {
    const condition = wanted.attributes.find(({ name }) => name === filter.slug);
    if (!condition) continue;
    const [include, exclude] = [condition.include, condition.exclude].map((values) =>
      filter.values.filter(({ value }) => values?.includes(value)),
    );
    parameters[`filters[${filter.slug}]`] = include.map((each) => each.id).join();
    parameters[`filters:not[${filter.id}]`] = exclude.map((each) => each.id).join();
    const texts = (values) => values.map(({ value }) => value);
    attributes.push({ name: filter.slug, include: texts(include), exclude: texts(exclude) });
  }
  const where = { ...wanted, attributes };
  for (const name of ['minPrice', 'maxPrice', 'isNew'])
    parameters[`filters[${name}]`] = where[name];
  parameters['filters[sale]'] = where.isSale;

  const { productCounts, byId } = await ask(FILTERS, {
    ...{ id, where, notSale: { ...where, isSale: false }, old: { ...where, isNew: false } },
    priced: { ...where, minPrice: 0, maxPrice: null },
  });
  expect(await get('filters/categoryIds/values', parameters)).toEqual(productCounts);
  if (!byId) return false;
  const { filters, notSale, old, priced } = byId;
  const noAndYes = (no, yes) => [
    { name: false, productCount: no },
    { name: true, productCount: yes },
  ];
  expect(await get('filters', { ...parameters, 'filters[category]': id })).toMatchObject([
    ...filters.attributes,
    { name: 'prices', values: filters.price ? [{ ...filters.price, productCount: priced }] : [] },
    { name: 'sale', values: noAndYes(notSale, filters.saleCount) },
    { name: 'isNew', values: noAndYes(old, filters.newCount) },
  ]);
  return filters.attributes.some(({ values }) => values.length > 0);
}

test('REST and GraphQL agree on random catalogs', async () => {
  const server = await serve([fileWith({ shops, products })]);
  const met = { categories: 0, facets: 0 };
  const agree = fc.asyncProperty(questions, async ({ shopId, ...question }) => {
    const apis = {
      async ask(query, variables) {
        const { data, errors } = await server.query(query, variables, { 'x-shop-id': shopId });
        expect(errors).toBeUndefined();
        return data;
      },
      async get(path, parameters) {
        const url = `${server.url}/v1/${path}?${search({ ...parameters, shopId })}`;
        const { status, body } = await read(await fetch(url));
        return status === 404 ? null : body;
      },
    };
    met.categories += await compareCategories(apis, question);
    met.facets += await compareFilters(apis, question);
  });
  await fc.assert(agree, { seed: 6, numRuns: 120 });
  // Agreeing on nothing would be easy.
  expect(met.categories).toBeGreaterThan(60);
  expect(met.facets).toBeGreaterThan(15);
});
