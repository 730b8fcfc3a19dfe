import { compileFunction } from 'node:vm';
import * as apollo from '@apollo/client';
import { DEMO } from './support/command.js';
import { gatewayOn } from './support/gateway.js';
import { readPage } from './support/markdown.js';

const { gql } = apollo;

/** The docs' own function, with its imports handed in. */
function documentedCreateClient() {
  const { code } = readPage('docs/queries.md').blocks.find(({ kind }) => kind === 'js');
  const [line, names] = /^import \{ (.*) \} from '@apollo\/client';/.exec(code);
  const imports = names.split(', ');
  const body = code.replace(line, '').replace('export ', 'return ');
  return compileFunction(body, imports)(...imports.map((name) => apollo[name]));
}

const MENU = gql`
  {
    byId(id: 6) {
      id
      name
      children {
        id
      }
    }
  }
`;
const SHALLOW = gql`
  {
    byId(id: 6, depth: 1) {
      id
      children {
        id
      }
    }
  }
`;

let gateway;
let client;
beforeAll(async () => (gateway = await gatewayOn(DEMO)));
afterAll(() => gateway.close());
beforeEach(() => {
  client = documentedCreateClient()({ shopId: 2, locale: 'de_DE', fetch: gateway.fetch });
});

async function menuChildren() {
  const { data } = await client.query({ query: MENU });
  return data.byId.children.map(({ id }) => id);
}

test('the client of the docs reads its country and locale', async () => {
  expect((await client.query({ query: MENU })).data.byId.name).toBe('Damen');
});

test('a second window on a category overwrites its cached children', async () => {
  expect(await menuChildren()).toEqual([7, 9, 10]);
  await client.query({ query: SHALLOW });
  expect(await menuChildren()).toEqual([]);
});

test('a window asked with "no-cache" gets its own answer and leaves the menu alone', async () => {
  await menuChildren();
  const { data } = await client.query({ query: SHALLOW, fetchPolicy: 'no-cache' });
  expect(data.byId.children).toEqual([]);
  expect(await menuChildren()).toEqual([7, 9, 10]);
});

test('selections of different depths share the cache safely', async () => {
  await menuChildren();
  await client.query({
    query: gql`
      {
        roots {
          id
          children {
            id
            children {
              id
            }
          }
        }
      }
    `,
  });
  await client.query({
    query: gql`
      {
        byPath(path: "/damen") {
          id
          path
        }
      }
    `,
  });
  expect(await menuChildren()).toEqual([7, 9, 10]);
});

test('counts under two filters do not overwrite each other', async () => {
  const query = gql`
    query ($maxPrice: SafeInt) {
      productCounts(where: { maxPrice: $maxPrice }) {
        id
        productCount
      }
    }
  `;
  const countsUpTo = async (maxPrice) =>
    (await client.query({ query, variables: { maxPrice } })).data.productCounts;
  const cheap = await countsUpTo(2000);
  expect((await countsUpTo(50_000))[0]).not.toEqual(cheap[0]);
  expect(await countsUpTo(2000)).toEqual(cheap);
});
