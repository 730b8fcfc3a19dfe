import { defaultRangeExtractor, useVirtualizer } from '@tanstack/react-virtual';
import {
  type KeyboardEvent,
  type KeyboardEventHandler,
  type MouseEvent,
  type Ref,
  useImperativeHandle,
  useLayoutEffect,
  useMemo,
  useRef,
} from 'react';
import { useUnsaved } from '../category/unsaved.js';
import { go, toCategory } from '../shell/address.js';
import { ARROW_STEPS } from '../ui/arrow-steps.js';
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
  onOpen: () => void;
}

/** Only the rows in sight are in the document, so the size of the tree does not matter. */
export function TreeView({ ref, onKeyDown, onOpen, ...options }: Props) {
  const { selected, group, matches } = options;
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
    const row = scroller.current?.querySelector('[data-is-current=true]');
    if (row) row.scrollIntoView({ block: 'nearest' });
    else scroller.current?.scrollTo(0, 0);
  }, [selectedPlace, isListed, hasRows, height, matches?.length]);

  useImperativeHandle(ref, () => ({
    focus() {
      if (tree.getItems().length > 0) tree.updateDomFocus();
    },
  }));

  const unsaved = useUnsaved();
  const aboveUnsaved = useMemo(
    () => new Set([...unsaved.keys()].flatMap((id) => outline.rootline(id))),
    [unsaved, outline],
  );
  const rowIds = () => items.map((item) => Number(item.getId()));

  function click(id: number, { shiftKey, ctrlKey, metaKey }: MouseEvent) {
    if (shiftKey) group.extendTo(id, rowIds());
    else if (ctrlKey || metaKey) group.toggle(id);
    else {
      group.clear();
      go(toCategory(id));
      onOpen();
    }
  }

  function press(event: KeyboardEvent) {
    const { key, shiftKey, altKey, ctrlKey, metaKey } = event;
    const by = shiftKey && !altKey ? ARROW_STEPS[key] : undefined;
    if (by) {
      event.preventDefault();
      const next = items[selectedIndex + by];
      if (next) group.extendTo(Number(next.getId()), rowIds());
      next?.getElement()?.focus();
    } else if (key === 'a' && (ctrlKey || metaKey)) {
      event.preventDefault();
      group.select(rowIds(), selected?.id);
    } else {
      if (/^(Arrow|Home|End)/.test(key) && !altKey) group.clear();
      onKeyDown(event);
    }
  }

  return (
    <div ref={scroller} className="tree-scroller">
      <div
        {...tree.getContainerProps('Categories')}
        hidden={!hasRows}
        style={{ position: 'relative', height: items.length * height }}
        aria-multiselectable
        onKeyDown={press}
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
                isSelected={group.ids.has(entry.id)}
                isUnsaved={
                  unsaved.has(entry.id) ||
                  (aboveUnsaved.has(entry) && !matches && !item.isExpanded())
                }
                onClick={(event) => click(entry.id, event)}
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
