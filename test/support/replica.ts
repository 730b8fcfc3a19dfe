import { AUTHORIZED, serveStore } from './admin.js';
import { eventually } from './command.js';

const CREATE = `mutation ($name: LocalizedText!) {
  categoryCreate(input: { shopKey: "ms", name: $name }) { revision category { id } errors { message } }
}`;

/** A `rootline serve` process on a store, with what the tests here ask of one. */
export async function startReplica(address, args = [], env = {}) {
  const server = await serveStore(address, args, env);
  const replica = {
    ...server,
    shop: async () => (await server.query('{ shop { revision version } }')).data.shop,
    rootNames: async () =>
      (await server.query('{ roots { name } }')).data.roots.map(({ name }) => name),
    statusOf: async (path) => (await fetch(server.url + path)).status,
    reaches: (revision) =>
      eventually(async () => expect((await replica.shop()).revision).toBe(revision)),

    /** Creates a root. It gives the status, with the payload or else the first error. */
    async create(name, key) {
      const headers = { ...AUTHORIZED, ...(key && { 'idempotency-key': key }) };
      const body = { query: CREATE, variables: { name } };
      const response = await server.post('/admin/graphql', body, headers);
      const { data, errors } = JSON.parse(await response.text());
      const error = errors && { code: errors[0].extensions.code, message: errors[0].message };
      return { status: response.status, ...data?.categoryCreate, ...error };
    },

    /** Every series, by its name and labels as written. */
    async metrics() {
      const text = await (await fetch(`${server.url}/metrics`)).text();
      const series = [...text.matchAll(/^(\w.*) (\S+)$/gm)];
      return Object.fromEntries(series.map(([, name, value]) => [name, Number(value)]));
    },
  };
  return replica;
}
