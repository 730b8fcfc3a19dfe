import { isDeepStrictEqual } from 'node:util';
import { z } from 'zod';
import { byText, CATEGORY_TEXTS, type TextField } from './category-texts.js';
import { EMPTY, NONE } from './collections/freeze.js';
import { defaultCustomData } from './custom-data.js';
import { defaultLocaleOf, editionsOfTree } from './edition.js';
import { diffImage, imagePatchShape, imageShape, mergeImage, type ImagePatch } from './image.js';
import { liveTimeShape } from './live-times.js';
import type {
  Category,
  CategoryContent,
  LiveTimes,
  LocalizedText,
  ProductSet,
  Settings,
  Shop,
} from './model.js';
import { productSetShape, type ProductSetInput } from './shapes/parts.js';
import * as value from './shapes/values.js';
import { diffText, mergeText, type TextLocales, type TextPatch } from './text/merge-text.js';

export type ContentField = keyof CategoryContent;

/** The fields that are sent in another form than the model holds. */
interface SentOtherwise extends Record<TextField, TextPatch> {
  image: ImagePatch;
  productSets: readonly ProductSetInput[];
}
type Sent = SentOtherwise & Omit<Required<CategoryContent>, keyof SentOtherwise>;

/** A table's cell can clear these. */
type Clearable = 'image' | keyof LiveTimes;

export type SentContent = Readonly<Partial<Omit<Sent, Clearable>>> & Pick<ContentPatch, Clearable>;

/** Null clears a field that a category may lack, and leaves any other as it is. */
type ContentPatch = { readonly [Name in ContentField]?: Sent[Name] | null };

export interface MergeContext extends TextLocales {
  /** Gives the sent sets their ids, which a file, a change and an import each do their own way. */
  toProductSets(
    current: readonly ProductSet[],
    sent: readonly ProductSetInput[],
  ): readonly ProductSet[];
}

interface Field<Value, Input> {
  /** In a file, and on creation. */
  readonly shape: z.ZodType<Input>;
  /** In an update, where that differs. */
  readonly patchShape?: z.ZodType<Input>;
  /** Undefined for a field that a category may lack. */
  readonly empty: Value;
  readonly merge: (current: Value, sent: Input, context: MergeContext) => Value;
  /** What to send to get from one value to another, where sending the other is not enough. */
  readonly toPatch?: (from: Value, to: Value) => Input | undefined;
}

const textField = (field: TextField): Field<LocalizedText, TextPatch> => ({
  ...value.LOCALIZED_SHAPES[CATEGORY_TEXTS[field].rule],
  empty: EMPTY,
  merge: mergeText,
  toPatch: diffText,
});

const listField = <Item>(item: z.ZodType<Item>): Field<readonly Item[], readonly Item[]> => ({
  shape: z.array(item),
  empty: NONE,
  merge: (_, sent) => (sent.length > 0 ? [...new Set(sent)] : NONE),
});

const replace = <Value>(_: unknown, sent: Value) => sent;

/** `Extract` keeps the entry of an optional field required. */
type Fields = {
  readonly [Name in Extract<ContentField, string>]: Field<CategoryContent[Name], Sent[Name]>;
};

export const CATEGORY_FIELDS: Fields = {
  referenceKey: { shape: value.key, empty: undefined, merge: replace },
  ...byText(textField),
  image: {
    shape: imageShape,
    patchShape: imagePatchShape,
    empty: undefined,
    merge: mergeImage,
    toPatch: diffImage,
  },
  liveFrom: { shape: liveTimeShape, empty: undefined, merge: replace },
  liveUntil: { shape: liveTimeShape, empty: undefined, merge: replace },
  customData: { shape: value.jsonObject, empty: EMPTY, merge: replace },
  supportedFilterGroups: listField(value.key),
  pinnedProductIds: listField(value.id),
  productSets: {
    shape: z.array(productSetShape),
    empty: NONE,
    merge: (current, sent, context) => context.toProductSets(current, sent),
  },
};

const CONTENT_FIELDS = Object.keys(CATEGORY_FIELDS) as readonly ContentField[];

/** An object with one member for each field, less those for which `valueOf` gives undefined. */
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- Each caller names its mapped type.
export function byField<Result>(valueOf: (name: ContentField) => unknown): Result {
  const result: Record<string, unknown> = {};
  for (const name of CONTENT_FIELDS) {
    const member = valueOf(name);
    if (member !== undefined) result[name] = member;
  }
  return result as Result;
}

type Shapes = { [Name in ContentField]: z.ZodOptional<z.ZodNullable<z.ZodType<Sent[Name]>>> };

/** For `z.object`: the fields of a new category, which needs a name, and those of an update. */
export const CONTENT_SHAPES = {
  ...byField<Shapes>((name) => CATEGORY_FIELDS[name].shape.nullish()),
  name: CATEGORY_FIELDS.name.shape,
};
export const CONTENT_PATCH_SHAPES = byField<Shapes>((name) =>
  (CATEGORY_FIELDS[name].patchShape ?? CATEGORY_FIELDS[name].shape).nullish(),
);

export const EMPTY_CONTENT = Object.freeze(
  byField<CategoryContent>((name) => CATEGORY_FIELDS[name].empty),
);

/** What a new category holds where nothing is given. */
export function defaultContent({ customDataConfigs }: Settings): CategoryContent {
  return { ...EMPTY_CONTENT, customData: defaultCustomData(customDataConfigs.shopCategory) };
}

/** A stored category with the fields that were added after it was written. */
export function completeCategory(record: Category): Category {
  return { ...EMPTY_CONTENT, ...record };
}

/** A field that is cleared is missing from the result. */
export function mergeContent(current: CategoryContent, patch: ContentPatch, context: MergeContext) {
  return byField<CategoryContent>(<Name extends ContentField>(name: Name) => {
    const { empty, merge } = CATEGORY_FIELDS[name];
    const sent: Sent[Name] | null | undefined = patch[name];
    if (sent === null && empty === undefined) return undefined;
    return sent == null ? current[name] : merge(current[name], sent, context);
  });
}

/** The category with other content. */
export function withContent(category: Category, content: CategoryContent): Category {
  const others = Object.entries(category).filter(([name]) => !Object.hasOwn(CATEGORY_FIELDS, name));
  return { ...Object.fromEntries(others), ...content } as Category;
}

/** The patch that leads from one content to another, with only the fields that differ. */
export function diffContent(from: CategoryContent, to: CategoryContent): ContentPatch {
  return byField<ContentPatch>(<Name extends ContentField>(name: Name) => {
    if (isDeepStrictEqual(from[name], to[name])) return undefined;
    return CATEGORY_FIELDS[name].toPatch?.(from[name], to[name]) ?? to[name] ?? null;
  });
}

/** The languages in which a tree takes texts. */
export function localesOfTree(shop: Shop, categoryTreeId: number): TextLocales {
  return {
    locale: defaultLocaleOf(shop, categoryTreeId),
    servedLocales: editionsOfTree(shop, categoryTreeId).map(({ locale }) => locale),
  };
}
