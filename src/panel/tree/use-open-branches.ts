import { useMemo, useState } from 'react';
import type { Entry, Outline } from './outline.js';

/** The ids of the open branches. Those above the selection are always among them. */
export function useOpenBranches(outline: Outline, selected: Entry | undefined) {
  const [opened, setOpened] = useState<readonly number[]>([]);
  const closedAbove = outline
    .rootline(selected?.parentId ?? 0)
    .flatMap(({ id }) => (opened.includes(id) ? [] : id));
  if (closedAbove.length > 0) setOpened([...opened, ...closedAbove]);

  const branches = useMemo(
    () => opened.filter((id) => outline.childrenOf(id).length > 0),
    [opened, outline],
  );
  return [branches, setOpened] as const;
}
