import { z } from 'zod';
import { present } from '../../../catalog/collections/freeze.js';
import { parseShape } from '../../../catalog/shapes/parse-shape.js';
import type { FieldPath } from '../../../catalog/problem.js';
import type { CategoryRow } from '../../../catalog/document/rows.js';
import * as value from '../../../catalog/shapes/values.js';
import type { JsonText } from '../json/json-text.js';
import { type Note, type Reading, type ReadOptions, unreadable } from '../reading.js';
import { customData, fieldsLeftOut, propertyValue, toProperties } from './values.js';

const nodeShape = z.object({
  id: value.id,
  parentId: value.idOrZero.nullish(),
  name: value.name,
  slug: z.preprocess((slug) => (slug === '' ? null : slug), value.localizedSlug.nullish()),
  description: z.string().nullish(),
  childrenIds: z.array(value.id).nullish(),
  isHidden: value.flag,
  isExcludedFromSearch: value.flag,
  properties: z.array(z.object({ name: value.key, value: propertyValue })).nullish(),
  supportedFilter: z.array(value.key).nullish(),
  shopLevelCustomData: customData.nullish(),
  countryLevelCustomData: customData.nullish(),
});
type Node = z.output<typeof nodeShape>;

/** These follow from the tree, so they are not reported as left out. */
const DERIVED_FIELDS = ['path', 'depth', 'rootlineIds', 'parent', 'children'];
/** What only SCAYLE writes. */
const OWN_FIELDS = ['childrenIds', 'rootlineIds', 'supportedFilter', 'shopLevelCustomData'];
const PRODUCT_FIELDS = ['prices', 'attributes', 'master', 'isNew', 'isAvailable', 'firstLiveAt'];

interface Found {
  readonly raw: object;
  readonly node: Node;
  readonly path: FieldPath;
}

/** Other systems have `id` and `name` too. With fields of their own, they are read as a table's rows. */
export function isScayleStorefront(json: JsonText, { map = [] }: ReadOptions): boolean {
  const pending = [json.value].flat();
  const [first] = pending;
  if (!value.isRecord(first) || !('id' in first) || 'shops' in first) return false;
  if (OWN_FIELDS.some((field) => field in first)) return true;
  const known = [...Object.keys(nodeShape.shape), ...DERIVED_FIELDS, ...PRODUCT_FIELDS];
  const ids = new Map<unknown, unknown>();
  for (const node of pending) {
    if (!value.isRecord(node)) return false;
    const { id, name, parent, children } = node;
    const isUsual =
      typeof id === 'number' && typeof (name ?? '') === 'string' && (ids.get(id) ?? name) === name;
    if (!isUsual || typeof (parent ?? {}) !== 'object') return false;
    if (typeof node.parentId === 'string' || !Object.keys(node).every((key) => known.includes(key)))
      return false;
    ids.set(id, name);
    for (const child of Array.isArray(children) ? children : []) pending.push(child);
  }
  return [...map].length === 0;
}

export function readScayleStorefront(json: JsonText, options: ReadOptions): Reading {
  const errors: Note[] = [];
  const nodes = collectNodes(json, options, errors);
  const ordered = inSiblingOrder(nodes);
  const product = ordered.find(({ raw }) => PRODUCT_FIELDS.some((field) => field in raw));
  if (product) {
    const message =
      'This looks like a product. Give products one a line, as JSON Lines, or under "products" in a catalog file.';
    return unreadable({ place: json.placeOf(product.path), message });
  }
  const missing = ordered.flatMap(
    ({ node }) => node.childrenIds?.filter((id) => !nodes.has(id)) ?? [],
  );
  const message = `${missing.length} of the children named in childrenIds are missing from the file, such as ${missing[0]}. Record it with a greater depth to get them.`;
  return {
    data: { categories: ordered.map(({ node }) => toRow(node)) },
    errors,
    warnings: missing.length > 0 ? [{ message }] : [],
    notes: fieldsLeftOut(
      ordered.map(({ raw }) => raw),
      [...Object.keys(nodeShape.shape), ...DERIVED_FIELDS],
    ),
    placeOf: ([, index, field]) => {
      const path = ordered[Number(index)]?.path;
      const inNode = field === undefined ? [] : [field === 'parent' ? 'parentId' : field];
      return path && json.placeOf([...path, ...inNode]);
    },
  };
}

/** Gathers the nodes under `children` and `parent`. A repeated node adds what it carries. */
function collectNodes(json: JsonText, { limits }: ReadOptions, errors: Note[]): Map<number, Found> {
  const nodes = new Map<number, Found>();
  const visit = (raw: unknown, path: FieldPath, nestedIn?: number): number | undefined => {
    if (path.length > 4 * limits.treeLevels) {
      errors.push({ place: json.placeOf(path), message: 'The answer is nested too deeply.' });
      return undefined;
    }
    const parsed = parseShape(nodeShape, raw);
    for (const problem of parsed.ok ? [] : parsed.problems) {
      errors.push({ place: json.placeOf([...path, ...problem.path]), message: problem.message });
    }
    if (!value.isRecord(raw)) return undefined;
    // A broken node keeps its place, so that its children are not reported too.
    const id = value.id.safeParse(raw.id).data;
    const parentId = (raw.parent ? visit(raw.parent, [...path, 'parent']) : undefined) ?? nestedIn;
    if (id !== undefined) {
      const earlier = nodes.get(id);
      const own = parsed.ok ? present(parsed.value) : { id, name: '?' };
      nodes.set(id, {
        node: { ...present({ parentId }), ...earlier?.node, ...own },
        raw: earlier?.raw ?? raw,
        path: earlier?.path ?? path,
      });
    }
    if (Array.isArray(raw.children)) {
      raw.children.forEach((child, index) => visit(child, [...path, 'children', index], id));
    }
    return id;
  };
  if (Array.isArray(json.value)) json.value.forEach((raw, index) => visit(raw, [index]));
  else visit(json.value, []);
  return nodes;
}

/** By the parent's `childrenIds`; those that it does not name follow in file order. */
function inSiblingOrder(nodes: ReadonlyMap<number, Found>): Found[] {
  const positions = new Map<number, number>();
  for (const { node } of nodes.values())
    node.childrenIds?.forEach((id, index) => positions.set(id, index));
  const position = ({ node }: Found) => positions.get(node.id) ?? Number.MAX_SAFE_INTEGER;
  return [...nodes.values()].sort((a, b) => position(a) - position(b));
}

function toRow(node: Node): CategoryRow {
  const properties = node.properties?.map(({ name, value }) => [name, value] as const);
  const content = present({
    id: node.id,
    name: node.name,
    slug: node.slug,
    description: node.description || undefined,
    isVisible: node.isHidden == null ? undefined : !node.isHidden,
    isExcludedFromSearch: node.isExcludedFromSearch,
    properties: properties && toProperties(properties),
    supportedFilterGroups: node.supportedFilter,
    customData: node.shopLevelCustomData,
    countryCustomData: node.countryLevelCustomData,
  });
  return { ...content, parent: node.parentId ? { id: node.parentId } : null };
}
