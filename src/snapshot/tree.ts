import { NONE } from '../catalog/collections/freeze.js';
import { configIn, editionInOtherScript, slugIn, type Edition } from '../catalog/edition.js';
import { isLiveAt } from '../catalog/live-times.js';
import { ROOT, type CatalogWithoutProducts, type Category } from '../catalog/model.js';
import { foldSlug, pathSegments } from '../catalog/text/slug.js';
import { inSameTree, siblingsAt } from '../catalog/tree.js';
import { CategoryNode } from './category-node.js';
import { FormerPathIndex } from './former-path-index.js';

/**
 * The active categories of one edition. Nodes and lookups are built when first needed, so the
 * first read after a write costs what it reads, whatever the size of the tree.
 */
export class Tree {
  readonly #nodes = new Map<number, CategoryNode>();
  readonly #childrenBySlug = new Map<number, ReadonlyMap<string, Category>>();
  /** Categories that were asked for by their live path, as it is written. */
  readonly #byLivePath = new Map<string, CategoryNode>();
  readonly #address;
  #roots?: readonly CategoryNode[];
  #all?: readonly CategoryNode[];
  #idsByReferenceKey?: ReadonlyMap<string, number>;
  #formerPaths?: FormerPathIndex;
  #inOtherScript?: Tree;

  constructor(
    readonly catalog: CatalogWithoutProducts,
    readonly edition: Edition,
    /** The time that it shows. It matters only where categories have live times. */
    private readonly time = -Infinity,
  ) {
    this.#address = { shopKey: edition.shop.key, categoryTreeId: edition.country.categoryTreeId };
    Object.freeze(this);
  }

  get roots(): readonly CategoryNode[] {
    return (this.#roots ??= this.activeChildren(ROOT));
  }

  /** Every node, hidden ones too, in tree order. */
  get all(): readonly CategoryNode[] {
    if (!this.#all) {
      const all: CategoryNode[] = [];
      const visit = (node: CategoryNode) => {
        all.push(node);
        node.children.forEach(visit);
      };
      this.roots.forEach(visit);
      this.#all = Object.freeze(all);
    }
    return this.#all;
  }

  get size(): number {
    return this.all.length;
  }

  byId(id: number): CategoryNode | undefined {
    const known = this.#nodes.get(id);
    if (known) return known;
    const category = this.catalog.categories.get(id);
    if (!category || !this.holds(category)) return undefined;
    const { countryCode } = this.edition.country;
    if (!configIn(category, countryCode).isActive) return undefined;
    if (!isLiveAt(category, countryCode, this.time)) return undefined;
    // A parent that is outside its time takes its subtree with it.
    const parent = this.byId(category.parentId);
    if (!parent && category.parentId !== ROOT) return undefined;
    const node = new CategoryNode(this, category, parent);
    this.#nodes.set(id, node);
    return node;
  }

  /** By its live path, else by the latest former one. */
  byPath(path: string): CategoryNode | undefined {
    const rooted = path.startsWith('/') ? path : `/${path}`;
    const known = this.#byLivePath.get(rooted);
    if (known) return known;
    const node = this.#bySegments(pathSegments(path));
    if (node?.path === rooted) this.#byLivePath.set(node.path, node);
    return node;
  }

  #bySegments(segments: readonly string[]): CategoryNode | undefined {
    let id: number | undefined = ROOT;
    for (const segment of segments) {
      id = this.childWithSlug(id, segment)?.id;
      if (id === undefined) break;
    }
    const live = this.byId(id ?? ROOT);
    if (live) return live;
    this.#formerPaths ??= new FormerPathIndex(this);
    const formerHolders = this.#formerPaths.find(segments).map((each) => this.byId(each));
    return formerHolders.find(Boolean) ?? this.#bySegmentsInOtherScript(segments);
  }

  /** The first release answered `zh_HK` from a `zh_CN` edition, and so with its paths. */
  #bySegmentsInOtherScript(segments: readonly string[]): CategoryNode | undefined {
    const edition = editionInOtherScript(this.edition);
    if (!edition) return undefined;
    this.#inOtherScript ??= new Tree(this.catalog, edition, this.time);
    return this.byId(this.#inOtherScript.#bySegments(segments)?.id ?? ROOT);
  }

  byReferenceKey(key: string): CategoryNode | undefined {
    if (!this.#idsByReferenceKey) {
      const ids = new Map<string, number>();
      for (const category of this.catalog.categories.values()) {
        if (category.referenceKey && this.holds(category))
          ids.set(category.referenceKey, category.id);
      }
      this.#idsByReferenceKey = ids;
    }
    return this.byId(this.#idsByReferenceKey.get(key) ?? ROOT);
  }

  /** Whether the category belongs to this tree, active or not. */
  holds(category: Category): boolean {
    return inSameTree(category, this.#address);
  }

  activeChildren(parentId: number): readonly CategoryNode[] {
    const ids = this.catalog.childIds.get(parentId);
    return ids ? Object.freeze(ids.flatMap((id) => this.byId(id) ?? NONE)) : NONE;
  }

  /** Inactive ones too. */
  allChildren(parentId: number): readonly Category[] {
    return siblingsAt(this.catalog, { ...this.#address, parentId });
  }

  /** Finds inactive children too: a former path may lead through one. */
  childWithSlug(parentId: number, foldedSlug: string): Category | undefined {
    let bySlug = this.#childrenBySlug.get(parentId);
    if (!bySlug) {
      if (!this.catalog.childIds.get(parentId)) return undefined;
      const children = this.allChildren(parentId);
      bySlug = new Map(children.map((child) => [foldSlug(slugIn(child, this.edition)), child]));
      this.#childrenBySlug.set(parentId, bySlug);
    }
    return bySlug.get(foldedSlug);
  }
}
