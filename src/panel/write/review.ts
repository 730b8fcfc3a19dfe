import { create } from 'zustand';
import type { Consequence } from './consequences.js';

export interface Review {
  /** A question, as `Delete “Shoes”?`. */
  readonly title: string;
  /** The text of the button that goes ahead. */
  readonly action: string;
  readonly isDestructive?: boolean;
  /** The text of a checkbox that picks a variant of the write. */
  readonly option?: string;
  readonly consequences: readonly Consequence[];
}

export type Verdict = 'cancel' | 'apply' | 'applyWithOption';

export const useOpenReview = create<(Review & { decide: (verdict: Verdict) => void }) | null>(
  () => null,
);

/** Shows what a write would do, and waits for the answer. */
export function askForReview(review: Review): Promise<Verdict> {
  useOpenReview.getState()?.decide('cancel');
  return new Promise((resolve) => {
    const decide = (verdict: Verdict) => {
      useOpenReview.setState(null, true);
      resolve(verdict);
    };
    useOpenReview.setState({ ...review, decide }, true);
  });
}
