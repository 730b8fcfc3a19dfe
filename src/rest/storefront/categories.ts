import { z } from 'zod';
import { quote } from '../../catalog/problem.js';
import { checkedBy } from '../../catalog/shapes/values.js';
import { type Budget, ENTRY_WEIGHT, ID_WEIGHT } from '../../snapshot/budget.js';
import type { CategoryNode } from '../../snapshot/category-node.js';
import type { ShopView } from '../../snapshot/shop-view.js';
import { Window } from '../../snapshot/window.js';
import {
  decodeSegment,
  idList,
  isWholeNumber,
  parseParameters,
  trueOrFalse,
  unknownChoice,
  wholeNumber,
} from '../parameters.js';
import { notFound } from '../rest-error.js';

/** What `with` asks for. */
interface CategoryParts {
  readonly parents: boolean;
  readonly children: boolean;
  readonly productSorting: boolean;
  /** Absent, every property is shown. */
  readonly propertyNames?: ReadonlySet<string>;
}

const USUAL_PARTS: CategoryParts = {
  parents: false,
  children: false,
  productSorting: false,
};

const WORDS = ['parents', 'children', 'descendants', 'properties', 'productSorting'];
/** A property's name may hold commas, and brackets in pairs. */
const ENTRY = /properties:name\(((?:[^()]|\([^()]*\))*)\)|[^, ]+/g;

const categoryParts = checkedBy<CategoryParts>({ type: 'string' }, (text, refuse) => {
  const words = new Set<string>();
  let names: string[] | undefined;
  for (const [entry, list] of String(text).matchAll(ENTRY)) {
    if (list !== undefined) names = [...(names ?? []), ...list.split('|')];
    else if (WORDS.includes(entry)) words.add(entry);
    else return refuse(unknownChoice(entry, [...WORDS, 'properties:name(a|b)']));
  }
  return {
    parents: words.has('parents'),
    children: words.has('children') || words.has('descendants'),
    productSorting: words.has('productSorting'),
    propertyNames: names && !words.has('properties') ? new Set(names) : undefined,
  };
});

const oneQuery = z.object({
  depth: wholeNumber(1).optional(),
  absoluteDepth: wholeNumber(1).optional(),
  showHidden: trueOrFalse.optional(),
  with: categoryParts.optional(),
});

const listQuery = oneQuery.extend({
  ids: idList.optional(),
  format: z.enum(['tree', 'list']).optional(),
});

const depthOf = ({ depth = Infinity, absoluteDepth = Infinity }) => Math.min(depth, absoluteDepth);

/** The roots, or the categories that `ids` names. */
export function listCategories(texts: Record<string, string>, view: ShopView): object[] {
  const { ids, format, showHidden, with: asked, ...depths } = parseParameters(listQuery, texts);
  const depth = depthOf(depths);
  const { tree, budget } = view;
  if (ids && !budget.allows('ids', ids.length, `"ids" has ${ids.length} entries`)) return [];
  const options = { depth, includeHidden: showHidden && !ids };
  const tops = (ids?.flatMap((id) => tree.byId(id) ?? []) ?? tree.roots)
    .map((node) => ({ node, window: new Window(node.depth, options) }))
    .filter(({ node, window }) => window.admits(node));

  if (format !== 'list') {
    const parts = asked ?? { ...USUAL_PARTS, children: true };
    return tops.map(({ node, window }) => categoryJson(node, { window, parts, budget }));
  }
  const parts = { ...(asked ?? USUAL_PARTS), children: false };
  // Subtrees may overlap. Each is paid for, though a category is listed once.
  const flat = new Map<CategoryNode, object>();
  for (const { node, window } of tops) {
    if (budget.refusal) break;
    for (const each of [node, ...window.descendants(node)]) {
      if (flat.has(each)) budget.spendObjects(1);
      else flat.set(each, categoryJson(each, { window, parts, budget }));
    }
  }
  return [...flat.values()];
}

/** A lone number is an id first, and then a slug. */
export function showCategory(address: string, texts: Record<string, string>, view: ShopView) {
  const { showHidden, with: parts = USUAL_PARTS, ...depths } = parseParameters(oneQuery, texts);
  const depth = depthOf(depths);
  const { tree, budget } = view;
  const show = (node: CategoryNode | undefined) => {
    const window = node && new Window(node.depth, { depth, includeHidden: showHidden });
    return node && window?.admits(node) ? categoryJson(node, { window, parts, budget }) : undefined;
  };
  return (
    show(isWholeNumber(address) ? tree.byId(Number(address)) : undefined) ??
    show(tree.byPath(address)) ??
    notFound(`There is no category ${quote(decodeSegment(address))}.`)
  );
}

const STEPS_PER_CATEGORY = 25;

interface JsonOptions {
  readonly window: Window;
  readonly parts: CategoryParts;
  readonly budget: Budget;
}

/** Parents lead only up from the category asked for, and children only down. */
type Direction = 'both' | 'up' | 'down';

/** A category as SCAYLE sends it. What is undefined does not reach the JSON. */
function categoryJson(node: CategoryNode, options: JsonOptions, way: Direction = 'both'): object {
  const { window, parts, budget } = options;
  const steps =
    STEPS_PER_CATEGORY + (node.depth + node.children.length + node.properties.length) / 4;
  if (!budget.spendObjects(1) || !budget.spendSteps(steps)) return {};
  const { category, config } = node;
  const parent = parts.parents && way !== 'down' ? window.parent(node) : undefined;
  const children = parts.children && way !== 'up' ? window.children(node) : undefined;
  const properties = node.properties.filter(({ key }) => parts.propertyNames?.has(key) ?? true);
  const { customSortingKey = null, smartSortingKey = null } = config;
  return {
    id: node.id,
    path: node.path,
    name: node.name,
    slug: node.slug,
    description: node.description,
    parentId: category.parentId,
    rootlineIds: node.rootline.map(({ id }) => id),
    childrenIds: window.listed(budget.take(node.children, ID_WEIGHT)).map(({ id }) => id),
    properties: budget
      .take(properties, ENTRY_WEIGHT)
      .map(({ key, value }) => ({ name: key, value })),
    isHidden: node.isHidden,
    depth: node.depth,
    supportedFilter: category.supportedFilterGroups,
    parent: parent && categoryJson(parent, options, 'up'),
    children: children?.map((child) => categoryJson(child, options, 'down')),
    shopLevelCustomData: category.customData,
    countryLevelCustomData: config.customData,
    productSorting: parts.productSorting ? { customSortingKey, smartSortingKey } : undefined,
  };
}
