import { tooDeep } from '../check-category.js';
import type { CategoryEntry } from './document.js';
import type { Limits } from '../limits.js';
import { ROOT, SHARED_TREE, type Shop } from '../model.js';
import { UNKNOWN_ID } from './parse-document.js';
import { type FieldPath, type Problem, quote, under } from '../problem.js';
import { hasTree } from '../shops.js';

export interface LocatedEntry {
  readonly entry: CategoryEntry;
  readonly shop: Shop;
  readonly path: FieldPath;
}

export interface ArrangedEntry extends LocatedEntry {
  readonly parentId: number;
  readonly categoryTreeId: number;
}

/**
 * Orders a file's categories parents first, siblings as written, and reports what keeps them from
 * being a forest. A category that cannot be placed becomes a root, so that checking can go on.
 */
export function arrangeEntries(
  entries: readonly LocatedEntry[],
  limits: Limits,
  problems: Problem[],
) {
  const report = ({ path }: LocatedEntry, field: string, code: Problem['code'], message: string) =>
    problems.push({ code, path: [...path, field], message });

  const byId = new Map<number, LocatedEntry>();
  for (const located of entries) {
    const { id } = located.entry;
    if (byId.has(id))
      report(located, 'id', 'ALREADY_EXISTS', `The category id ${id} is used more than once.`);
    else if (id !== UNKNOWN_ID) byId.set(id, located);
  }

  const childrenByParent = new Map<number, LocatedEntry[]>();
  for (const located of byId.values()) {
    let parentId = located.entry.parentId ?? ROOT;
    if (parentId !== ROOT && byId.get(parentId)?.shop !== located.shop) {
      const message = `The parent ${parentId} of category ${located.entry.id} is not in shop ${quote(located.shop.key)}.`;
      report(located, 'parentId', 'NOT_FOUND', message);
      parentId = ROOT;
    }
    const siblings = childrenByParent.get(parentId);
    if (siblings) siblings.push(located);
    else childrenByParent.set(parentId, [located]);
  }

  const arranged = new Map<number, ArrangedEntry>();
  const placeSubtree = (root: LocatedEntry) => {
    const categoryTreeId = root.entry.categoryTreeId ?? SHARED_TREE;
    if (!hasTree(root.shop, categoryTreeId)) {
      report(
        root,
        'categoryTreeId',
        'NOT_FOUND',
        `No country of the shop uses tree ${categoryTreeId}.`,
      );
    }
    const queue = [{ located: root, parentId: ROOT, level: 1 }];
    for (const { located, parentId, level } of queue) {
      const { entry, shop, path } = located;
      if (arranged.has(entry.id)) continue;
      arranged.set(entry.id, { entry, shop, path, parentId, categoryTreeId });
      if (level === limits.treeLevels + 1) problems.push(under(path, tooDeep(entry.id, limits)));
      if ((entry.categoryTreeId ?? categoryTreeId) !== categoryTreeId) {
        report(
          located,
          'categoryTreeId',
          'INVALID',
          `A child is in its parent's tree, ${categoryTreeId}.`,
        );
      }
      for (const child of childrenByParent.get(entry.id) ?? []) {
        queue.push({ located: child, parentId: entry.id, level: level + 1 });
      }
    }
  };
  childrenByParent.get(ROOT)?.forEach(placeSubtree);

  for (const located of byId.values()) {
    if (arranged.has(located.entry.id)) continue;
    const cycle = cycleAbove(located, byId);
    const [first = located] = cycle;
    const ids = [...cycle.slice(0, LONGEST_CYCLE_SHOWN), first].map(({ entry }) => entry.id);
    report(first, 'parentId', 'CYCLE', `The parents form a cycle: ${ids.join(' → ')}.`);
    placeSubtree(first);
  }
  return arranged;
}

const LONGEST_CYCLE_SHOWN = 20;

function cycleAbove(start: LocatedEntry, byId: ReadonlyMap<number, LocatedEntry>): LocatedEntry[] {
  const passed = new Set<LocatedEntry>();
  let at = start;
  while (!passed.has(at)) {
    passed.add(at);
    at = byId.get(at.entry.parentId ?? ROOT) ?? at;
  }
  const line = [...passed];
  return line.slice(line.indexOf(at));
}
