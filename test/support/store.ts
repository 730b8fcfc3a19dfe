import { graphql } from 'graphql';
import { enterDraft } from '../../src/admin/draft-resolvers.js';
import { createAdminSchema } from '../../src/admin/schema.js';
import { buildCatalog } from '../../src/catalog/document/build-catalog.js';
import { DEFAULT_LIMITS } from '../../src/catalog/limits.js';
import { parseDocument } from '../../src/catalog/document/document.js';
import { toDocumentJson } from '../../src/catalog/document/to-document.js';
import { selectEdition } from '../../src/snapshot/select-edition.js';
import { today } from '../../src/snapshot/shop-view.js';
import { openStore } from '../../src/store/open-store.js';
import { adminCaller } from './admin.js';

const schema = createAdminSchema();
const opened = new Set();

afterEach(() => Promise.all([...opened].map((each) => each.close())));

export function catalogFrom(data) {
  const { document, problems } = parseDocument(JSON.parse(JSON.stringify(data)));
  const built = problems.length > 0 ? { problems } : buildCatalog(document);
  if (!built.ok) throw new Error(JSON.stringify(built.problems));
  return built.value;
}

/** A store in process, with the admin API on it. It is closed when the test ends, if not before. */
export async function storeAt(location, { seed, author = 'tester', role, ...options } = {}) {
  const limits = { ...DEFAULT_LIMITS, ...options.limits };
  const store = await openStore(location, {
    ...options,
    limits,
    seed: seed && (async () => catalogFrom(seed)),
  });

  async function ask(source, variableValues, headers = {}) {
    const { snapshot } = store;
    const idempotencyKey = headers['idempotency-key'];
    const live = { snapshot, store, author, role, idempotencyKey, limits, day: today() };
    const contextValue = headers['x-draft'] ? await enterDraft(live, headers['x-draft']) : live;
    if (typeof contextValue === 'string') return { errors: [{ message: contextValue }] };
    const result = await graphql({ schema, source, variableValues, contextValue });
    return JSON.parse(JSON.stringify(result));
  }

  const handle = {
    ...adminCaller(ask),
    store,
    location,
    /** What the storefront finds at a path, as `{ id, path }`, or null. */
    byPath(path, edition = {}) {
      const { snapshot } = store;
      const node = snapshot.tree(selectEdition(snapshot.catalog.shops, edition)).byPath(path);
      return node ? { id: node.id, path: node.path } : null;
    },
    exported: () => JSON.parse(JSON.stringify(toDocumentJson(store.snapshot.catalog))),
    sql: (statement) => store.transact('write', (sql) => sql(statement)),
    close: async () => opened.delete(handle) && store.close(),
  };
  opened.add(handle);
  return handle;
}
