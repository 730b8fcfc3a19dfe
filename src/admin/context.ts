import type { Limits } from '../catalog/limits.js';
import type { Shop, ShopCountry } from '../catalog/model.js';
import type { ProblemCode } from '../catalog/problem.js';
import type { Change } from '../changes/change.js';
import type { Transition } from '../changes/effect.js';
import type { Conflict } from '../changes/patch/conflict.js';
import type { Snapshot } from '../snapshot/snapshot.js';
import type { Actor } from '../store/roles.js';
import type { Store } from '../store/store.js';
import type { Draft } from '../store/tables/drafts.js';
import type { Version } from '../store/tables/history.js';
import type { AnswerSlot } from '../store/tables/receipts.js';
import type { Written } from '../store/write.js';

export interface AdminContext extends Actor {
  readonly snapshot: Snapshot;
  /** Absent when serving files. */
  readonly store?: Store;
  /** With the header `X-Draft`. `snapshot` is then the draft's, and writes go into it. */
  readonly draft?: Draft;
  readonly idempotencyKey?: string;
  readonly answerSlot?: AnswerSlot;
  readonly limits: Limits;
  readonly day: number;
}

export interface CountryTransition extends Transition {
  readonly shop: Shop;
  readonly country: ShopCountry;
}

export interface ConflictSource extends Conflict {
  readonly cause: () => Promise<Version | undefined>;
}

export interface WriteError {
  readonly field: readonly string[];
  readonly code: ProblemCode | 'NO_STORE';
  readonly message: string;
}

export type WriteWarning = Omit<WriteError, 'code'>;

export interface WriteOutcome {
  readonly warnings?: readonly WriteWarning[];
  readonly errors: readonly WriteError[];
  readonly written?: Written;
  readonly changes?: readonly Change[];
}
