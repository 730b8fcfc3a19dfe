import { ROOT } from '../../catalog/model.js';
import { inSameTree } from '../../catalog/tree.js';
import type { Mention } from './identify.js';
import type { Outline } from './outline.js';
import type { Proposal } from './proposal.js';
import type { Target } from './target.js';

/** Puts the siblings that rows place in the file's order. The others keep their positions. */
export function proposeOrder(proposal: Proposal, target: Target, outline: Outline): void {
  const families = new Map<number, Mention[]>();
  for (const mention of outline.topDown) {
    const { parentId, existing } = mention;
    if (parentId === undefined && existing) continue;
    const key = parentId ?? ROOT;
    if (!families.get(key)?.push(mention)) families.set(key, [mention]);
  }
  for (const [parentId, placed] of families) {
    const staying = outline.stayingChildIds(parentId).filter((id) => {
      const sibling = proposal.catalog.categories.get(id);
      return sibling && inSameTree(sibling, target);
    });
    const arriving = placed.filter(({ existing }) => existing?.parentId !== parentId);
    const current = [...staying, ...arriving.map(({ id }) => id)];
    const placedIds = new Set(placed.map(({ id }) => id));
    let next = 0;
    const ids = current.map((id) => (placedIds.has(id) ? (placed[next++]?.id ?? id) : id));
    if (ids.some((id, index) => id !== current[index])) {
      proposal.add(placed[0]?.origin ?? [], { type: 'categoriesReorder', ids });
    }
  }
}
