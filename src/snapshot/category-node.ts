import { configIn, type Edition, shownName, slugIn } from '../catalog/edition.js';
import { pickText } from '../catalog/text/locale.js';
import type { CatalogWithoutProducts, Category, CountryConfig } from '../catalog/model.js';
import { inheritProperties, type ShownProperty } from '../catalog/properties.js';

/** What a node needs of its tree. */
interface NodeOwner {
  readonly catalog: CatalogWithoutProducts;
  readonly edition: Edition;
  activeChildren(parentId: number): readonly CategoryNode[];
}

/** An active category as one edition shows it. */
export class CategoryNode {
  readonly id: number;
  readonly parentId: number;
  readonly config: CountryConfig;
  readonly name: string;
  readonly slug: string;
  readonly path: string;
  /** 1 for a root. */
  readonly depth: number;
  readonly isHidden: boolean;
  #children?: readonly CategoryNode[];
  #properties?: readonly ShownProperty[];

  constructor(
    readonly tree: NodeOwner,
    readonly category: Category,
    readonly parent: CategoryNode | undefined,
  ) {
    this.id = category.id;
    this.parentId = category.parentId;
    this.config = configIn(category, tree.edition.country.countryCode);
    this.name = shownName(category, tree.edition).text;
    this.slug = slugIn(category, tree.edition);
    this.path = `${parent?.path ?? ''}/${this.slug}`;
    this.depth = (parent?.depth ?? 0) + 1;
    this.isHidden = !this.config.isVisible;
    Object.freeze(this);
  }

  /** Hidden ones too; a `Window` decides which a request sees. */
  get children(): readonly CategoryNode[] {
    return (this.#children ??= this.tree.activeChildren(this.id));
  }

  get description(): string {
    return pickText(this.category.description, this.tree.edition.preferredLocales);
  }

  /** The root first, itself last. */
  get rootline(): CategoryNode[] {
    const line = this.parent?.rootline ?? [];
    line.push(this);
    return line;
  }

  /** Its own, then the inherited ones, nearest first. */
  get properties(): readonly ShownProperty[] {
    return (this.#properties ??= inheritProperties(
      this.id,
      this.config.properties,
      this.parent?.properties ?? [],
      this.tree.catalog.propertyKeys,
    ));
  }

  property(key: string): string | undefined {
    return this.properties.find((property) => property.key === key)?.value;
  }
}
