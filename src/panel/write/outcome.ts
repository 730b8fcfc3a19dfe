import {
  type ChangeInput,
  HistoryDocument,
  type OutcomeFragment,
} from '../api/generated/operations.js';
import { readAllAgain } from '../api/reads.js';
import { currentDraftId, messageOf, readFrom, request } from '../api/request.js';
import { showNotice } from './notice.js';

export interface Refusal {
  readonly message: string;
  /** The change at fault, and the path to the value within its input. */
  readonly change?: ChangeInput;
  readonly path: readonly string[];
}

export interface Outcome {
  /** False with no refusal means that the user cancelled. */
  readonly isDone: boolean;
  readonly refusals: readonly Refusal[];
  readonly categoryId?: number;
  /** Set when someone else was first: the revision with which to write all the same. */
  readonly staleAt?: number;
}

export const CANCELLED: Outcome = { isDone: false, refusals: [] };

export function refusalsOf(
  { errors }: OutcomeFragment,
  changes: readonly ChangeInput[],
): Refusal[] {
  return errors.map(({ message, field: [argument, index, , ...path] }) => ({
    message,
    change: argument === 'changes' ? changes[Number(index)] : undefined,
    path,
  }));
}

export function failed(error: unknown): Outcome {
  return { isDone: false, refusals: [{ message: messageOf(error), path: [] }] };
}

/** Brings the page up to date with a write that was made, and says so. */
export async function done(
  { revision, category }: Omit<OutcomeFragment, 'errors'>,
  before: number,
  text: string,
): Promise<Outcome> {
  const after = revision ?? before;
  // A draft's revisions are its own, and no versions that could be waited for or undone.
  const isLive = currentDraftId() === null;
  if (isLive) readFrom(after);
  await readAllAgain();
  showNotice({ text, revision: isLive && after > before ? after : undefined });
  return { isDone: true, refusals: [], categoryId: category?.id };
}

interface Attempt {
  readonly changes?: readonly ChangeInput[];
  readonly categoryId?: number;
  /** The revision that it was made against. */
  readonly since?: number;
}

/** Explains a refusal. If someone else was first, it says who, and loads what they did. */
export async function refused(
  result: OutcomeFragment,
  { changes = [], categoryId, since }: Attempt,
): Promise<Outcome> {
  const plain = { isDone: false, refusals: refusalsOf(result, changes) };
  const codes = result.errors.map(({ code }) => code);
  const isStale = codes.includes('STALE_REVISION');
  // The server reports what another write has removed as missing, before it looks at revisions.
  if (since === undefined || !(isStale || codes.includes('NOT_FOUND'))) return plain;

  const { revision, history } = await request(HistoryDocument, { categoryId, first: 1 });
  await readAllAgain();
  const versions = currentDraftId() === null ? history.nodes : [];
  const latest = versions.find((version) => version.revision > since);
  if (!latest && !isStale) return plain;
  const message = latest
    ? `Not saved. ${latest.author} changed this in the meantime: ${latest.summary}.`
    : 'Not saved. Someone changed this in the meantime.';
  return { isDone: false, refusals: [{ message, path: [] }], staleAt: revision };
}

export function refusalText(refusals: readonly { message: string }[]): string | undefined {
  return [...new Set(refusals.map(({ message }) => message))].join(' ') || undefined;
}

/** For a write that has no form in which to show why it was refused. */
export function noticeRefusals(outcome: Outcome): Outcome {
  const text = refusalText(outcome.refusals);
  if (text) showNotice({ text, isError: true });
  return outcome;
}
