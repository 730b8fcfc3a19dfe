import { create } from 'zustand';
import type { Consequence } from './consequences.js';

/** The ids of the options that are ticked. */
export type Ticked = ReadonlySet<string>;

/** A checkbox in the review, which varies the write. */
export interface ReviewOption {
  readonly id: string;
  readonly label: string;
  readonly isTicked?: boolean;
}

export interface Review {
  /** A question, as `Delete “Shoes”?`. */
  readonly title: string;
  /** A sentence under the title, on what the question is about. */
  readonly subject?: string;
  /** The text of the button that goes ahead. */
  readonly action: string;
  readonly isDestructive?: boolean;
  readonly options?: readonly ReviewOption[];
  readonly consequences: readonly Consequence[];
  /** Works the consequences out again when an option changes. */
  readonly consequencesWith?: (ticked: Ticked) => Promise<readonly Consequence[]>;
}

export interface OpenReview extends Review {
  /** Undefined cancels. */
  readonly decide: (ticked: Ticked | undefined) => void;
}

export const useOpenReview = create<OpenReview | null>(() => null);

export function tickedAtFirst(options: readonly ReviewOption[] = []): Ticked {
  return new Set(options.filter(({ isTicked }) => isTicked).map(({ id }) => id));
}

/** Shows what a write would do, and waits for the answer: the ticked options, or undefined for no. */
export function askForReview(review: Review): Promise<Ticked | undefined> {
  useOpenReview.getState()?.decide(undefined);
  return new Promise((resolve) => {
    const decide = (ticked: Ticked | undefined) => {
      useOpenReview.setState(null, true);
      resolve(ticked);
    };
    useOpenReview.setState({ ...review, decide }, true);
  });
}
