import { z } from 'zod';
import type { AttributePatch } from '../attributes.js';
import type { SentContent } from '../category-fields.js';
import type { ConfigPatch, SharedConfigPatch } from '../country-config.js';
import type { Category, JsonObject, Locale } from '../model.js';
import type { ProductRow } from '../product-shape.js';
import { formerPathShape } from '../shapes/parts.js';

/**
 * The content of a file with no shop. Each value has passed its shape in `shapes/values.ts`; how the
 * rows fit together is for the merge to check. What a row leaves out stays as it is.
 */
export interface FileRows {
  /** Siblings stand in the order wanted. A child may come before its parent. */
  readonly categories?: readonly CategoryRow[];
  readonly products?: readonly ProductRow[];
  readonly attributes?: readonly AttributePatch[];
  /** The ids' column was once left out, so the catalog may have these categories under made-up ids. */
  readonly areIdsNew?: boolean;
  /** The products' categories are ids or keys, for which none is created. */
  readonly areCategoryIds?: boolean;
  /** The variants are a table's, which a product that is stored without any does not take. */
  readonly foldsVariants?: boolean;
  /** That of the prices, for a country that has none yet. */
  readonly currency?: string;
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

export type ParentAddress =
  /** What another row, or the catalog, has as its id, else as its reference key. */
  | {
      readonly id: WrittenId;
      /** Where the category goes if neither has it, and nothing speaks against that. */
      readonly orPath?: NamePath;
    }
  /** Steps that neither a row nor the catalog has are created. Empty for a root. */
  | { readonly path: NamePath };

/**
 * It stands for the category with its id, else its reference key, else its parent and name. Only a
 * new one needs a name, and plain texts are in the file's language.
 */
export interface CategoryRow extends SentContent, SharedConfigPatch {
  readonly id?: WrittenId;
  /** Null is a root. Left out, a known category stays where it is and a new one is a root. */
  readonly parent?: ParentAddress | null;
  /** Paths that are to lead here, such as a previous shop's. They add to those that it has. */
  readonly formerPaths?: readonly (string | RowFormerPath)[];
  /** The custom data of the countries that the row's flags hold for. */
  readonly countryCustomData?: JsonObject;
  /** Overrides the row's flags and properties, which hold for `--country`, or else for all. */
  readonly countries?: readonly (ConfigPatch & { readonly countryCode: string })[];
}

type RowFormerPath = z.output<typeof formerPathShape> & { readonly until?: number | null };

/** A catalog file's row. It has whole-number ids, and can bring the history of its paths. */
export interface NumberedRow
  extends
    CategoryRow,
    Partial<Pick<Category, 'categoryTreeId' | 'suffixedSlugs' | 'placedAt' | 'formerPlaces'>> {
  readonly id: number;
  readonly parent: { readonly id: number } | null;
}
