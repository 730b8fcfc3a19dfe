import { useMemo, useState } from 'react';
import { go, toCategory } from '../shell/address.js';
import { type Entry, useOutline } from '../tree/outline.js';

export type Group = ReturnType<typeof useGroup>;

/** The ids from one row to another, both included. */
export function idsBetween(rows: readonly number[], from: number | undefined, to: number) {
  const end = rows.indexOf(to);
  const start = from !== undefined && rows.includes(from) ? rows.indexOf(from) : end;
  return rows.slice(Math.min(start, end), Math.max(start, end) + 1);
}

/**
 * The tree's selection: the category in the address, and any that were selected along with it.
 * Going to a category outside the group ends the group.
 */
export function useGroup(focused: Entry | undefined) {
  const outline = useOutline();
  const [chosen, setChosen] = useState<{ ids: ReadonlySet<number>; anchorId?: number }>();
  const held = focused && chosen?.ids.has(focused.id) ? chosen : undefined;
  const ids = useMemo(() => held?.ids ?? new Set(focused ? [focused.id] : []), [held, focused]);
  const entries = useMemo(() => outline.entries.filter(({ id }) => ids.has(id)), [outline, ids]);

  function select(next: readonly number[], focusId: number | undefined, anchorId = focusId) {
    setChosen({ ids: new Set(next), anchorId });
    go(toCategory(focusId), 'replace');
  }

  return {
    ids,
    /** In tree order. */
    entries,
    select,
    clear: () => setChosen(undefined),
    toggle(id: number) {
      const others = [...ids].filter((each) => each !== id);
      if (!ids.has(id)) select([...others, id], id);
      else if (others.length > 0) select(others, others.at(-1));
    },
    extendTo(id: number, rows: readonly number[]) {
      const anchorId = held?.anchorId ?? focused?.id;
      select(idsBetween(rows, anchorId, id), id, anchorId);
    },
  };
}
