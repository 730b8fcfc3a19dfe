import { create } from 'zustand';

interface Notice {
  readonly text: string;
  readonly isError?: boolean;
  /** The version that the notice offers to undo. */
  readonly revision?: number;
}

/** What was last done, or what went wrong where there is no field to say it. */
export const useNotice = create<Notice | null>(() => null);

export function showNotice(notice: Notice | null): void {
  useNotice.setState(notice, true);
}
