// The schema and resolvers that all peers share. The tree is linked in advance, so a peer reads
// plain properties, and pays for no loader, window, limit or locale.
import { readFileSync } from 'node:fs';

export const typeDefs = `
  type Query {
    roots: [Category!]!
    byPath(path: [String!]!): Category
  }
  type Category {
    id: Int!
    parentId: Int!
    name: String!
    path: String!
    ancestors: [Category!]!
    children: [Category!]!
    descendants: [Category!]!
  }
`;

/** The file lists each parent before its children. */
export function resolversFor(file) {
  const roots = [];
  const byId = new Map();
  const byPath = new Map();
  for (const { id, parentId, name, path } of JSON.parse(readFileSync(file, 'utf8'))) {
    const parent = byId.get(parentId);
    const ancestors = parent ? [...parent.ancestors, parent] : [];
    const category = { id, parentId, name, path, ancestors, children: [] };
    (parent?.children ?? roots).push(category);
    byId.set(id, category);
    byPath.set(path, category);
  }
  return {
    Query: {
      roots: () => roots,
      byPath: (_, { path }) => byPath.get(`/${path.join('/')}`),
    },
    Category: { descendants: (category) => descendantsOf(category, []) },
  };
}

function descendantsOf({ children }, found) {
  for (const child of children) {
    found.push(child);
    descendantsOf(child, found);
  }
  return found;
}
