import { readFileSync } from 'node:fs';
import { adminRest, read } from '../rest/clients.js';
import { serveStore, storeFile } from '../support/admin.js';
import { serve } from '../support/command.js';
import { corpusFile } from '../support/corpus.js';
import { fileWith } from '../support/small-shop.js';

const parse = (file) => JSON.parse(readFileSync(file, 'utf8'));
const sample = (name) => parse(corpusFile(`scayle/admin-bodies/${name}.json`));

test('the request that was recorded gives the recording back', async () => {
  const file = corpusFile('scayle/about-you-women.json');
  const asServed = (node) => ({
    ...node,
    properties: node.properties.map(({ name, value }) => ({ name, value: String(value) })),
    children: node.children.map(asServed),
  });
  const server = await serve([file, '--locale', 'de_DE']);
  const { body } = await read(await fetch(`${server.url}/v1/categories?ids=20201,20204`));
  expect(body).toMatchObject(parse(file).map(asServed));
});

test("the bodies of SCAYLE's admin SDK are taken, and its answers are given", async () => {
  const empty = fileWith({
    shops: [
      { key: 'first', countries: [{ id: 7, countryCode: 'AT', defaultLanguageCode: 'de_AT' }] },
    ],
  });
  const rest = adminRest(await serveStore(storeFile(), [empty]));
  const send = async (route, sent, status = 201) => {
    const answer = await rest(route, sent);
    expect([answer.status, answer.body?.errors]).toEqual([status, undefined]);
    return answer.body;
  };
  for (const [route, name] of [
    ['POST /shops', 'ShopCreateRequest'],
    ['POST /shops/ms/countries', 'ShopCountryCreateRequest'],
  ]) {
    expect(await send(route, sample(name))).toMatchObject(sample(name));
  }

  const [{ id: keyId, ...key }] = sample('ShopCategoryPropertyKeyAllResponse').entities;
  expect(await send('POST /shop-category-property-keys', key)).toEqual({ id: keyId, ...key });

  const config = sample('CustomDataConfigCreateRequest');
  expect(await send('POST /custom-data-configs/shopCategory', config)).toEqual(config);
  const { name, ...inCountry } = sample('ShopCategoryCreateRequest');
  const created = await send('POST /shops/ms/categories', { name, ...inCountry });
  expect(created).toMatchObject({
    name,
    countries: [inCountry],
    customData: { test: 'default value' },
  });
  const answered = sample('ShopCategoryCreateResponse');
  expect(Object.keys(created)).toEqual(Object.keys(answered));
  expect(Object.keys(created.countries[0])).toEqual(
    expect.arrayContaining(Object.keys(answered.countries[0])),
  );
  await send('DELETE /custom-data-configs/shopCategory', undefined, 204);

  const route = `/shops/ms/countries/DE/categories/${created.id}`;
  const country = sample('ShopCategoryUpdateOrCreateCountryResponse');
  expect(await send(`POST ${route}`, country, 200)).toEqual({
    ...country,
    ...{ shopCountryId: 8, path: '/meine-shop-kategorie', isExcludedFromSearch: false },
  });

  const properties = sample('ShopCategoryAllPropertiesResponse');
  await send(`DELETE ${route}/properties/myKey`, undefined, 204);
  await send(`POST ${route}/properties`, properties.entities[0], 200);
  expect(await send(`GET ${route}/properties`, undefined, 200)).toMatchObject(properties);
});
