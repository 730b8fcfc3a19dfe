import { join } from 'node:path';
import { scratchFolder, serve } from './command.js';

export const TOKEN = 'a-token-for-the-tests';
export const AUTHORIZED = { authorization: `Bearer ${TOKEN}` };

/** The path of a SQLite store that does not exist yet. */
export function storeFile() {
  return join(scratchFolder(), 'shop.db');
}

/** Calls of the admin API over `ask(query, variables, headers)`, which gives `{ data, errors }`. */
export function adminCaller(ask) {
  async function data(query, variables, headers) {
    const result = await ask(query, variables, headers);
    if (result.errors) throw new Error(JSON.stringify(result.errors));
    return result.data;
  }

  /**
   * Runs one mutation, and gives its payload with `errors`, `revision` and what `select` adds.
   * `input` is the list of changes for `changesApply`, the revision for `revert` and `undo`, and
   * the draft for `draftPublish`.
   */
  async function attempt(mutation, input, { select = '', headers, ...options } = {}) {
    const [argument, type] = {
      changesApply: ['changes', '[ChangeInput!]'],
      revert: ['revision', 'SafeInt'],
      undo: ['revision', 'SafeInt'],
      draftPublish: ['id', 'Int'],
    }[mutation] ?? ['input', `${mutation[0].toUpperCase()}${mutation.slice(1)}Input`];
    const others = Object.entries(options).map(([name, value]) => `${name}: ${value}`);
    const query = `mutation ($input: ${type}!) {
      ${mutation}(${argument}: $input ${others.join(' ')}) {
        errors { field code message } revision ${select}
      }
    }`;
    return (await data(query, { input }, headers))[mutation];
  }

  /** As `attempt`, but a refusal fails the test. */
  async function write(mutation, input, options) {
    const payload = await attempt(mutation, input, options);
    if (payload.errors.length > 0) throw new Error(JSON.stringify(payload.errors));
    return payload;
  }

  return { ask, data, attempt, write };
}

/** The admin API of a server that `serve` started. */
export function adminOf(server, token = TOKEN) {
  return adminCaller(async (query, variables, headers) => {
    const sent = { authorization: `Bearer ${token}`, ...headers };
    const response = await server.post('/admin/graphql', { query, variables }, sent);
    return JSON.parse(await response.text());
  });
}

/** Starts `rootline serve --store` with `TOKEN`. A file among `args` seeds an empty store. */
export async function serveStore(location, args = [], env = {}) {
  const server = await serve([...args, '--store', location], {
    ROOTLINE_ADMIN_TOKEN: TOKEN,
    ...env,
  });
  return { ...server, admin: adminOf(server) };
}
