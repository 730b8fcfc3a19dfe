import {
  buildProxiedInstance,
  dragAndDropFeature,
  type FeatureImplementation,
  hotkeysCoreFeature,
  syncDataLoaderFeature,
} from '@headless-tree/core';
import { useTree } from '@headless-tree/react';
import { useMemo } from 'react';
import { go, toCategory } from '../shell/address.js';
import { useCanWrite } from '../shell/edition.js';
import { type Place, placeAfterDrop } from './moves.js';
import { type Entry, ROOT, useOutline } from './outline.js';

export const INDENT = 18;

export interface TreeOptions {
  selected: Entry | undefined;
  /** A search's results, which are shown flat in place of the tree. */
  matches: readonly Entry[] | undefined;
  openIds: readonly number[];
  onOpenIds: (ids: number[]) => void;
  onMove: (entry: Entry, place: Place) => Promise<void>;
}

/** One category is selected, the focused one, and that is the one that is dragged. */
const singleSelection: FeatureImplementation = {
  treeInstance: {
    getSelectedItems: () => [],
    setSelectedItems: (_, [id]) => go(toCategory(Number(id))),
  },
};

/** The tree's keys, drag and ARIA attributes. Each item's data is its category's id. */
export function useCategoryTree({ selected, matches, openIds, onOpenIds, onMove }: TreeOptions) {
  const outline = useOutline();
  const canWrite = useCanWrite();
  const childrenOf = (id: number) =>
    matches ? (id === ROOT ? matches : []) : outline.childrenOf(id);
  // The library rebuilds its rows only when this array is new, so new matches must renew it.
  const expandedItems = useMemo(() => (matches ? [] : openIds.map(String)), [matches, openIds]);
  const isListed = selected && (matches?.includes(selected) ?? true);
  const focusedItem = isListed ? String(selected.id) : null;

  return useTree<string>({
    instanceBuilder: buildProxiedInstance,
    features: [syncDataLoaderFeature, singleSelection, hotkeysCoreFeature, dragAndDropFeature],
    rootItemId: String(ROOT),
    dataLoader: {
      getItem: (id) => id,
      getChildren: (id) => childrenOf(Number(id)).map((child) => String(child.id)),
    },
    getItemName: (item) => outline.find(Number(item.getId()))?.name ?? '',
    isItemFolder: (item) => childrenOf(Number(item.getId())).length > 0,
    state: { expandedItems, focusedItem },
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
    async onDrop([item], target) {
      const entry = outline.find(Number(item?.getId()));
      const index = 'insertionIndex' in target ? target.insertionIndex : undefined;
      const place = entry && placeAfterDrop(outline, entry, Number(target.item.getId()), index);
      if (place) await onMove(entry, place);
    },
  });
}
