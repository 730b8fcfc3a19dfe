import {
  buildProxiedInstance,
  dragAndDropFeature,
  type FeatureImplementation,
  hotkeysCoreFeature,
  syncDataLoaderFeature,
} from '@headless-tree/core';
import { useTree } from '@headless-tree/react';
import { useMemo } from 'react';
import { type Place, placeAfterDrop } from '../selection/moves.js';
import type { Group } from '../selection/use-group.js';
import { go, toCategory } from '../shell/address.js';
import { useCanWrite } from '../session/session.js';
import { type Entry, ROOT, useOutline } from './outline.js';

export const INDENT = 18;

export interface TreeOptions {
  selected: Entry | undefined;
  group: Group;
  /** A search's results, which are shown flat in place of the tree. */
  matches: readonly Entry[] | undefined;
  openIds: readonly number[];
  onOpenIds: (ids: number[]) => void;
  onMove: (entries: Entry[], place: Place) => Promise<void>;
}

/** A drag takes the selected categories along. Dragging another selects that one alone. */
const groupSelection: FeatureImplementation = {
  treeInstance: {
    getSelectedItems: ({ tree }) =>
      tree.getState().selectedItems.map((id) => tree.getItemInstance(id)),
    setSelectedItems: (_, [id]) => go(toCategory(Number(id))),
  },
};

/** The tree's keys, drag and ARIA attributes. Each item's data is its category's id. */
export function useCategoryTree(options: TreeOptions) {
  const { selected, group, matches, openIds, onOpenIds, onMove } = options;
  const outline = useOutline();
  const canWrite = useCanWrite();
  const childrenOf = (id: number) =>
    matches ? (id === ROOT ? matches : []) : outline.childrenOf(id);
  // The library rebuilds its rows only when this array is new, so new matches must renew it.
  const expandedItems = useMemo(() => (matches ? [] : openIds.map(String)), [matches, openIds]);
  const isListed = selected && (matches?.includes(selected) ?? true);
  const focusedItem = isListed ? String(selected.id) : null;

  const selectedItems = useMemo(() => [...group.ids].map(String), [group.ids]);

  return useTree<string>({
    instanceBuilder: buildProxiedInstance,
    features: [syncDataLoaderFeature, groupSelection, hotkeysCoreFeature, dragAndDropFeature],
    rootItemId: String(ROOT),
    dataLoader: {
      getItem: (id) => id,
      getChildren: (id) => childrenOf(Number(id)).map((child) => String(child.id)),
    },
    getItemName: (item) => outline.find(Number(item.getId()))?.name ?? '',
    isItemFolder: (item) => childrenOf(Number(item.getId())).length > 0,
    state: { expandedItems, focusedItem, selectedItems },
    setExpandedItems(next) {
      if (!matches)
        onOpenIds((typeof next === 'function' ? next(expandedItems) : next).map(Number));
    },
    setFocusedItem(next) {
      go(toCategory(Number(typeof next === 'function' ? next(focusedItem) : next)), 'replace');
    },
    indent: INDENT,
    canDrag: () => canWrite && !matches,
    canDrop: () => true,
    async onDrop(items, target) {
      const ids = new Set(items.map((item) => Number(item.getId())));
      const entries = outline.topsOf(outline.entries.filter(({ id }) => ids.has(id)));
      const index = 'insertionIndex' in target ? target.insertionIndex : undefined;
      const place = placeAfterDrop(outline, entries, Number(target.item.getId()), index);
      if (place) await onMove(entries, place);
    },
  });
}
