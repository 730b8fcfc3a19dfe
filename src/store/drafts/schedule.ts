import type { Logger } from 'pino';
import { readDraft, readDrafts, type Draft } from '../tables/drafts.js';
import type { Drafts } from './drafts.js';
import { untilDraftsChange, type DraftHost } from './host.js';

export const isDueAt = (time: number, { status, publishAt = '' }: Draft) =>
  status === 'SCHEDULED' && Date.parse(publishAt) <= time;

/** The drafts that are scheduled until `time`, in the order in which they are published. */
export function dueUntil(time: number, drafts: readonly Draft[]): Draft[] {
  const timeOf = ({ publishAt = '' }: Draft) => Date.parse(publishAt);
  return drafts
    .filter((each) => isDueAt(time, each))
    .sort((a, b) => timeOf(a) - timeOf(b) || a.id - b.id);
}

/**
 * Publishes the drafts whose time has come. Every replica tries. The first to get the write lock
 * closes the draft together with its version, and the others then find it closed.
 */
export class Schedule {
  /** The drafts that are due and have conflicts, each with the conflicts that were logged. */
  #heldBack = new Map<number, string>();
  readonly #scheduled: () => Promise<Draft[]>;

  constructor(
    private readonly store: DraftHost,
    private readonly drafts: Drafts,
  ) {
    this.#scheduled = untilDraftsChange(store, ({ sql }) =>
      readDrafts(sql, { statuses: ['SCHEDULED'] }),
    );
  }

  get heldBackCount(): number {
    return this.#heldBack.size;
  }

  /** Reads nothing from the database while no draft is due or has changed. */
  async publishDue(logger: Logger): Promise<void> {
    const heldBack = new Map<number, string>();
    for (const draft of dueUntil(this.store.settings.now(), await this.#scheduled())) {
      const { id, name } = draft;
      try {
        // Looked at first, so that a draft that is held back does not take the lock again and again.
        const conflicts = (await this.drafts.open(id))?.overlay?.conflicts ?? [];
        if (conflicts.length === 0) {
          const revision = await this.#publish(id);
          if (revision !== undefined)
            logger.info({ draft: id, name, revision }, 'Published a scheduled draft');
          continue;
        }
        heldBack.set(id, conflicts.map((each) => each.id).join());
        if (heldBack.get(id) === this.#heldBack.get(id)) continue;
        const facts = {
          draft: id,
          name,
          conflicts: conflicts.length,
          first: conflicts[0]?.message,
        };
        logger.warn(facts, 'A scheduled draft is held back by conflicts');
      } catch (error) {
        // One damaged draft must not keep back those after it.
        heldBack.set(id, 'failed');
        if (this.#heldBack.get(id) !== 'failed')
          logger.error({ err: error, draft: id, name }, 'A scheduled draft could not be published');
      }
    }
    this.#heldBack = heldBack;
  }

  /** The new revision, unless the draft has been published or rescheduled meanwhile. */
  #publish(id: number): Promise<number | undefined> {
    return this.store.update(false, async (latest) => {
      const draft = await readDraft(latest.sql, id);
      if (!draft || !isDueAt(this.store.settings.now(), draft)) return { result: undefined };
      const author = draft.publisher ?? draft.author;
      const { result, snapshot } = await this.drafts.publishWithin(latest, id, {
        author,
        role: undefined,
      });
      return { result: result.ok ? result.value.revision : undefined, snapshot };
    });
  }
}
