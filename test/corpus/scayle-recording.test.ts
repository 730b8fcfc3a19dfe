import { readFileSync } from 'node:fs';
import { serve } from '../support/command.js';
import { corpusFile } from '../support/corpus.js';
import { catalogOf, DE, gatewayOn } from '../support/gateway.js';

const file = corpusFile('scayle/about-you-women.json');
const flatten = (nodes = []) => nodes.flatMap((node) => [node, ...flatten(node.children)]);
const recorded = [
  ...new Map(
    flatten(JSON.parse(readFileSync(file, 'utf8'))).map((node) => [node.id, node]),
  ).values(),
];

test('every recorded category is found by its path, as recorded', async () => {
  const server = await serve([file, '--locale', 'de_DE']);
  const query =
    'query($path: [String!]!) { byPath(path: $path) { id name path parentId rootlineIds childrenIds } }';
  expect(recorded).toHaveLength(1413);
  for (const { id, name, path, parentId, rootlineIds, childrenIds } of recorded) {
    const { data } = await server.query(query, { path });
    expect(data.byPath).toEqual({ id, name, path, parentId, rootlineIds, childrenIds });
  }
});

test('ids, parents and names alone derive the recorded paths', async () => {
  const bare = recorded.map(({ id, parentId, name }) => ({ id, parentId, name }));
  const gateway = await gatewayOn(catalogOf(bare, { countries: [DE] }));
  const { roots } = await gateway.data('{ roots { id path descendants { id path } } }');
  const paths = (nodes) => Object.fromEntries(nodes.map(({ id, path }) => [id, path]));
  expect(paths([...roots, ...roots[0].descendants])).toEqual(paths(recorded));
});
