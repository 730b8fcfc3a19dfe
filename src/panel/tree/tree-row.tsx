import type { ItemInstance } from '@headless-tree/core';
import { ChevronRight } from 'lucide-react';
import type { ComponentProps, MouseEventHandler } from 'react';
import { go, toCategory } from '../shell/address.js';
import { UnsavedDot } from '../ui/unsaved-dot.js';
import { formatNumber } from '../ui/wording.js';
import { type Entry, useOutline } from './outline.js';
import { StatusMarks } from './status-marks.js';
import { INDENT } from './use-category-tree.js';

interface Props {
  item: ItemInstance<string>;
  entry: Entry;
  /** The category in the address, if it is among the rows. */
  selected: Entry | undefined;
  isSelected: boolean;
  /** It has unsaved edits, or hides a category that has. */
  isUnsaved: boolean;
  isMatch: boolean;
  onClick: MouseEventHandler;
  box: { top: number; height: number };
}

export function TreeRow({
  item,
  entry,
  selected,
  isSelected,
  isUnsaved,
  isMatch,
  box,
  onClick,
}: Props) {
  const outline = useOutline();
  const { id, name, isActive, productCount } = entry;
  const trail = isMatch ? outline.trail(entry.parentId) : '';
  const props: ComponentProps<'div'> = item.getProps();
  const select = () => go(toCategory(id));

  function toggle() {
    if (!item.isExpanded()) {
      item.expand();
      return;
    }
    if (selected && outline.isWithin(selected.id, id)) select();
    item.collapse();
  }

  return (
    <div
      {...props}
      className="tree-row"
      style={{ ...box, paddingInlineStart: 4 + item.getItemMeta().level * INDENT }}
      aria-selected={isSelected}
      data-is-current={entry === selected}
      // Its content names it, with the count and the marks.
      aria-label={undefined}
      data-is-inactive={!isActive}
      data-is-drop-target={item.isUnorderedDragTarget()}
      onDragLeave={(event) => {
        // The library would also take the drop line away between one row and the next.
        if (
          !item
            .getTree()
            .getElement()
            ?.contains(event.relatedTarget as Node | null)
        )
          props.onDragLeave?.(event);
      }}
      onClick={onClick}
      onDoubleClick={toggle}
      onFocus={selected ? undefined : select}
    >
      {item.isFolder() ? (
        <span
          className="twisty"
          onMouseDown={(event) => event.preventDefault()}
          onDoubleClick={(event) => event.stopPropagation()}
          onClick={(event) => {
            event.stopPropagation();
            toggle();
          }}
        >
          <ChevronRight />
        </span>
      ) : (
        !isMatch && <span className="twisty" />
      )}
      <span className="name" title={name}>
        <bdi>{name}</bdi>
        {isMatch && <small>{trail || 'Top level'}</small>}
      </span>
      {isUnsaved && <UnsavedDot />}
      <StatusMarks entry={entry} />
      <span className="count">
        {formatNumber(productCount)}
        <span className="unseen"> {productCount === 1 ? 'product' : 'products'}</span>
      </span>
    </div>
  );
}
