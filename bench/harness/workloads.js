import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { catalogOf, generateCategories } from '../generate.js';
import { scratchFile, stop } from './machine.js';

/** The size of SCAYLE's recording. */
export const USUAL_SIZE = 1413;

const PAGE =
  'query($path:[String!]!){byPath(path:$path){id name path ancestors{id name path} children{id name path}}}';
const MENU = '{roots{id name path children{id name path children{id name path}}}}';
const TREE = '{roots{id name path descendants{id parentId name path}}}';

/** The bodies that each workload sends in turn. */
export const WORKLOADS = {
  page: (categories) =>
    categories.map(({ path }) =>
      JSON.stringify({ query: PAGE, variables: { path: path.split('/').slice(1) } }),
    ),
  menu: () => [JSON.stringify({ query: MENU })],
  tree: () => [JSON.stringify({ query: TREE })],
};

// A tree has the arguments that make Rootline serve it, and its categories for the peers. Their
// paths do not come from Rootline, so comparing the answers checks it too.

export function generatedTree(size) {
  const categories = generateCategories(size);
  const file = scratchFile(`generated-${size}.json`, JSON.stringify(catalogOf(categories)));
  for (const category of categories) {
    const above = categories[category.parentId - 1]?.path ?? '';
    category.path = `${above}/${category.name.toLowerCase().replaceAll(' ', '-')}`;
  }
  return { name: 'a generated tree', args: [file], categories };
}

export function recordedTree(corpus) {
  const file = resolve(corpus, 'scayle/about-you-women.json');
  if (!existsSync(file)) stop(`${file} does not exist. Check ROOTLINE_CORPUS.`);
  const flatten = (nodes = []) =>
    nodes.flatMap(({ id, parentId, name, path, children }) => [
      { id, parentId, name, path },
      ...flatten(children),
    ]);
  const all = flatten(JSON.parse(readFileSync(file, 'utf8')));
  const categories = [...new Map(all.map((category) => [category.id, category])).values()];
  return { name: 'about-you-women.json', args: [file, '--locale', 'de_DE'], categories };
}
