import { z } from 'zod';
import type { CategoryEntry } from '../catalog/document.js';
import { FALLBACK_LOCALE } from '../catalog/edition.js';
import { present } from '../catalog/freeze.js';
import type { Locale } from '../catalog/model.js';
import { parseShape } from '../catalog/parse-shape.js';
import type { FieldPath } from '../catalog/problem.js';
import { deriveSlug, isValidSlug } from '../catalog/slug.js';
import * as value from '../catalog/value-shapes.js';
import { inDefaultShop } from './default-shop.js';
import type { JsonText } from './json-text.js';
import type { Note, Reading, ReadOptions } from './reading.js';

/** PHP writes an empty object as `[]`. */
const customData = z.preprocess(
  (data) => (Array.isArray(data) && !data.length ? {} : data),
  value.jsonObject,
);

const nodeShape = z.object({
  id: value.id,
  parentId: value.idOrZero.nullish(),
  name: value.name,
  slug: z
    .string()
    .refine((slug) => !slug || isValidSlug(slug), 'This cannot be a slug.')
    .nullish(),
  description: z.string().nullish(),
  childrenIds: z.array(value.id).nullish(),
  isHidden: value.flag,
  isExcludedFromSearch: value.flag,
  properties: z
    .array(
      z.object({
        name: value.key,
        value: z.union([z.string(), z.number(), z.boolean()]).nullish(),
      }),
    )
    .nullish(),
  supportedFilter: z.array(value.key).nullish(),
  shopLevelCustomData: customData.nullish(),
  countryLevelCustomData: customData.nullish(),
});
type Node = z.output<typeof nodeShape>;

interface Found {
  readonly node: Node;
  readonly path: FieldPath;
}

export function isScayleStorefront(json: unknown): boolean {
  const first: unknown = Array.isArray(json) ? json[0] : json;
  return value.isRecord(first) && 'id' in first && !('shops' in first);
}

export function readScayleStorefront(json: JsonText, options: ReadOptions): Reading {
  const locale = options.locale ?? FALLBACK_LOCALE;
  const errors: Note[] = [];
  const nodes = collectNodes(json, options, errors);
  const ordered = inSiblingOrder(nodes);
  const document = inDefaultShop(
    ordered.map(({ node }) => toEntry(node, locale)),
    locale,
  );

  const countryCode = document.shops[0]?.countries[0]?.countryCode ?? '';
  document.shops[0]?.categories?.forEach((entry, index) => {
    const data = ordered[index]?.node.countryLevelCustomData;
    if (data && Object.keys(data).length > 0) entry.countries = [{ countryCode, customData: data }];
  });

  const missing = ordered.flatMap(
    ({ node }) => node.childrenIds?.filter((id) => !nodes.has(id)) ?? [],
  );
  const message = `${missing.length} of the children named in childrenIds are missing from the file, such as ${missing[0]}. Record it with a greater depth to get them.`;
  return {
    data: document,
    errors,
    warnings: missing.length > 0 ? [{ message }] : [],
    placeOf: ([, , , index, field]) => {
      const path = typeof index === 'number' ? ordered[index]?.path : undefined;
      return path && json.placeOf(field === undefined ? path : [...path, field]);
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

function toEntry(node: Node, locale: Locale): CategoryEntry {
  const properties =
    node.properties && new Map(node.properties.map((each) => [each.name, each.value]));
  return present({
    id: node.id,
    parentId: node.parentId,
    name: { [locale]: node.name },
    slug:
      node.slug && node.slug !== deriveSlug(node.name, locale)
        ? { [locale]: node.slug }
        : undefined,
    description: node.description ? { [locale]: node.description } : undefined,
    isVisible: node.isHidden == null ? undefined : !node.isHidden,
    isExcludedFromSearch: node.isExcludedFromSearch,
    properties:
      properties &&
      [...properties].flatMap(([key, text]) => (text == null ? [] : { key, value: String(text) })),
    supportedFilterGroups: node.supportedFilter,
    customData: node.shopLevelCustomData,
  });
}
