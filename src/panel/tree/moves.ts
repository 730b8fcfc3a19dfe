import { quoted } from '../ui/wording.js';
import type { Write } from '../write/write.js';
import { type Entry, type Outline, ROOT } from './outline.js';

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

/** Where a drop leads, unless that is where the category is. `index` counts the other children. */
export function placeAfterDrop(
  outline: Outline,
  entry: Entry,
  parentId: number,
  index?: number,
): Place | undefined {
  const children = outline.childrenOf(parentId);
  if (index === undefined) return parentId === entry.parentId ? undefined : { parentId };
  if (children[index] === entry) return undefined;
  return { parentId, leftSiblingId: children.filter((each) => each !== entry)[index - 1]?.id ?? 0 };
}

export function moveTo(outline: Outline, { id, name, parentId }: Entry, place: Place): Write {
  const what = `${quoted(name)} ${describe(outline, place, parentId)}`;
  return {
    title: `Move ${what}?`,
    action: 'Move',
    notice: `Moved ${what}.`,
    categoryId: id,
    expectedRevision: outline.revision,
    changes: [{ categoryMove: { id, ...place } }],
  };
}

function describe(
  outline: Outline,
  { parentId, leftSiblingId = 0 }: Place,
  fromId: number,
): string {
  const nameOf = (id: number) => quoted(outline.find(id)?.name ?? '');
  if (parentId === fromId)
    return leftSiblingId ? `after ${nameOf(leftSiblingId)}` : 'to the first place';
  return parentId === ROOT ? 'to the top level' : `into ${nameOf(parentId)}`;
}
