import { type Budget, ENTRY_WEIGHT, ID_WEIGHT } from '../../snapshot/budget.js';
import type { CategoryNode } from '../../snapshot/category-node.js';
import type { Window } from '../../snapshot/window.js';
import type { CategoryParts } from './category-parts.js';

interface Frame {
  readonly window: Window;
  readonly parts: CategoryParts;
  readonly budget: Budget;
}

/** Parents lead only up from the category asked for, and children only down. */
type Direction = 'both' | 'up' | 'down';

/** A category as SCAYLE sends it. What is undefined does not reach the JSON. */
export function categoryJson(node: CategoryNode, frame: Frame, way: Direction = 'both'): object {
  const { window, parts, budget } = frame;
  if (!budget.spendObjects(1)) return {};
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
    parent: parent && categoryJson(parent, frame, 'up'),
    children: children?.map((child) => categoryJson(child, frame, 'down')),
    shopLevelCustomData: category.customData,
    countryLevelCustomData: config.customData,
    productSorting: parts.productSorting ? { customSortingKey, smartSortingKey } : undefined,
  };
}
