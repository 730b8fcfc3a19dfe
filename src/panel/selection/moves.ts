import { type Entry, nameOfAll, type Outline, ROOT } from '../tree/outline.js';
import { quoted } from '../ui/wording.js';
import type { Write } from '../write/write.js';

export interface Place {
  readonly parentId: number;
  /** 0 is first. Left out, it is last. */
  readonly leftSiblingId?: number;
}

export type Step = 'up' | 'down' | 'in' | 'out';

/** Where one step of the keyboard leads, if anywhere. */
export function placeAfterStep(outline: Outline, entry: Entry, step: Step): Place | undefined {
  const { parentId } = entry;
  const siblings = outline.childrenOf(parentId);
  const index = siblings.indexOf(entry);
  const [above, below, parent] = [siblings[index - 1], siblings[index + 1], outline.find(parentId)];
  switch (step) {
    case 'up':
      return above && { parentId, leftSiblingId: siblings[index - 2]?.id ?? 0 };
    case 'down':
      return below && { parentId, leftSiblingId: below.id };
    case 'in':
      return above && { parentId: above.id };
    case 'out':
      return parent && { parentId: parent.parentId, leftSiblingId: parent.id };
  }
}

/** Where a drop leads, unless that is where they are. `index` counts the other children. */
export function placeAfterDrop(
  outline: Outline,
  entries: readonly Entry[],
  parentId: number,
  index?: number,
): Place | undefined {
  const children = outline.childrenOf(parentId);
  if (index === undefined) {
    return entries.every((entry) => entry.parentId === parentId) ? undefined : { parentId };
  }
  if (entries.every((entry, offset) => children[index + offset] === entry)) return undefined;
  const others = children.filter((each) => !entries.includes(each));
  return { parentId, leftSiblingId: others[index - 1]?.id ?? 0 };
}

/** Several arrive side by side, in the order that they had. */
export function moveTo(outline: Outline, entries: readonly Entry[], place: Place): Write {
  const tops = outline.topsOf(entries);
  const what = `${nameOfAll(tops)} ${describe(outline, place, tops)}`;
  return {
    title: `Move ${what}?`,
    action: 'Move',
    notice: `Moved ${what}.`,
    categoryId: tops.length === 1 ? tops[0]?.id : undefined,
    expectedRevision: outline.revision,
    changes: tops.map(({ id }, index) => ({
      categoryMove: { id, ...place, leftSiblingId: tops[index - 1]?.id ?? place.leftSiblingId },
    })),
  };
}

function describe(outline: Outline, { parentId, leftSiblingId }: Place, tops: Entry[]): string {
  const nameOf = (id: number) => quoted(outline.find(id)?.name ?? '');
  if (tops.every((top) => top.parentId === parentId)) {
    return leftSiblingId ? `after ${nameOf(leftSiblingId)}` : 'to the first place';
  }
  return parentId === ROOT ? 'to the top level' : `into ${nameOf(parentId)}`;
}
