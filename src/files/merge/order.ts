import { ROOT } from '../../catalog/model.js';
import { inSameTree } from '../../catalog/tree.js';
import type { CategoryMatch } from './category-matcher.js';
import type { Outline } from './outline.js';
import type { Proposal } from './proposal.js';
import type { Target } from './target.js';

/** Puts the siblings that rows place in the file's order. The others stay where they are. */
export function proposeOrder(proposal: Proposal, target: Target, outline: Outline): void {
  const families = new Map<number, CategoryMatch[]>();
  for (const match of outline.topDown) {
    const { parentId, existing } = match;
    if (parentId === undefined && existing) continue;
    const key = parentId ?? ROOT;
    if (!families.get(key)?.push(match)) families.set(key, [match]);
  }
  for (const [parentId, placed] of families) {
    const staying = outline.stayingChildIds(parentId).filter((id) => {
      const sibling = proposal.catalog.categories.get(id);
      return sibling && inSameTree(sibling, target);
    });
    const arriving = placed.filter(({ existing }) => existing?.parentId !== parentId);
    const current = [...staying, ...arriving.map(({ id }) => id)];
    const ids = arrange(
      staying,
      placed.map(({ id }) => id),
    );
    if (ids.some((id, index) => id !== current[index])) {
      proposal.add(placed[0]?.origin ?? [], { type: 'categoriesReorder', ids });
    }
  }
}

/** Those already there swap places. A newcomer goes before the next of them in the file, else last. */
function arrange(staying: readonly number[], placed: readonly number[]): number[] {
  const [stayingIds, placedIds] = [new Set(staying), new Set(placed)];
  const runs: number[][] = [[]];
  for (const id of placed) {
    runs.at(-1)?.push(id);
    if (stayingIds.has(id)) runs.push([]);
  }
  let next = 0;
  const arranged = staying.flatMap((id) => (placedIds.has(id) ? (runs[next++] ?? []) : id));
  return [...arranged, ...(runs[next] ?? [])];
}
