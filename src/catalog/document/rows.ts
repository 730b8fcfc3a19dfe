import type { CatalogDocument, CategoryEntry } from './document.js';
import type { JsonObject, Locale, Product } from '../model.js';
import type { CountryConfigInput, ProductSetInput } from '../shapes/parts.js';

/** What a file holds: a catalog with its shops, or rows that name no shop. */
export type FileData = CatalogDocument | FileRows;

/**
 * The content of a file with no shop. Each value has passed its shape in `value-shapes.ts`; how the
 * rows fit together is for the merge to check. What a row leaves out stays as it is.
 */
export interface FileRows {
  /** Siblings stand in the order wanted. A child may come before its parent. */
  readonly categories?: readonly CategoryRow[];
  readonly products?: readonly ProductRow[];
  /** The order of the rows means nothing, as in an alphabetical list, so it moves no category. */
  readonly isUnordered?: boolean;
  /** The language of plain texts and of paths, where the file or the user says. */
  readonly locale?: Locale;
  /** Countries that the file itself names. Those that the shop lacks are created. */
  readonly countries?: readonly { readonly countryCode: string; readonly id?: number }[];
}

/**
 * An id as the file has it. A whole number from 1 to 2³¹ − 1, written plainly, is kept. Any other,
 * such as `007`, becomes the reference key.
 */
export type WrittenId = string | number;

/** Names from the root down. */
export type NamePath = readonly string[];

/** Names are the same step of a path whatever their kind of spaces and of accents. */
export function stepKey(name: string): string {
  return name.trim().replace(/\s+/g, ' ').normalize('NFC');
}

/** A plain string is in the file's language. Null removes one locale's text. */
export type RowText = string | Readonly<Record<Locale, string | null>>;

export type ParentAddress =
  /** What another row, or the catalog, has as its id, else as its reference key. */
  | { readonly id: WrittenId }
  /** Steps that neither a row nor the catalog has are created. Empty for a root. */
  | { readonly path: NamePath };

export interface RowConfig extends Omit<CountryConfigInput, 'properties'> {
  /** Null deletes the category's own value. Unknown keys are declared as not inheritable. */
  readonly properties?: readonly { readonly key: string; readonly value: string | null }[] | null;
}

/** It stands for the category with its id, else its reference key, else its parent and name. */
export interface CategoryRow extends Pick<
  RowConfig,
  'isActive' | 'isVisible' | 'isExcludedFromSearch' | 'properties'
> {
  readonly id?: WrittenId;
  readonly referenceKey?: string;
  /** Null is a root. Left out, a known category stays where it is and a new one is a root. */
  readonly parent?: ParentAddress | null;
  /** Only a new category needs one. For a row with a whole path, this is its last step. */
  readonly name?: RowText;
  /** One that equals the derived slug is not pinned. */
  readonly slug?: RowText;
  readonly description?: RowText;
  readonly customData?: JsonObject;
  readonly supportedFilterGroups?: readonly string[];
  readonly pinnedProductIds?: readonly number[];
  readonly productSets?: readonly ProductSetInput[];
  /** Paths that are to lead here, such as a previous shop's. They add to those that it has. */
  readonly formerPaths?: Readonly<NonNullable<CategoryEntry['formerPaths']>>;
  /** The custom data of the countries that the row's flags hold for. */
  readonly countryCustomData?: JsonObject;
  /** Overrides the row's flags and properties, which hold for `--country`, or else for all. */
  readonly countries?: readonly (RowConfig & { readonly countryCode: string })[];
}

/** It stands for the product with its id, else its reference key. Only a new one needs a name. */
export interface ProductRow extends Partial<Omit<Product, 'id' | 'isNew' | 'isAvailable'>> {
  readonly id?: WrittenId;
  readonly isNew?: boolean;
  readonly isAvailable?: boolean;
  /** The categories that list it, which are created where they are missing. */
  readonly categoryPaths?: readonly NamePath[];
}
