import { appendTo } from '../catalog/collections/group-by.js';
import type { Edition } from '../catalog/edition.js';
import { ALWAYS, appliesTo, overlap, type Period } from '../catalog/former-paths.js';
import { type CatalogWithoutProducts, type Category, ROOT } from '../catalog/model.js';
import { firstReleaseSlugs } from '../catalog/settle-slugs.js';
import { pathSegments } from '../catalog/text/slug.js';

/** The present places of one edition's categories. */
interface LiveTree {
  readonly catalog: CatalogWithoutProducts;
  readonly edition: Edition;
  holds(category: Category): boolean;
  allChildren(parentId: number): readonly Category[];
  childWithSlug(parentId: number, foldedSlug: string): Category | undefined;
}

/** For a while, these segments led from a parent to category `id`. */
interface Step extends Period {
  readonly id: number;
  readonly segments: readonly string[];
}

interface Holder {
  readonly id: number;
  readonly until: number;
}

/**
 * Finds who last had a path. It walks present and former places from the root, and keeps only
 * the walks whose steps all held at one time, so a path that never existed finds nothing.
 */
export class FormerPathIndex {
  /** By parent id and first segment. */
  readonly #steps = new Map<string, Step[]>();
  readonly #wholePaths = new Map<string, Holder[]>();
  /** By parent id. */
  readonly #firstReleaseSlugs = new Map<number, ReadonlyMap<string, Category> | undefined>();

  constructor(private readonly tree: LiveTree) {
    for (const category of tree.catalog.categories.values()) {
      const { id, formerPlaces, formerPaths } = category;
      if (formerPlaces.length + formerPaths.length === 0 || !tree.holds(category)) continue;
      for (const { parentId, slugs, from, until } of formerPlaces) {
        const segments = pathSegments(slugs[tree.edition.key] ?? '');
        if (segments[0])
          appendTo(this.#steps, `${parentId}/${segments[0]}`, { id, segments, from, until });
      }
      for (const former of formerPaths) {
        if (!appliesTo(former, tree.edition)) continue;
        appendTo(this.#wholePaths, pathSegments(former.path).join('/'), {
          id,
          until: former.until,
        });
      }
    }
  }

  /** The ids of the categories that have had the path, the latest first. */
  find(segments: readonly string[]): number[] {
    const latestFirst = (a: Holder, b: Holder) => b.until - a.until || a.id - b.id;
    const byHand = this.#wholePaths.get(segments.join('/')) ?? [];
    const recorded = [...byHand, ...this.#walk(ROOT, segments, ALWAYS, false)];
    // The first release may never have served this catalog, so its slugs come last.
    const presumed = [...this.#walk(ROOT, segments, ALWAYS, true)];
    return [...recorded.sort(latestFirst), ...presumed.sort(latestFirst)].map(({ id }) => id);
  }

  #firstReleaseChild(parentId: number, segment: string): Category | undefined {
    const { tree } = this;
    if (!this.#firstReleaseSlugs.has(parentId)) {
      const slugs = firstReleaseSlugs(tree.allChildren(parentId), tree.edition);
      this.#firstReleaseSlugs.set(parentId, slugs);
    }
    return this.#firstReleaseSlugs.get(parentId)?.get(segment);
  }

  *#walk(
    parentId: number,
    rest: readonly string[],
    during: Period,
    asFirstRelease: boolean,
  ): Generator<Holder> {
    const [segment] = rest;
    if (segment === undefined) {
      yield { id: parentId, until: during.until };
      return;
    }
    const then = asFirstRelease ? this.#firstReleaseChild(parentId, segment) : undefined;
    const child = then ?? this.tree.childWithSlug(parentId, segment);
    const live = child
      ? [{ id: child.id, segments: [segment], from: child.placedAt, until: Infinity }]
      : [];
    for (const step of [...live, ...(this.#steps.get(`${parentId}/${segment}`) ?? [])]) {
      const period = overlap(step, during);
      if (period && step.segments.every((each, index) => each === rest[index])) {
        yield* this.#walk(step.id, rest.slice(step.segments.length), period, asFirstRelease);
      }
    }
  }
}
