import { tooDeep } from '../check-category.js';
import { groupBy } from '../collections/group-by.js';
import type { Limits } from '../limits.js';
import { ROOT, SHARED_TREE, type Shop } from '../model.js';
import { quote, under, type FieldPath, type Problem } from '../problem.js';
import { checkTree } from '../settings.js';
import { cycleAbove, describeCycle } from '../tree.js';
import { UNKNOWN_ID, type CatalogDocument } from './document.js';
import type { NumberedRow } from './rows.js';

export interface LocatedRow {
  readonly row: NumberedRow;
  readonly shop: Shop;
  readonly path: FieldPath;
}

export interface ArrangedRow extends LocatedRow {
  readonly parentId: number;
  readonly categoryTreeId: number;
}

/** The categories of every shop, each with its path in the document. */
export function locateRows({ shops }: CatalogDocument) {
  return shops.flatMap(({ categories }, shopIndex) =>
    (categories ?? []).map((row, index) => ({
      row,
      shopIndex,
      path: ['shops', shopIndex, 'categories', index],
    })),
  );
}

/** By id. Of rows with one id, the later ones are reported and left out. */
export function distinctRows<Located extends Omit<LocatedRow, 'shop'>>(
  rows: readonly Located[],
  problems: Problem[],
): Map<number, Located> {
  const byId = new Map<number, Located>();
  for (const located of rows) {
    const { id } = located.row;
    if (byId.has(id)) {
      const message = `The category id ${id} is used more than once.`;
      problems.push({ code: 'ALREADY_EXISTS', path: [...located.path, 'id'], message });
    } else if (id !== UNKNOWN_ID) {
      byId.set(id, located);
    }
  }
  return byId;
}

/**
 * Orders a file's categories parents first, siblings as written, and reports what keeps them from
 * being a forest. A category that cannot be placed becomes a root, so that checking can go on.
 */
export function arrangeRows(rows: readonly LocatedRow[], limits: Limits, problems: Problem[]) {
  const report = ({ path }: LocatedRow, field: string, code: Problem['code'], message: string) =>
    problems.push({ code, path: [...path, field], message });
  const byId = distinctRows(rows, problems);
  const childrenByParent = groupBy(byId.values(), (located) => {
    const { id, parent } = located.row;
    if (!parent || byId.get(parent.id)?.shop === located.shop) return parent?.id ?? ROOT;
    const message = `The parent ${parent.id} of category ${id} is not in shop ${quote(located.shop.key)}.`;
    report(located, 'parentId', 'NOT_FOUND', message);
    return ROOT;
  });

  const arranged = new Map<number, ArrangedRow>();
  const placeSubtree = (root: LocatedRow) => {
    const categoryTreeId = root.row.categoryTreeId ?? SHARED_TREE;
    const unused = checkTree(root.shop, categoryTreeId);
    if (unused) problems.push(under(root.path, unused));
    const queue = [{ located: root, parentId: ROOT, level: 1 }];
    for (const { located, parentId, level } of queue) {
      const { row, shop, path } = located;
      if (arranged.has(row.id)) continue;
      arranged.set(row.id, { row, shop, path, parentId, categoryTreeId });
      if (level === limits.treeLevels + 1) problems.push(under(path, tooDeep(row.id, limits)));
      for (const child of childrenByParent.get(row.id) ?? []) {
        queue.push({ located: child, parentId: row.id, level: level + 1 });
      }
    }
  };
  childrenByParent.get(ROOT)?.forEach(placeSubtree);

  // No root leads to what is left, so each of these stands in or below a cycle.
  for (const located of byId.values()) {
    if (arranged.has(located.row.id)) continue;
    const cycle = cycleAbove(located.row.id, (id) => byId.get(id)?.row.parent?.id ?? ROOT);
    const first = byId.get(cycle[0] ?? ROOT) ?? located;
    report(first, 'parentId', 'CYCLE', describeCycle(cycle));
    placeSubtree(first);
  }
  return arranged;
}
