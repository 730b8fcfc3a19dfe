import { LRUCache } from 'lru-cache';
import type { Sliced } from '../../catalog/collections/sliced.js';
import type { Limits } from '../../catalog/limits.js';
import type { Catalog } from '../../catalog/model.js';
import { carryOver, overlay, type Overlay } from '../../changes/patch/overlay.js';
import type { Transaction } from '../drivers/database.js';
import { finishWithin } from '../finish-within.js';
import { readPatch, type Draft, type StoredPatch } from '../tables/drafts.js';
import type { AtHead } from '../tables/log.js';

const MOST_KEPT = 32;

interface Entry extends StoredPatch {
  readonly version: string;
  overlay?: Overlay;
}

/**
 * The patches of the drafts in use, each with its overlay once that is asked for. An entry is used
 * only under its draft's version, so one of a write that failed to commit does no harm.
 */
export class Overlays {
  readonly #entries = new LRUCache<number, Entry>({ max: MOST_KEPT });

  constructor(private readonly limits: Limits) {}

  find({ id, version }: Draft): Entry | undefined {
    const entry = this.#entries.get(id);
    return entry?.version === version ? entry : undefined;
  }

  async load(transaction: Transaction, draft: Draft): Promise<Entry> {
    return this.find(draft) ?? this.keep(draft, await readPatch(transaction, draft.id));
  }

  keep({ id, version }: Draft, stored: StoredPatch, built?: Overlay): Entry {
    const entry = { ...stored, version, overlay: built };
    this.#entries.set(id, entry);
    return entry;
  }

  forget({ id }: Draft): void {
    this.#entries.delete(id);
  }

  async of(atHead: AtHead, draft: Draft): Promise<Overlay> {
    return finishWithin(atHead, this.on(atHead.catalog, await this.load(atHead, draft)));
  }

  *on(live: Catalog, entry: Entry): Sliced<Overlay> {
    const kept = entry.overlay && carryOver(entry.overlay, live);
    entry.overlay = kept ?? (yield* overlay(live, entry.patch, { limits: this.limits }));
    return entry.overlay;
  }

  /** Lets go of earlier catalogs. Nothing is built here, so open drafts cost a live write nothing. */
  follow(live: Catalog): void {
    for (const entry of this.#entries.values()) entry.overlay &&= carryOver(entry.overlay, live);
  }
}
