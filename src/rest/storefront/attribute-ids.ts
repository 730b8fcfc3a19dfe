import { hash } from 'node:crypto';
import { productIndexOf, type Traits } from '../../products/product-index.js';
import type { Tree } from '../../snapshot/tree.js';

/**
 * SCAYLE names attributes and their values by number, where a catalog has text. A hash is the same
 * on every replica and after every restart, and 48 bits keep it exact in JSON.
 */
function idOf(...texts: string[]): number {
  // Shoppers' bookmarks hold these numbers, so this must never change.
  return Number.parseInt(hash('sha1', JSON.stringify(texts)).slice(0, 12), 16);
}

export const attributeId = (name: string) => idOf(name);
export const valueId = (name: string, value: string) => idOf(name, value);

/** By attribute name. An attribute's values are numbered when a filter first names one. */
type Numbering = Map<string, ReadonlyMap<number, string> | undefined>;

const numberings = new WeakMap<Traits, Numbering>();
const namesByTree = new WeakMap<Tree, ReadonlyMap<string, string>>();

function numberingOf({ catalog }: Tree) {
  const { traits } = productIndexOf(catalog.products);
  let numbering = numberings.get(traits);
  if (!numbering) {
    const names = [...traits.attributes.countValues(traits.all).keys()];
    numberings.set(traits, (numbering = new Map(names.map((name) => [name, undefined]))));
  }
  return { traits, numbering };
}

/** Of the attributes that a product has or a category supports: by name, in any case, or by id. */
export function findAttribute(tree: Tree, written: string): string | undefined {
  let known = namesByTree.get(tree);
  if (!known) {
    const supported = tree.all.flatMap(({ category }) => category.supportedFilterGroups);
    const names = [...new Set([...numberingOf(tree).numbering.keys(), ...supported])].sort();
    // A later entry wins, so an exact name beats one in another case.
    known = new Map([
      ...names.map((name) => [name.toLowerCase(), name] as const),
      ...names.map((name) => [String(attributeId(name)), name] as const),
      ...names.map((name) => [name, name] as const),
    ]);
    namesByTree.set(tree, known);
  }
  return known.get(written) ?? known.get(written.toLowerCase());
}

/** An id that names no value, as after its last product has gone, gives a text that none has. */
export function valuesWithIds(tree: Tree, name: string, ids: readonly number[]): string[] {
  const { traits, numbering } = numberingOf(tree);
  let values = numbering.get(name);
  if (!values) {
    const counts = traits.attributes.countValues(traits.all, new Set([name])).get(name) ?? [];
    values = new Map(Array.from(counts, ([value]) => [valueId(name, value), value]));
    if (numbering.has(name)) numbering.set(name, values);
  }
  let unused = '';
  while (values.has(valueId(name, unused))) unused += '?';
  return ids.map((id) => values.get(id) ?? unused);
}
