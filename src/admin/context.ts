import type { Limits } from '../catalog/limits.js';
import type { Shop, ShopCountry } from '../catalog/model.js';
import type { ProblemCode } from '../catalog/problem.js';
import type { Transition } from '../changes/effect.js';
import type { Snapshot } from '../snapshot/snapshot.js';
import type { Store } from '../store/store.js';
import type { AnswerSlot } from '../store/tables/receipts.js';
import type { Written } from '../store/write.js';

export interface AdminContext {
  readonly snapshot: Snapshot;
  /** Absent when serving files. */
  readonly store?: Store;
  readonly author: string;
  readonly idempotencyKey?: string;
  readonly answerSlot?: AnswerSlot;
  readonly limits: Limits;
  readonly day: number;
}

export interface CountryTransition extends Transition {
  readonly shop: Shop;
  readonly country: ShopCountry;
}

export interface WriteError {
  readonly field: readonly string[];
  readonly code: ProblemCode | 'NO_STORE';
  readonly message: string;
}

export interface WriteOutcome {
  readonly errors: readonly WriteError[];
  readonly written?: Written;
}
