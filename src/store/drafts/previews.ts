import { hash, randomBytes } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { LRUCache } from 'lru-cache';
import { finishInTurns } from '../../catalog/collections/sliced.js';
import type { Catalog } from '../../catalog/model.js';
import type { Parsed } from '../../catalog/shapes/parse-shape.js';
import { applyPatch, type Patched } from '../../changes/patch/apply-patch.js';
import { Snapshot } from '../../snapshot/snapshot.js';
import type { Latest } from '../plans.js';
import { ok, refusal } from '../refusal.js';
import { forbidden, type Actor } from '../roles.js';
import type { Previewed } from '../source.js';
import {
  EDITABLE,
  readDrafts,
  readPreviews,
  savePreview,
  tokenHash,
  type Draft,
  type Preview,
} from '../tables/drafts.js';
import { editableDraft, type Drafts } from './drafts.js';
import { untilDraftsChange, type DraftHost } from './host.js';
import { dueUntil } from './schedule.js';

const DAY_MS = 24 * 60 * 60 * 1000;
const TOKEN = /^[\w-]{32}$/;
const MOST_SNAPSHOTS = 16;
const UNKNOWN_TOKEN_WAIT_MS = 50;

export class Previews {
  readonly #snapshots = new LRUCache<string, Promise<Snapshot>>({ max: MOST_SNAPSHOTS });
  readonly #editable: () => Promise<Draft[]>;
  readonly #latestTokens: () => Promise<Map<string, Preview>>;
  #tokens = new Map<string, Preview>();
  #nextLook?: Promise<void>;

  constructor(
    private readonly store: DraftHost,
    private readonly drafts: Drafts,
  ) {
    this.#editable = untilDraftsChange(store, ({ sql }) => readDrafts(sql, { statuses: EDITABLE }));
    this.#latestTokens = untilDraftsChange(store, ({ sql }) => readPreviews(sql));
    store.onPublish(() => this.#snapshots.clear());
  }

  async createToken(wanted: Partial<Preview>, actor: Actor) {
    const now = this.store.settings.now();
    const { draftId, expiresAt = now + DAY_MS } = wanted;
    const create = async (
      latest: Latest,
    ): Promise<Parsed<{ token: string; expiresAt: number }>> => {
      if (expiresAt <= now) return refusal('INVALID', 'expiresAt', 'That time has passed.');
      const found =
        draftId === undefined ? undefined : await editableDraft(latest, draftId, 'draftId');
      if (found && !found.ok) return found;
      const token = randomBytes(24).toString('base64url');
      await savePreview(latest.sql, token, { ...wanted, expiresAt }, now);
      this.#tokens.set(tokenHash(token), { ...wanted, expiresAt });
      return ok({ token, expiresAt });
    };
    return (
      forbidden(actor, 'preview') ??
      this.store.update(false, async (latest) => ({ result: await create(latest) }))
    );
  }

  /** Undefined for a token that is unknown, has expired or has lost its draft. */
  async open(token: string): Promise<Previewed | undefined> {
    if (!TOKEN.test(token)) return undefined;
    const key = tokenHash(token);
    if (!this.#tokens.has(key)) await this.#lookForTokens();
    const preview = this.#tokens.get(key);
    if (!preview || preview.expiresAt <= this.store.settings.now()) return undefined;

    // An edit that was just made through another replica must show.
    await this.store.sync();
    const { draftId, at } = preview;
    const editable = await this.#editable();
    const own = editable.find(({ id }) => id === draftId);
    if (draftId !== undefined && !own) return undefined;
    const scheduled = at === undefined ? [] : dueUntil(at, editable);
    const shown = own && !scheduled.includes(own) ? [...scheduled, own] : scheduled;
    return { snapshot: await this.#snapshotWith(shown, own), at };
  }

  /** Anyone can send unknown tokens, so they share one look at the store every so often. */
  #lookForTokens(): Promise<void> {
    this.#nextLook ??= sleep(UNKNOWN_TOKEN_WAIT_MS).then(async () => {
      this.#nextLook = undefined;
      await this.store.sync();
      this.#tokens = await this.#latestTokens();
    });
    return this.#nextLook;
  }

  /** Requests that come while it is being made share it. */
  #snapshotWith(drafts: readonly Draft[], own?: Draft): Snapshot | Promise<Snapshot> {
    const live = this.store.snapshot;
    if (drafts.length === 0) return live;
    const key = [live.version, own?.id, ...drafts.map(({ version }) => version)].join();
    const known = this.#snapshots.get(key);
    if (known) return known;
    const made = this.#catalogWith(live.catalog, drafts, own).then(
      (catalog) => new Snapshot(catalog, hash('sha256', key).slice(0, 16), live.revision),
    );
    this.#snapshots.set(key, made);
    made.catch(() => this.#snapshots.delete(key));
    return made;
  }

  /** The live catalog after publishing these drafts in turn. */
  async #catalogWith(live: Catalog, drafts: readonly Draft[], own?: Draft): Promise<Catalog> {
    const { overlays } = this.drafts;
    let catalog = live;
    for (const draft of drafts) {
      const entry =
        overlays.find(draft) ?? (await this.store.read((latest) => overlays.load(latest, draft)));
      const next = await finishInTurns<Pick<Patched, 'catalog' | 'conflicts'>>(
        catalog === live
          ? overlays.on(catalog, entry)
          : applyPatch(catalog, entry.patch, this.store.settings),
      );
      // The schedule holds back the whole of a draft that has a conflict.
      if (draft === own || next.conflicts.length === 0) catalog = next.catalog;
    }
    return catalog;
  }
}
