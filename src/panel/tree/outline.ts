import { createContext, use } from 'react';
import { TreeDocument, type TreeQuery } from '../api/generated/operations.js';
import { read } from '../api/reads.js';
import type { Edition } from '../shell/edition.js';
import { counted, isolated, quoted } from '../ui/wording.js';

export type Entry = TreeQuery['tree'][number];

/** The `parentId` of a top-level category. */
export const ROOT = 0;

/** A country's whole tree, in one language and at one revision. */
export class Outline {
  readonly revision: number;
  /** In tree order. */
  readonly entries: readonly Entry[];
  readonly #byId: ReadonlyMap<number, Entry>;
  readonly #byParentId: ReadonlyMap<number, readonly Entry[]>;

  constructor({ revision, tree }: TreeQuery) {
    this.revision = revision;
    this.entries = tree;
    this.#byId = new Map(tree.map((entry) => [entry.id, entry]));
    this.#byParentId = Map.groupBy(tree, ({ parentId }) => parentId);
  }

  find(id: number): Entry | undefined {
    return this.#byId.get(id);
  }

  childrenOf(id: number): readonly Entry[] {
    return this.#byParentId.get(id) ?? [];
  }

  /** From the top down to the category itself. */
  rootline(id: number): Entry[] {
    const entry = this.find(id);
    return entry ? [...this.rootline(entry.parentId), entry] : [];
  }

  /** As `Women › Shoes`; empty for `ROOT`. */
  trail(id: number): string {
    return this.rootline(id)
      .map(({ name }) => isolated(name))
      .join(' › ');
  }

  isWithin(id: number, topId: number): boolean {
    return this.rootline(id).some((entry) => entry.id === topId);
  }

  descendantsOf(id: number): Entry[] {
    return this.childrenOf(id).flatMap((child) => [child, ...this.descendantsOf(child.id)]);
  }

  /** Leaves out the entries that stand below another of them, and so move or go with it. */
  topsOf(entries: readonly Entry[]): Entry[] {
    const all = new Set(entries);
    return entries.filter(({ parentId }) => !this.rootline(parentId).some((each) => all.has(each)));
  }
}

/** The times that hold in the country: its own, else those of all countries. */
export function liveTimesOf({ liveFrom, liveUntil, shared }: Entry) {
  return { liveFrom: liveFrom ?? shared.liveFrom, liveUntil: liveUntil ?? shared.liveUntil };
}

/** As `“Shoes”` or `30 categories`. */
export function nameOfAll(entries: readonly Entry[]): string {
  const [only] = entries;
  return only && entries.length === 1
    ? quoted(only.name)
    : counted(entries.length, 'category', 'categories');
}

export function readTree({ shop, countryCode, locale }: Edition) {
  return {
    ...read(TreeDocument, { shopKey: shop.key, countryCode, locale }),
    structuralSharing: false,
  };
}

const outlines = new WeakMap<TreeQuery, Outline>();

export function outlineOf(data: TreeQuery): Outline {
  const outline = outlines.get(data) ?? new Outline(data);
  outlines.set(data, outline);
  return outline;
}

export const OutlineContext = createContext<Outline | undefined>(undefined);

export function useOutline(): Outline {
  const outline = use(OutlineContext);
  if (!outline) throw new Error('No tree has been loaded.');
  return outline;
}
