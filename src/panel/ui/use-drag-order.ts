import { type ComponentProps, useState } from 'react';

/** Reorders a short list by dragging. Gives the props of the handle and of the item at an index. */
export function useDragOrder(onMove: (from: number, to: number) => void) {
  const [drag, setDrag] = useState<{ from: number; to: number }>();
  return {
    handle: (index: number) =>
      ({
        draggable: true,
        onDragStart({ dataTransfer }) {
          // Safari starts no drag without data.
          dataTransfer.setData('application/x-order', String(index));
          setDrag({ from: index, to: index });
        },
        onDragEnd: () => setDrag(undefined),
      }) satisfies ComponentProps<'li'>,
    item: (index: number) => ({
      'data-drop':
        drag?.to === index && drag.from !== index && (index < drag.from ? 'before' : 'after'),
      onDragOver(event: { preventDefault(): void }) {
        if (!drag) return;
        event.preventDefault();
        if (drag.to !== index) setDrag({ ...drag, to: index });
      },
      onDrop(event: { preventDefault(): void }) {
        event.preventDefault();
        setDrag(undefined);
        if (drag && drag.from !== index) onMove(drag.from, index);
      },
    }),
  };
}

export function moved<Item>(items: readonly Item[], from: number, to: number): Item[] {
  return items.toSpliced(from, 1).toSpliced(to, 0, ...items.slice(from, from + 1));
}
