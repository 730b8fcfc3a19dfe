import { pino } from 'pino';
import { createStorefront } from '../../src/server/storefront/create-storefront.js';
import { DEFAULT_SETTINGS } from '../../src/server/settings.js';
import { createStorefrontSchema } from '../../src/storefront/schema.js';
import { storeFile } from '../support/admin.js';
import { catalogOf } from '../support/gateway.js';
import { SMALL_SHOP } from '../support/small-shop.js';
import { storeAt } from '../support/store.js';

const schema = createStorefrontSchema();

/** A new SQLite store, with the admin API and a caching storefront on it. */
export async function openShop(seed = SMALL_SHOP, options = {}) {
  const shop = await storeAt(storeFile(), { seed, ...options });
  const logger = pino({ level: 'silent' });
  let storefront;

  async function read(query, search = '') {
    storefront ??= await createStorefront(shop.store, DEFAULT_SETTINGS, logger, schema);
    const request = {
      method: 'POST',
      url: `/graphql${search}`,
      headers: { 'content-type': 'application/json' },
      body: Buffer.from(JSON.stringify({ query })),
    };
    const reply = await storefront.handle(storefront.routeFor(request.url), request);
    const { data, errors } = JSON.parse(reply.body.toString());
    expect(errors).toBeUndefined();
    return data;
  }

  return {
    ...shop,
    read,
    shown: async (id, fields, search) =>
      (await read(`{ byId(id: ${id}) { ${fields} } }`, search)).byId,
    stored: async (id, fields) =>
      (await shop.data(`{ category(id: ${id}) { ${fields} } }`)).category,
    async create(input, fields = 'id') {
      const select = `category { ${fields} }`;
      return (await shop.write('categoryCreate', { shopKey: 'ms', ...input }, { select })).category;
    },
    /** The errors of a write, as `CODE at input.field`. The catalog must not have changed. */
    async refusal(mutation, input, writeOptions) {
      const before = shop.store.snapshot;
      const { errors } = await shop.attempt(mutation, input, writeOptions);
      expect(shop.store.snapshot.version).toBe(before.version);
      return errors.map(({ code, field }) => `${code} at ${field.join('.')}`).join(', ');
    },
    async productIds(id) {
      const { byId } = await read(`{ byId(id: ${id}) { products { nodes { id } } } }`);
      return byId.products.nodes.map((product) => product.id);
    },
  };
}

export const IN_GERMANY = '?shopId=2';

/** Categories from lines such as `Bikes > Parts`, with ids from 1 in order of first mention. */
export function outline(...lines) {
  const categories = new Map();
  for (const line of lines) {
    line.split(' > ').reduce((parentId, name) => {
      const key = `${parentId}/${name}`;
      if (!categories.has(key)) categories.set(key, { id: categories.size + 1, parentId, name });
      return categories.get(key).id;
    }, 0);
  }
  return catalogOf([...categories.values()]);
}

/** Products 1 to 6: the odd ones are red, 3 to 6 are new, and 5 and 6 are reduced. */
export const PRODUCTS = [1, 2, 3, 4, 5, 6].map((id) => ({
  id,
  name: `Product ${id}`,
  attributes: { color: [id % 2 ? 'red' : 'blue'] },
  isNew: id >= 3,
  prices: [{ price: 1000, oldPrice: id >= 5 ? 2000 : undefined }],
}));

/** Root categories with ids from 1, each with one product set. */
export function withSets(...sets) {
  const categories = sets.map((set, index) => ({
    id: index + 1,
    name: `Shelf ${index + 1}`,
    productSets: [{ productSetId: index + 1, ...set }],
  }));
  return catalogOf(categories, { products: PRODUCTS });
}
