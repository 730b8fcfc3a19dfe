import { z } from 'zod';
import { quote } from '../../catalog/problem.js';
import type { CategoryNode } from '../../snapshot/category-node.js';
import type { ShopView } from '../../snapshot/shop-view.js';
import { Window } from '../../snapshot/window.js';
import {
  decodeSegment,
  idList,
  isWholeNumber,
  parseParameters,
  truth,
  wholeNumber,
} from '../parameters.js';
import { notFound } from '../rest-error.js';
import { categoryJson } from './category-json.js';
import { categoryParts, USUAL_PARTS } from './category-parts.js';

const oneQuery = z.object({
  depth: wholeNumber(1).optional(),
  showHidden: truth.optional(),
  with: categoryParts.optional(),
});

const listQuery = oneQuery.extend({
  ids: idList.optional(),
  format: z.enum(['tree', 'list']).optional(),
});

/** The roots, or the categories that `ids` names. */
export function listCategories(texts: Record<string, string>, view: ShopView): object[] {
  const { ids, format, depth, showHidden, with: asked } = parseParameters(listQuery, texts);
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
  const { depth, showHidden, with: parts = USUAL_PARTS } = parseParameters(oneQuery, texts);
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
