import { pino } from 'pino';
import { DEFAULT_SETTINGS } from '../../src/server/settings.js';
import { createStorefront } from '../../src/server/storefront/create-storefront.js';
import { createSubgraphSchema } from '../../src/storefront/subgraph.js';
import { draftCalls } from '../drafts/calls.js';
import { storeFile } from '../support/admin.js';
import { catalogOf } from '../support/gateway.js';
import { storeAt } from '../support/store.js';

const query = `{
  roots { name }
  _entities(representations: [{ __typename: "Category", id: 1 }, { __typename: "Product", id: 7 }]) {
    ... on Category { name }
    ... on Product { categories { name } }
  }
}`;

test('the subgraph shows a draft to its preview token alone, in fields and in entities', async () => {
  const seed = catalogOf([{ id: 1, name: 'Live' }], { products: [{ id: 7, name: 'Shirt' }] });
  const shop = await storeAt(storeFile(), { seed });
  const logger = pino({ level: 'silent' });
  const schema = createSubgraphSchema('Int');
  const storefront = await createStorefront(shop.store, DEFAULT_SETTINGS, logger, schema);
  const ask = (headers = {}) =>
    storefront.handle(storefront.routeFor('/graphql'), {
      method: 'POST',
      url: '/graphql',
      headers: { 'content-type': 'application/json', ...headers },
      body: Buffer.from(JSON.stringify({ query })),
    });
  const showing = (name, categories) => ({
    data: { roots: [{ name }], _entities: [{ name }, { categories }] },
  });

  const draft = await draftCalls(shop).create();
  const productSets = [{ includeProductIds: [7] }];
  await draft.write('categoryUpdate', { id: 1, name: 'Drafted', productSets });
  const preview = { 'x-preview': await draft.token() };
  // The second time, the query is compiled and the live answer is cached.
  for (let time = 0; time < 2; time++) {
    const { body, headers } = await ask(preview);
    expect(JSON.parse(body)).toEqual(showing('Drafted', [{ name: 'Drafted' }]));
    expect(headers['cache-control']).toBe('private, no-store');
    expect(JSON.parse((await ask()).body)).toEqual(showing('Live', []));
  }
  await draft.discard();
  expect((await ask(preview)).status).toBe(401);
  await storefront.close();
});
