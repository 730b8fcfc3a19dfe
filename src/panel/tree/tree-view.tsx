import { defaultRangeExtractor, useVirtualizer } from '@tanstack/react-virtual';
import {
  type KeyboardEventHandler,
  type Ref,
  useImperativeHandle,
  useLayoutEffect,
  useRef,
} from 'react';
import { useOutline } from './outline.js';
import { TreeRow } from './tree-row.js';
import { type TreeOptions, useCategoryTree } from './use-category-tree.js';

const ROW_HEIGHT = 30;
const MATCH_HEIGHT = 46;

export interface TreeHandle {
  /** Gives the keyboard to the selected row, or to the first. */
  focus(): void;
}

interface Props extends TreeOptions {
  ref: Ref<TreeHandle>;
  onKeyDown: KeyboardEventHandler;
}

/** Only the rows in sight are in the document, so the size of the tree does not matter. */
export function TreeView({ ref, onKeyDown, ...options }: Props) {
  const { selected, matches } = options;
  const outline = useOutline();
  const tree = useCategoryTree(options);
  const scroller = useRef<HTMLDivElement>(null);
  const items = tree.getItems();
  const height = matches ? MATCH_HEIGHT : ROW_HEIGHT;
  const selectedIndex = selected
    ? tree.getItemInstance(String(selected.id)).getItemMeta().index
    : -1;
  const tabStop = Math.max(selectedIndex, 0);

  const rows = useVirtualizer({
    count: items.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => height,
    overscan: 12,
    // The row that holds the focus, or is being dragged, must outlast scrolling.
    rangeExtractor: (range) =>
      [...new Set([...defaultRangeExtractor(range), tabStop])].sort((a, b) => a - b),
  });
  useLayoutEffect(() => rows.measure(), [rows, height]);

  const isListed = selectedIndex >= 0;
  const selectedPlace =
    selected &&
    `${selected.id} ${outline.childrenOf(selected.parentId).indexOf(selected)} ${selected.parentId}`;
  const hasRows = items.length > 0;
  useLayoutEffect(() => {
    const row = scroller.current?.querySelector('[aria-selected=true]');
    if (row) row.scrollIntoView({ block: 'nearest' });
    else scroller.current?.scrollTo(0, 0);
  }, [selectedPlace, isListed, hasRows, height, matches?.length]);

  useImperativeHandle(ref, () => ({
    focus() {
      if (tree.getItems().length > 0) tree.updateDomFocus();
    },
  }));

  return (
    <div ref={scroller} className="tree-scroller">
      <div
        {...tree.getContainerProps('Categories')}
        hidden={!hasRows}
        style={{ position: 'relative', height: items.length * height }}
        onKeyDown={onKeyDown}
      >
        {rows.getVirtualItems().map(({ index }) => {
          const item = items[index];
          const entry = outline.find(Number(item?.getId()));
          return (
            item &&
            entry && (
              <TreeRow
                key={entry.id}
                item={item}
                entry={entry}
                selected={isListed ? selected : undefined}
                isMatch={matches !== undefined}
                box={{ top: index * height, height }}
              />
            )
          );
        })}
        <div className="drop-line" style={tree.getDragLineStyle(-1, 26)} />
      </div>
    </div>
  );
}
