import { createContext, use } from 'react';
import type { TreeQuery } from '../api/generated/operations.js';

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
      .map(({ name }) => name)
      .join(' › ');
  }

  isWithin(id: number, topId: number): boolean {
    return this.rootline(id).some((entry) => entry.id === topId);
  }
}

export const OutlineContext = createContext<Outline | undefined>(undefined);

export function useOutline(): Outline {
  const outline = use(OutlineContext);
  if (!outline) throw new Error('No tree has been loaded.');
  return outline;
}
