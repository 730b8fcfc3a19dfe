// Generated from src/panel/api/*.graphql by "npm run generate".
import type { DocumentTypeDecoration } from '@graphql-typed-document-node/core';
export type Maybe<T> = T | null;
export type InputMaybe<T> = Maybe<T>;
export type Exact<T extends { [key: string]: unknown }> = { [K in keyof T]: T[K] };
export type MakeOptional<T, K extends keyof T> = Omit<T, K> & { [SubKey in K]?: Maybe<T[SubKey]> };
export type MakeMaybe<T, K extends keyof T> = Omit<T, K> & { [SubKey in K]: Maybe<T[SubKey]> };
export type MakeEmpty<T extends { [key: string]: unknown }, K extends keyof T> = {
  [_ in K]?: never;
};
export type Incremental<T> =
  T | { [P in keyof T]?: P extends ' $fragmentName' | '__typename' ? T[P] : never };
/** All built-in and custom scalars, mapped to their actual values */
export type Scalars = {
  ID: { input: string; output: string };
  String: { input: string; output: string };
  Boolean: { input: boolean; output: boolean };
  Int: { input: number; output: number };
  Float: { input: number; output: number };
  JSON: { input: unknown; output: unknown };
  JSONObject: { input: Record<string, unknown>; output: Record<string, unknown> };
  SafeInt: { input: number; output: number };
  DateTime: { input: string; output: string };
  LocalizedText: { input: Record<string, string | null>; output: Record<string, string> };
  ImageInput: { input: unknown; output: unknown };
};

export type WriteErrorCode =
  | 'INVALID'
  | 'NOT_FOUND'
  | 'ALREADY_EXISTS'
  | 'IN_USE'
  | 'CYCLE'
  | 'SLUG_TAKEN'
  | 'STALE_REVISION'
  | 'CONFLICT'
  | 'FORBIDDEN'
  | 'LIMIT_EXCEEDED'
  | 'NO_STORE';

export type Finding =
  'EMPTY' | 'UNTRANSLATED' | 'NO_SEO_TEXT' | 'NO_IMAGE' | 'TWIN' | 'UNMATCHED_SET';

export type Role = 'VIEWER' | 'EDITOR' | 'FEED';

export type DraftStatus = 'OPEN' | 'SCHEDULED' | 'PUBLISHED' | 'DISCARDED';

export type ConflictSide = 'DRAFT' | 'LIVE';

export type CategoryFilter = {
  ids?: InputMaybe<Array<Scalars['Int']['input']>>;
  minId?: InputMaybe<Scalars['Int']['input']>;
  maxId?: InputMaybe<Scalars['Int']['input']>;
  parentId?: InputMaybe<Scalars['Int']['input']>;
};

export type ChangeInput =
  | {
      categoryCreate: CategoryCreateInput;
      categoryUpdate?: never;
      categoryMove?: never;
      categoriesReorder?: never;
      categoryDelete?: never;
      categoryMerge?: never;
      categoryCountryUpdate?: never;
      categoryPropertySet?: never;
      categoryPropertyDelete?: never;
      categoryCustomDataSet?: never;
      categoryCustomDataDelete?: never;
      categoryFormerPathAdd?: never;
      categoryFormerPathDelete?: never;
      productSetUnlink?: never;
      propertyKeyCreate?: never;
      propertyKeyUpdate?: never;
      propertyKeyDelete?: never;
      customDataConfigSet?: never;
      customDataConfigDelete?: never;
      attributeSet?: never;
      attributeDelete?: never;
      shopCreate?: never;
      shopUpdate?: never;
      shopCountryCreate?: never;
      shopCountryUpdate?: never;
      shopCountryCopyConfig?: never;
      productsUpsert?: never;
      productsDelete?: never;
      offersUpdate?: never;
    }
  | {
      categoryCreate?: never;
      categoryUpdate: CategoryUpdateInput;
      categoryMove?: never;
      categoriesReorder?: never;
      categoryDelete?: never;
      categoryMerge?: never;
      categoryCountryUpdate?: never;
      categoryPropertySet?: never;
      categoryPropertyDelete?: never;
      categoryCustomDataSet?: never;
      categoryCustomDataDelete?: never;
      categoryFormerPathAdd?: never;
      categoryFormerPathDelete?: never;
      productSetUnlink?: never;
      propertyKeyCreate?: never;
      propertyKeyUpdate?: never;
      propertyKeyDelete?: never;
      customDataConfigSet?: never;
      customDataConfigDelete?: never;
      attributeSet?: never;
      attributeDelete?: never;
      shopCreate?: never;
      shopUpdate?: never;
      shopCountryCreate?: never;
      shopCountryUpdate?: never;
      shopCountryCopyConfig?: never;
      productsUpsert?: never;
      productsDelete?: never;
      offersUpdate?: never;
    }
  | {
      categoryCreate?: never;
      categoryUpdate?: never;
      categoryMove: CategoryMoveInput;
      categoriesReorder?: never;
      categoryDelete?: never;
      categoryMerge?: never;
      categoryCountryUpdate?: never;
      categoryPropertySet?: never;
      categoryPropertyDelete?: never;
      categoryCustomDataSet?: never;
      categoryCustomDataDelete?: never;
      categoryFormerPathAdd?: never;
      categoryFormerPathDelete?: never;
      productSetUnlink?: never;
      propertyKeyCreate?: never;
      propertyKeyUpdate?: never;
      propertyKeyDelete?: never;
      customDataConfigSet?: never;
      customDataConfigDelete?: never;
      attributeSet?: never;
      attributeDelete?: never;
      shopCreate?: never;
      shopUpdate?: never;
      shopCountryCreate?: never;
      shopCountryUpdate?: never;
      shopCountryCopyConfig?: never;
      productsUpsert?: never;
      productsDelete?: never;
      offersUpdate?: never;
    }
  | {
      categoryCreate?: never;
      categoryUpdate?: never;
      categoryMove?: never;
      categoriesReorder: CategoriesReorderInput;
      categoryDelete?: never;
      categoryMerge?: never;
      categoryCountryUpdate?: never;
      categoryPropertySet?: never;
      categoryPropertyDelete?: never;
      categoryCustomDataSet?: never;
      categoryCustomDataDelete?: never;
      categoryFormerPathAdd?: never;
      categoryFormerPathDelete?: never;
      productSetUnlink?: never;
      propertyKeyCreate?: never;
      propertyKeyUpdate?: never;
      propertyKeyDelete?: never;
      customDataConfigSet?: never;
      customDataConfigDelete?: never;
      attributeSet?: never;
      attributeDelete?: never;
      shopCreate?: never;
      shopUpdate?: never;
      shopCountryCreate?: never;
      shopCountryUpdate?: never;
      shopCountryCopyConfig?: never;
      productsUpsert?: never;
      productsDelete?: never;
      offersUpdate?: never;
    }
  | {
      categoryCreate?: never;
      categoryUpdate?: never;
      categoryMove?: never;
      categoriesReorder?: never;
      categoryDelete: CategoryDeleteInput;
      categoryMerge?: never;
      categoryCountryUpdate?: never;
      categoryPropertySet?: never;
      categoryPropertyDelete?: never;
      categoryCustomDataSet?: never;
      categoryCustomDataDelete?: never;
      categoryFormerPathAdd?: never;
      categoryFormerPathDelete?: never;
      productSetUnlink?: never;
      propertyKeyCreate?: never;
      propertyKeyUpdate?: never;
      propertyKeyDelete?: never;
      customDataConfigSet?: never;
      customDataConfigDelete?: never;
      attributeSet?: never;
      attributeDelete?: never;
      shopCreate?: never;
      shopUpdate?: never;
      shopCountryCreate?: never;
      shopCountryUpdate?: never;
      shopCountryCopyConfig?: never;
      productsUpsert?: never;
      productsDelete?: never;
      offersUpdate?: never;
    }
  | {
      categoryCreate?: never;
      categoryUpdate?: never;
      categoryMove?: never;
      categoriesReorder?: never;
      categoryDelete?: never;
      categoryMerge: CategoryMergeInput;
      categoryCountryUpdate?: never;
      categoryPropertySet?: never;
      categoryPropertyDelete?: never;
      categoryCustomDataSet?: never;
      categoryCustomDataDelete?: never;
      categoryFormerPathAdd?: never;
      categoryFormerPathDelete?: never;
      productSetUnlink?: never;
      propertyKeyCreate?: never;
      propertyKeyUpdate?: never;
      propertyKeyDelete?: never;
      customDataConfigSet?: never;
      customDataConfigDelete?: never;
      attributeSet?: never;
      attributeDelete?: never;
      shopCreate?: never;
      shopUpdate?: never;
      shopCountryCreate?: never;
      shopCountryUpdate?: never;
      shopCountryCopyConfig?: never;
      productsUpsert?: never;
      productsDelete?: never;
      offersUpdate?: never;
    }
  | {
      categoryCreate?: never;
      categoryUpdate?: never;
      categoryMove?: never;
      categoriesReorder?: never;
      categoryDelete?: never;
      categoryMerge?: never;
      categoryCountryUpdate: CategoryCountryUpdateInput;
      categoryPropertySet?: never;
      categoryPropertyDelete?: never;
      categoryCustomDataSet?: never;
      categoryCustomDataDelete?: never;
      categoryFormerPathAdd?: never;
      categoryFormerPathDelete?: never;
      productSetUnlink?: never;
      propertyKeyCreate?: never;
      propertyKeyUpdate?: never;
      propertyKeyDelete?: never;
      customDataConfigSet?: never;
      customDataConfigDelete?: never;
      attributeSet?: never;
      attributeDelete?: never;
      shopCreate?: never;
      shopUpdate?: never;
      shopCountryCreate?: never;
      shopCountryUpdate?: never;
      shopCountryCopyConfig?: never;
      productsUpsert?: never;
      productsDelete?: never;
      offersUpdate?: never;
    }
  | {
      categoryCreate?: never;
      categoryUpdate?: never;
      categoryMove?: never;
      categoriesReorder?: never;
      categoryDelete?: never;
      categoryMerge?: never;
      categoryCountryUpdate?: never;
      categoryPropertySet: CategoryPropertySetInput;
      categoryPropertyDelete?: never;
      categoryCustomDataSet?: never;
      categoryCustomDataDelete?: never;
      categoryFormerPathAdd?: never;
      categoryFormerPathDelete?: never;
      productSetUnlink?: never;
      propertyKeyCreate?: never;
      propertyKeyUpdate?: never;
      propertyKeyDelete?: never;
      customDataConfigSet?: never;
      customDataConfigDelete?: never;
      attributeSet?: never;
      attributeDelete?: never;
      shopCreate?: never;
      shopUpdate?: never;
      shopCountryCreate?: never;
      shopCountryUpdate?: never;
      shopCountryCopyConfig?: never;
      productsUpsert?: never;
      productsDelete?: never;
      offersUpdate?: never;
    }
  | {
      categoryCreate?: never;
      categoryUpdate?: never;
      categoryMove?: never;
      categoriesReorder?: never;
      categoryDelete?: never;
      categoryMerge?: never;
      categoryCountryUpdate?: never;
      categoryPropertySet?: never;
      categoryPropertyDelete: CategoryPropertyDeleteInput;
      categoryCustomDataSet?: never;
      categoryCustomDataDelete?: never;
      categoryFormerPathAdd?: never;
      categoryFormerPathDelete?: never;
      productSetUnlink?: never;
      propertyKeyCreate?: never;
      propertyKeyUpdate?: never;
      propertyKeyDelete?: never;
      customDataConfigSet?: never;
      customDataConfigDelete?: never;
      attributeSet?: never;
      attributeDelete?: never;
      shopCreate?: never;
      shopUpdate?: never;
      shopCountryCreate?: never;
      shopCountryUpdate?: never;
      shopCountryCopyConfig?: never;
      productsUpsert?: never;
      productsDelete?: never;
      offersUpdate?: never;
    }
  | {
      categoryCreate?: never;
      categoryUpdate?: never;
      categoryMove?: never;
      categoriesReorder?: never;
      categoryDelete?: never;
      categoryMerge?: never;
      categoryCountryUpdate?: never;
      categoryPropertySet?: never;
      categoryPropertyDelete?: never;
      categoryCustomDataSet: CategoryCustomDataSetInput;
      categoryCustomDataDelete?: never;
      categoryFormerPathAdd?: never;
      categoryFormerPathDelete?: never;
      productSetUnlink?: never;
      propertyKeyCreate?: never;
      propertyKeyUpdate?: never;
      propertyKeyDelete?: never;
      customDataConfigSet?: never;
      customDataConfigDelete?: never;
      attributeSet?: never;
      attributeDelete?: never;
      shopCreate?: never;
      shopUpdate?: never;
      shopCountryCreate?: never;
      shopCountryUpdate?: never;
      shopCountryCopyConfig?: never;
      productsUpsert?: never;
      productsDelete?: never;
      offersUpdate?: never;
    }
  | {
      categoryCreate?: never;
      categoryUpdate?: never;
      categoryMove?: never;
      categoriesReorder?: never;
      categoryDelete?: never;
      categoryMerge?: never;
      categoryCountryUpdate?: never;
      categoryPropertySet?: never;
      categoryPropertyDelete?: never;
      categoryCustomDataSet?: never;
      categoryCustomDataDelete: CategoryCustomDataDeleteInput;
      categoryFormerPathAdd?: never;
      categoryFormerPathDelete?: never;
      productSetUnlink?: never;
      propertyKeyCreate?: never;
      propertyKeyUpdate?: never;
      propertyKeyDelete?: never;
      customDataConfigSet?: never;
      customDataConfigDelete?: never;
      attributeSet?: never;
      attributeDelete?: never;
      shopCreate?: never;
      shopUpdate?: never;
      shopCountryCreate?: never;
      shopCountryUpdate?: never;
      shopCountryCopyConfig?: never;
      productsUpsert?: never;
      productsDelete?: never;
      offersUpdate?: never;
    }
  | {
      categoryCreate?: never;
      categoryUpdate?: never;
      categoryMove?: never;
      categoriesReorder?: never;
      categoryDelete?: never;
      categoryMerge?: never;
      categoryCountryUpdate?: never;
      categoryPropertySet?: never;
      categoryPropertyDelete?: never;
      categoryCustomDataSet?: never;
      categoryCustomDataDelete?: never;
      categoryFormerPathAdd: CategoryFormerPathAddInput;
      categoryFormerPathDelete?: never;
      productSetUnlink?: never;
      propertyKeyCreate?: never;
      propertyKeyUpdate?: never;
      propertyKeyDelete?: never;
      customDataConfigSet?: never;
      customDataConfigDelete?: never;
      attributeSet?: never;
      attributeDelete?: never;
      shopCreate?: never;
      shopUpdate?: never;
      shopCountryCreate?: never;
      shopCountryUpdate?: never;
      shopCountryCopyConfig?: never;
      productsUpsert?: never;
      productsDelete?: never;
      offersUpdate?: never;
    }
  | {
      categoryCreate?: never;
      categoryUpdate?: never;
      categoryMove?: never;
      categoriesReorder?: never;
      categoryDelete?: never;
      categoryMerge?: never;
      categoryCountryUpdate?: never;
      categoryPropertySet?: never;
      categoryPropertyDelete?: never;
      categoryCustomDataSet?: never;
      categoryCustomDataDelete?: never;
      categoryFormerPathAdd?: never;
      categoryFormerPathDelete: CategoryFormerPathDeleteInput;
      productSetUnlink?: never;
      propertyKeyCreate?: never;
      propertyKeyUpdate?: never;
      propertyKeyDelete?: never;
      customDataConfigSet?: never;
      customDataConfigDelete?: never;
      attributeSet?: never;
      attributeDelete?: never;
      shopCreate?: never;
      shopUpdate?: never;
      shopCountryCreate?: never;
      shopCountryUpdate?: never;
      shopCountryCopyConfig?: never;
      productsUpsert?: never;
      productsDelete?: never;
      offersUpdate?: never;
    }
  | {
      categoryCreate?: never;
      categoryUpdate?: never;
      categoryMove?: never;
      categoriesReorder?: never;
      categoryDelete?: never;
      categoryMerge?: never;
      categoryCountryUpdate?: never;
      categoryPropertySet?: never;
      categoryPropertyDelete?: never;
      categoryCustomDataSet?: never;
      categoryCustomDataDelete?: never;
      categoryFormerPathAdd?: never;
      categoryFormerPathDelete?: never;
      productSetUnlink: ProductSetUnlinkInput;
      propertyKeyCreate?: never;
      propertyKeyUpdate?: never;
      propertyKeyDelete?: never;
      customDataConfigSet?: never;
      customDataConfigDelete?: never;
      attributeSet?: never;
      attributeDelete?: never;
      shopCreate?: never;
      shopUpdate?: never;
      shopCountryCreate?: never;
      shopCountryUpdate?: never;
      shopCountryCopyConfig?: never;
      productsUpsert?: never;
      productsDelete?: never;
      offersUpdate?: never;
    }
  | {
      categoryCreate?: never;
      categoryUpdate?: never;
      categoryMove?: never;
      categoriesReorder?: never;
      categoryDelete?: never;
      categoryMerge?: never;
      categoryCountryUpdate?: never;
      categoryPropertySet?: never;
      categoryPropertyDelete?: never;
      categoryCustomDataSet?: never;
      categoryCustomDataDelete?: never;
      categoryFormerPathAdd?: never;
      categoryFormerPathDelete?: never;
      productSetUnlink?: never;
      propertyKeyCreate: PropertyKeyCreateInput;
      propertyKeyUpdate?: never;
      propertyKeyDelete?: never;
      customDataConfigSet?: never;
      customDataConfigDelete?: never;
      attributeSet?: never;
      attributeDelete?: never;
      shopCreate?: never;
      shopUpdate?: never;
      shopCountryCreate?: never;
      shopCountryUpdate?: never;
      shopCountryCopyConfig?: never;
      productsUpsert?: never;
      productsDelete?: never;
      offersUpdate?: never;
    }
  | {
      categoryCreate?: never;
      categoryUpdate?: never;
      categoryMove?: never;
      categoriesReorder?: never;
      categoryDelete?: never;
      categoryMerge?: never;
      categoryCountryUpdate?: never;
      categoryPropertySet?: never;
      categoryPropertyDelete?: never;
      categoryCustomDataSet?: never;
      categoryCustomDataDelete?: never;
      categoryFormerPathAdd?: never;
      categoryFormerPathDelete?: never;
      productSetUnlink?: never;
      propertyKeyCreate?: never;
      propertyKeyUpdate: PropertyKeyUpdateInput;
      propertyKeyDelete?: never;
      customDataConfigSet?: never;
      customDataConfigDelete?: never;
      attributeSet?: never;
      attributeDelete?: never;
      shopCreate?: never;
      shopUpdate?: never;
      shopCountryCreate?: never;
      shopCountryUpdate?: never;
      shopCountryCopyConfig?: never;
      productsUpsert?: never;
      productsDelete?: never;
      offersUpdate?: never;
    }
  | {
      categoryCreate?: never;
      categoryUpdate?: never;
      categoryMove?: never;
      categoriesReorder?: never;
      categoryDelete?: never;
      categoryMerge?: never;
      categoryCountryUpdate?: never;
      categoryPropertySet?: never;
      categoryPropertyDelete?: never;
      categoryCustomDataSet?: never;
      categoryCustomDataDelete?: never;
      categoryFormerPathAdd?: never;
      categoryFormerPathDelete?: never;
      productSetUnlink?: never;
      propertyKeyCreate?: never;
      propertyKeyUpdate?: never;
      propertyKeyDelete: PropertyKeyDeleteInput;
      customDataConfigSet?: never;
      customDataConfigDelete?: never;
      attributeSet?: never;
      attributeDelete?: never;
      shopCreate?: never;
      shopUpdate?: never;
      shopCountryCreate?: never;
      shopCountryUpdate?: never;
      shopCountryCopyConfig?: never;
      productsUpsert?: never;
      productsDelete?: never;
      offersUpdate?: never;
    }
  | {
      categoryCreate?: never;
      categoryUpdate?: never;
      categoryMove?: never;
      categoriesReorder?: never;
      categoryDelete?: never;
      categoryMerge?: never;
      categoryCountryUpdate?: never;
      categoryPropertySet?: never;
      categoryPropertyDelete?: never;
      categoryCustomDataSet?: never;
      categoryCustomDataDelete?: never;
      categoryFormerPathAdd?: never;
      categoryFormerPathDelete?: never;
      productSetUnlink?: never;
      propertyKeyCreate?: never;
      propertyKeyUpdate?: never;
      propertyKeyDelete?: never;
      customDataConfigSet: CustomDataConfigSetInput;
      customDataConfigDelete?: never;
      attributeSet?: never;
      attributeDelete?: never;
      shopCreate?: never;
      shopUpdate?: never;
      shopCountryCreate?: never;
      shopCountryUpdate?: never;
      shopCountryCopyConfig?: never;
      productsUpsert?: never;
      productsDelete?: never;
      offersUpdate?: never;
    }
  | {
      categoryCreate?: never;
      categoryUpdate?: never;
      categoryMove?: never;
      categoriesReorder?: never;
      categoryDelete?: never;
      categoryMerge?: never;
      categoryCountryUpdate?: never;
      categoryPropertySet?: never;
      categoryPropertyDelete?: never;
      categoryCustomDataSet?: never;
      categoryCustomDataDelete?: never;
      categoryFormerPathAdd?: never;
      categoryFormerPathDelete?: never;
      productSetUnlink?: never;
      propertyKeyCreate?: never;
      propertyKeyUpdate?: never;
      propertyKeyDelete?: never;
      customDataConfigSet?: never;
      customDataConfigDelete: CustomDataConfigDeleteInput;
      attributeSet?: never;
      attributeDelete?: never;
      shopCreate?: never;
      shopUpdate?: never;
      shopCountryCreate?: never;
      shopCountryUpdate?: never;
      shopCountryCopyConfig?: never;
      productsUpsert?: never;
      productsDelete?: never;
      offersUpdate?: never;
    }
  | {
      categoryCreate?: never;
      categoryUpdate?: never;
      categoryMove?: never;
      categoriesReorder?: never;
      categoryDelete?: never;
      categoryMerge?: never;
      categoryCountryUpdate?: never;
      categoryPropertySet?: never;
      categoryPropertyDelete?: never;
      categoryCustomDataSet?: never;
      categoryCustomDataDelete?: never;
      categoryFormerPathAdd?: never;
      categoryFormerPathDelete?: never;
      productSetUnlink?: never;
      propertyKeyCreate?: never;
      propertyKeyUpdate?: never;
      propertyKeyDelete?: never;
      customDataConfigSet?: never;
      customDataConfigDelete?: never;
      attributeSet: AttributeSetInput;
      attributeDelete?: never;
      shopCreate?: never;
      shopUpdate?: never;
      shopCountryCreate?: never;
      shopCountryUpdate?: never;
      shopCountryCopyConfig?: never;
      productsUpsert?: never;
      productsDelete?: never;
      offersUpdate?: never;
    }
  | {
      categoryCreate?: never;
      categoryUpdate?: never;
      categoryMove?: never;
      categoriesReorder?: never;
      categoryDelete?: never;
      categoryMerge?: never;
      categoryCountryUpdate?: never;
      categoryPropertySet?: never;
      categoryPropertyDelete?: never;
      categoryCustomDataSet?: never;
      categoryCustomDataDelete?: never;
      categoryFormerPathAdd?: never;
      categoryFormerPathDelete?: never;
      productSetUnlink?: never;
      propertyKeyCreate?: never;
      propertyKeyUpdate?: never;
      propertyKeyDelete?: never;
      customDataConfigSet?: never;
      customDataConfigDelete?: never;
      attributeSet?: never;
      attributeDelete: AttributeDeleteInput;
      shopCreate?: never;
      shopUpdate?: never;
      shopCountryCreate?: never;
      shopCountryUpdate?: never;
      shopCountryCopyConfig?: never;
      productsUpsert?: never;
      productsDelete?: never;
      offersUpdate?: never;
    }
  | {
      categoryCreate?: never;
      categoryUpdate?: never;
      categoryMove?: never;
      categoriesReorder?: never;
      categoryDelete?: never;
      categoryMerge?: never;
      categoryCountryUpdate?: never;
      categoryPropertySet?: never;
      categoryPropertyDelete?: never;
      categoryCustomDataSet?: never;
      categoryCustomDataDelete?: never;
      categoryFormerPathAdd?: never;
      categoryFormerPathDelete?: never;
      productSetUnlink?: never;
      propertyKeyCreate?: never;
      propertyKeyUpdate?: never;
      propertyKeyDelete?: never;
      customDataConfigSet?: never;
      customDataConfigDelete?: never;
      attributeSet?: never;
      attributeDelete?: never;
      shopCreate: ShopCreateInput;
      shopUpdate?: never;
      shopCountryCreate?: never;
      shopCountryUpdate?: never;
      shopCountryCopyConfig?: never;
      productsUpsert?: never;
      productsDelete?: never;
      offersUpdate?: never;
    }
  | {
      categoryCreate?: never;
      categoryUpdate?: never;
      categoryMove?: never;
      categoriesReorder?: never;
      categoryDelete?: never;
      categoryMerge?: never;
      categoryCountryUpdate?: never;
      categoryPropertySet?: never;
      categoryPropertyDelete?: never;
      categoryCustomDataSet?: never;
      categoryCustomDataDelete?: never;
      categoryFormerPathAdd?: never;
      categoryFormerPathDelete?: never;
      productSetUnlink?: never;
      propertyKeyCreate?: never;
      propertyKeyUpdate?: never;
      propertyKeyDelete?: never;
      customDataConfigSet?: never;
      customDataConfigDelete?: never;
      attributeSet?: never;
      attributeDelete?: never;
      shopCreate?: never;
      shopUpdate: ShopUpdateInput;
      shopCountryCreate?: never;
      shopCountryUpdate?: never;
      shopCountryCopyConfig?: never;
      productsUpsert?: never;
      productsDelete?: never;
      offersUpdate?: never;
    }
  | {
      categoryCreate?: never;
      categoryUpdate?: never;
      categoryMove?: never;
      categoriesReorder?: never;
      categoryDelete?: never;
      categoryMerge?: never;
      categoryCountryUpdate?: never;
      categoryPropertySet?: never;
      categoryPropertyDelete?: never;
      categoryCustomDataSet?: never;
      categoryCustomDataDelete?: never;
      categoryFormerPathAdd?: never;
      categoryFormerPathDelete?: never;
      productSetUnlink?: never;
      propertyKeyCreate?: never;
      propertyKeyUpdate?: never;
      propertyKeyDelete?: never;
      customDataConfigSet?: never;
      customDataConfigDelete?: never;
      attributeSet?: never;
      attributeDelete?: never;
      shopCreate?: never;
      shopUpdate?: never;
      shopCountryCreate: ShopCountryCreateInput;
      shopCountryUpdate?: never;
      shopCountryCopyConfig?: never;
      productsUpsert?: never;
      productsDelete?: never;
      offersUpdate?: never;
    }
  | {
      categoryCreate?: never;
      categoryUpdate?: never;
      categoryMove?: never;
      categoriesReorder?: never;
      categoryDelete?: never;
      categoryMerge?: never;
      categoryCountryUpdate?: never;
      categoryPropertySet?: never;
      categoryPropertyDelete?: never;
      categoryCustomDataSet?: never;
      categoryCustomDataDelete?: never;
      categoryFormerPathAdd?: never;
      categoryFormerPathDelete?: never;
      productSetUnlink?: never;
      propertyKeyCreate?: never;
      propertyKeyUpdate?: never;
      propertyKeyDelete?: never;
      customDataConfigSet?: never;
      customDataConfigDelete?: never;
      attributeSet?: never;
      attributeDelete?: never;
      shopCreate?: never;
      shopUpdate?: never;
      shopCountryCreate?: never;
      shopCountryUpdate: ShopCountryUpdateInput;
      shopCountryCopyConfig?: never;
      productsUpsert?: never;
      productsDelete?: never;
      offersUpdate?: never;
    }
  | {
      categoryCreate?: never;
      categoryUpdate?: never;
      categoryMove?: never;
      categoriesReorder?: never;
      categoryDelete?: never;
      categoryMerge?: never;
      categoryCountryUpdate?: never;
      categoryPropertySet?: never;
      categoryPropertyDelete?: never;
      categoryCustomDataSet?: never;
      categoryCustomDataDelete?: never;
      categoryFormerPathAdd?: never;
      categoryFormerPathDelete?: never;
      productSetUnlink?: never;
      propertyKeyCreate?: never;
      propertyKeyUpdate?: never;
      propertyKeyDelete?: never;
      customDataConfigSet?: never;
      customDataConfigDelete?: never;
      attributeSet?: never;
      attributeDelete?: never;
      shopCreate?: never;
      shopUpdate?: never;
      shopCountryCreate?: never;
      shopCountryUpdate?: never;
      shopCountryCopyConfig: ShopCountryCopyConfigInput;
      productsUpsert?: never;
      productsDelete?: never;
      offersUpdate?: never;
    }
  | {
      categoryCreate?: never;
      categoryUpdate?: never;
      categoryMove?: never;
      categoriesReorder?: never;
      categoryDelete?: never;
      categoryMerge?: never;
      categoryCountryUpdate?: never;
      categoryPropertySet?: never;
      categoryPropertyDelete?: never;
      categoryCustomDataSet?: never;
      categoryCustomDataDelete?: never;
      categoryFormerPathAdd?: never;
      categoryFormerPathDelete?: never;
      productSetUnlink?: never;
      propertyKeyCreate?: never;
      propertyKeyUpdate?: never;
      propertyKeyDelete?: never;
      customDataConfigSet?: never;
      customDataConfigDelete?: never;
      attributeSet?: never;
      attributeDelete?: never;
      shopCreate?: never;
      shopUpdate?: never;
      shopCountryCreate?: never;
      shopCountryUpdate?: never;
      shopCountryCopyConfig?: never;
      productsUpsert: ProductsUpsertInput;
      productsDelete?: never;
      offersUpdate?: never;
    }
  | {
      categoryCreate?: never;
      categoryUpdate?: never;
      categoryMove?: never;
      categoriesReorder?: never;
      categoryDelete?: never;
      categoryMerge?: never;
      categoryCountryUpdate?: never;
      categoryPropertySet?: never;
      categoryPropertyDelete?: never;
      categoryCustomDataSet?: never;
      categoryCustomDataDelete?: never;
      categoryFormerPathAdd?: never;
      categoryFormerPathDelete?: never;
      productSetUnlink?: never;
      propertyKeyCreate?: never;
      propertyKeyUpdate?: never;
      propertyKeyDelete?: never;
      customDataConfigSet?: never;
      customDataConfigDelete?: never;
      attributeSet?: never;
      attributeDelete?: never;
      shopCreate?: never;
      shopUpdate?: never;
      shopCountryCreate?: never;
      shopCountryUpdate?: never;
      shopCountryCopyConfig?: never;
      productsUpsert?: never;
      productsDelete: ProductsDeleteInput;
      offersUpdate?: never;
    }
  | {
      categoryCreate?: never;
      categoryUpdate?: never;
      categoryMove?: never;
      categoriesReorder?: never;
      categoryDelete?: never;
      categoryMerge?: never;
      categoryCountryUpdate?: never;
      categoryPropertySet?: never;
      categoryPropertyDelete?: never;
      categoryCustomDataSet?: never;
      categoryCustomDataDelete?: never;
      categoryFormerPathAdd?: never;
      categoryFormerPathDelete?: never;
      productSetUnlink?: never;
      propertyKeyCreate?: never;
      propertyKeyUpdate?: never;
      propertyKeyDelete?: never;
      customDataConfigSet?: never;
      customDataConfigDelete?: never;
      attributeSet?: never;
      attributeDelete?: never;
      shopCreate?: never;
      shopUpdate?: never;
      shopCountryCreate?: never;
      shopCountryUpdate?: never;
      shopCountryCopyConfig?: never;
      productsUpsert?: never;
      productsDelete?: never;
      offersUpdate: OffersUpdateInput;
    };

export type CategoryCreateInput = {
  shopKey: Scalars['String']['input'];
  parentId?: InputMaybe<Scalars['Int']['input']>;
  parentReferenceKey?: InputMaybe<Scalars['String']['input']>;
  leftSiblingId?: InputMaybe<Scalars['Int']['input']>;
  categoryTreeId?: InputMaybe<Scalars['Int']['input']>;
  referenceKey?: InputMaybe<Scalars['String']['input']>;
  name: Scalars['LocalizedText']['input'];
  slug?: InputMaybe<Scalars['LocalizedText']['input']>;
  description?: InputMaybe<Scalars['LocalizedText']['input']>;
  seoTitle?: InputMaybe<Scalars['LocalizedText']['input']>;
  seoDescription?: InputMaybe<Scalars['LocalizedText']['input']>;
  image?: InputMaybe<Scalars['ImageInput']['input']>;
  liveFrom?: InputMaybe<Scalars['DateTime']['input']>;
  liveUntil?: InputMaybe<Scalars['DateTime']['input']>;
  isActive?: InputMaybe<Scalars['Boolean']['input']>;
  isVisible?: InputMaybe<Scalars['Boolean']['input']>;
  isExcludedFromSearch?: InputMaybe<Scalars['Boolean']['input']>;
  properties?: InputMaybe<Array<PropertyInput>>;
  customData?: InputMaybe<Scalars['JSONObject']['input']>;
  supportedFilterGroups?: InputMaybe<Array<Scalars['String']['input']>>;
  pinnedProductIds?: InputMaybe<Array<Scalars['Int']['input']>>;
  productSets?: InputMaybe<Array<ProductSetInput>>;
};

export type CategoryUpdateInput = {
  id: Scalars['Int']['input'];
  parentId?: InputMaybe<Scalars['Int']['input']>;
  leftSiblingId?: InputMaybe<Scalars['Int']['input']>;
  referenceKey?: InputMaybe<Scalars['String']['input']>;
  name?: InputMaybe<Scalars['LocalizedText']['input']>;
  slug?: InputMaybe<Scalars['LocalizedText']['input']>;
  description?: InputMaybe<Scalars['LocalizedText']['input']>;
  seoTitle?: InputMaybe<Scalars['LocalizedText']['input']>;
  seoDescription?: InputMaybe<Scalars['LocalizedText']['input']>;
  image?: InputMaybe<Scalars['ImageInput']['input']>;
  liveFrom?: InputMaybe<Scalars['DateTime']['input']>;
  liveUntil?: InputMaybe<Scalars['DateTime']['input']>;
  isExcludedFromSearch?: InputMaybe<Scalars['Boolean']['input']>;
  customData?: InputMaybe<Scalars['JSONObject']['input']>;
  supportedFilterGroups?: InputMaybe<Array<Scalars['String']['input']>>;
  pinnedProductIds?: InputMaybe<Array<Scalars['Int']['input']>>;
  productSets?: InputMaybe<Array<ProductSetInput>>;
};

export type CategoryMoveInput = {
  id: Scalars['Int']['input'];
  parentId?: InputMaybe<Scalars['Int']['input']>;
  leftSiblingId?: InputMaybe<Scalars['Int']['input']>;
};

export type CategoriesReorderInput = {
  ids: Array<Scalars['Int']['input']>;
};

export type CategoryDeleteInput = {
  id: Scalars['Int']['input'];
  redirectToId?: InputMaybe<Scalars['Int']['input']>;
};

export type CategoryMergeInput = {
  id: Scalars['Int']['input'];
  targetId: Scalars['Int']['input'];
};

export type CategoryCountryUpdateInput = {
  id: Scalars['Int']['input'];
  countryCode: Scalars['String']['input'];
  isActive?: InputMaybe<Scalars['Boolean']['input']>;
  withDescendants?: InputMaybe<Scalars['Boolean']['input']>;
  isVisible?: InputMaybe<Scalars['Boolean']['input']>;
  isExcludedFromSearch?: InputMaybe<Scalars['Boolean']['input']>;
  liveFrom?: InputMaybe<Scalars['DateTime']['input']>;
  liveUntil?: InputMaybe<Scalars['DateTime']['input']>;
  name?: InputMaybe<Scalars['String']['input']>;
  properties?: InputMaybe<Array<PropertyInput>>;
  customData?: InputMaybe<Scalars['JSONObject']['input']>;
};

export type PropertyInput = {
  key: Scalars['String']['input'];
  value: Scalars['String']['input'];
};

export type CategoryPropertySetInput = {
  id: Scalars['Int']['input'];
  countryCode: Scalars['String']['input'];
  key: Scalars['String']['input'];
  value: Scalars['String']['input'];
};

export type CategoryPropertyDeleteInput = {
  id: Scalars['Int']['input'];
  countryCode: Scalars['String']['input'];
  key: Scalars['String']['input'];
};

export type CategoryCustomDataSetInput = {
  id: Scalars['Int']['input'];
  countryCode?: InputMaybe<Scalars['String']['input']>;
  key?: InputMaybe<Scalars['String']['input']>;
  value?: InputMaybe<Scalars['JSON']['input']>;
};

export type CategoryCustomDataDeleteInput = {
  id: Scalars['Int']['input'];
  countryCode?: InputMaybe<Scalars['String']['input']>;
  key?: InputMaybe<Scalars['String']['input']>;
};

export type CategoryFormerPathAddInput = {
  id: Scalars['Int']['input'];
  path: Scalars['String']['input'];
  countryCode?: InputMaybe<Scalars['String']['input']>;
  locale?: InputMaybe<Scalars['String']['input']>;
};

export type CategoryFormerPathDeleteInput = {
  id: Scalars['Int']['input'];
  path: Scalars['String']['input'];
};

export type ProductSetInput = {
  productSetId?: InputMaybe<Scalars['Int']['input']>;
  referencedProductSetId?: InputMaybe<Scalars['Int']['input']>;
  includeProductIds?: InputMaybe<Array<Scalars['Int']['input']>>;
  excludeProductIds?: InputMaybe<Array<Scalars['Int']['input']>>;
  isNew?: InputMaybe<Scalars['Boolean']['input']>;
  attributes?: InputMaybe<Array<AttributeConditionInput>>;
  prices?: InputMaybe<Array<PriceRuleInput>>;
};

export type PriceRuleInput = {
  countryCode?: InputMaybe<Scalars['String']['input']>;
  min?: InputMaybe<Scalars['SafeInt']['input']>;
  max?: InputMaybe<Scalars['SafeInt']['input']>;
};

export type AttributeConditionInput = {
  name: Scalars['String']['input'];
  include?: InputMaybe<Array<Scalars['String']['input']>>;
  exclude?: InputMaybe<Array<Scalars['String']['input']>>;
};

export type ProductSetUnlinkInput = {
  productSetId: Scalars['Int']['input'];
  productSetIds: Array<Scalars['Int']['input']>;
  copyConditions?: InputMaybe<Scalars['Boolean']['input']>;
};

export type PropertyKeyCreateInput = {
  key: Scalars['String']['input'];
  isInheritable?: InputMaybe<Scalars['Boolean']['input']>;
};

export type PropertyKeyUpdateInput = {
  key: Scalars['String']['input'];
  newKey?: InputMaybe<Scalars['String']['input']>;
  isInheritable?: InputMaybe<Scalars['Boolean']['input']>;
};

export type PropertyKeyDeleteInput = {
  key: Scalars['String']['input'];
};

export type CustomDataConfigSetInput = {
  entity?: Scalars['String']['input'];
  properties: Array<CustomDataFieldInput>;
};

export type CustomDataFieldInput = {
  name: Scalars['String']['input'];
  type: Scalars['String']['input'];
  defaultValue?: InputMaybe<Scalars['JSON']['input']>;
  rules?: InputMaybe<CustomDataRulesInput>;
};

export type CustomDataRulesInput = {
  required?: InputMaybe<Scalars['Boolean']['input']>;
};

export type CustomDataConfigDeleteInput = {
  entity?: Scalars['String']['input'];
};

export type AttributeSetInput = {
  name: Scalars['String']['input'];
  label?: InputMaybe<Scalars['LocalizedText']['input']>;
  values?: InputMaybe<Array<AttributeValueInput>>;
};

export type AttributeValueInput = {
  value: Scalars['String']['input'];
  label?: InputMaybe<Scalars['LocalizedText']['input']>;
  color?: InputMaybe<Scalars['String']['input']>;
};

export type AttributeDeleteInput = {
  name: Scalars['String']['input'];
};

export type ShopCreateInput = {
  key: Scalars['String']['input'];
  name?: InputMaybe<Scalars['String']['input']>;
  newProductDays?: InputMaybe<Scalars['Int']['input']>;
  priceGroupKey?: InputMaybe<Scalars['String']['input']>;
};

export type ShopUpdateInput = {
  key: Scalars['String']['input'];
  name?: InputMaybe<Scalars['String']['input']>;
  newProductDays?: InputMaybe<Scalars['Int']['input']>;
  priceGroupKey?: InputMaybe<Scalars['String']['input']>;
};

export type ShopCountryCreateInput = {
  shopKey: Scalars['String']['input'];
  countryCode: Scalars['String']['input'];
  defaultLanguageCode: Scalars['String']['input'];
  supportedLanguageCodes?: InputMaybe<Array<Scalars['String']['input']>>;
  currencyCode?: InputMaybe<Scalars['String']['input']>;
  currencyDigits?: InputMaybe<Scalars['Int']['input']>;
  url?: InputMaybe<Scalars['String']['input']>;
  categoryTreeId?: InputMaybe<Scalars['Int']['input']>;
};

export type ShopCountryUpdateInput = {
  shopKey: Scalars['String']['input'];
  countryCode: Scalars['String']['input'];
  defaultLanguageCode?: InputMaybe<Scalars['String']['input']>;
  supportedLanguageCodes?: InputMaybe<Array<Scalars['String']['input']>>;
  currencyCode?: InputMaybe<Scalars['String']['input']>;
  currencyDigits?: InputMaybe<Scalars['Int']['input']>;
  url?: InputMaybe<Scalars['String']['input']>;
};

export type ShopCountryCopyConfigInput = {
  shopKey: Scalars['String']['input'];
  countryCode: Scalars['String']['input'];
  fromCountryCode: Scalars['String']['input'];
};

export type ProductsUpsertInput = {
  products: Array<ProductInput>;
};

export type ProductInput = {
  id: Scalars['Int']['input'];
  referenceKey?: InputMaybe<Scalars['String']['input']>;
  name: Scalars['LocalizedText']['input'];
  slug?: InputMaybe<Scalars['LocalizedText']['input']>;
  url?: InputMaybe<Scalars['LocalizedText']['input']>;
  image?: InputMaybe<Scalars['ImageInput']['input']>;
  attributes?: InputMaybe<Scalars['JSONObject']['input']>;
  master?: InputMaybe<ProductMasterInput>;
  prices?: InputMaybe<Array<PriceInput>>;
  isNew?: InputMaybe<Scalars['Boolean']['input']>;
  isAvailable?: InputMaybe<Scalars['Boolean']['input']>;
  firstLiveAt?: InputMaybe<Scalars['String']['input']>;
  variants?: InputMaybe<Array<ProductVariantInput>>;
};

export type ProductVariantInput = {
  referenceKey: Scalars['String']['input'];
  image?: InputMaybe<Scalars['ImageInput']['input']>;
  attributes?: InputMaybe<Scalars['JSONObject']['input']>;
  prices?: InputMaybe<Array<PriceInput>>;
  isAvailable?: InputMaybe<Scalars['Boolean']['input']>;
};

export type ProductMasterInput = {
  referenceKey?: InputMaybe<Scalars['String']['input']>;
  attributes?: InputMaybe<Scalars['JSONObject']['input']>;
};

export type PriceInput = {
  countryCode?: InputMaybe<Scalars['String']['input']>;
  price: Scalars['SafeInt']['input'];
  oldPrice?: InputMaybe<Scalars['SafeInt']['input']>;
};

export type OffersUpdateInput = {
  offers: Array<OfferInput>;
};

export type OfferInput = {
  referenceKey: Scalars['String']['input'];
  prices?: InputMaybe<Array<PriceInput>>;
  isAvailable?: InputMaybe<Scalars['Boolean']['input']>;
};

export type ProductsDeleteInput = {
  ids: Array<Scalars['Int']['input']>;
};

export type FileImportInput = {
  name: Scalars['String']['input'];
  base64: Scalars['String']['input'];
  shopKey?: InputMaybe<Scalars['String']['input']>;
  countryCode?: InputMaybe<Scalars['String']['input']>;
  locale?: InputMaybe<Scalars['String']['input']>;
  currencyCode?: InputMaybe<Scalars['String']['input']>;
  columns?: InputMaybe<Array<FileColumnInput>>;
  encoding?: InputMaybe<Scalars['String']['input']>;
  decimal?: InputMaybe<Scalars['String']['input']>;
  dateOrder?: InputMaybe<Scalars['String']['input']>;
  replace?: InputMaybe<Scalars['Boolean']['input']>;
};

export type FileColumnInput = {
  header: Scalars['String']['input'];
  field?: InputMaybe<Scalars['String']['input']>;
};

export type DraftHeadFragment = {
  id: number;
  name: string;
  author: string;
  createdAt: string;
  status: DraftStatus;
  publishAt?: string | null;
  revision: number;
};

export type PulseQueryVariables = Exact<{ [key: string]: never }>;

export type PulseQuery = {
  revision: number;
  viewer: { name: string; canWrite: boolean; role?: Role | null };
  drafts: {
    nodes: Array<{
      id: number;
      name: string;
      author: string;
      createdAt: string;
      status: DraftStatus;
      publishAt?: string | null;
      revision: number;
    }>;
  };
};

export type DifferencesFragment = {
  totalCount: number;
  nodes: Array<{
    categoryId?: number | null;
    categoryName?: string | null;
    field: Array<string>;
    before?: unknown | null;
    after?: unknown | null;
  }>;
  pageInfo: { hasNextPage: boolean; endCursor?: string | null };
};

export type DraftSizesQueryVariables = Exact<{ [key: string]: never }>;

export type DraftSizesQuery = {
  revision: number;
  drafts: {
    nodes: Array<{
      id: number;
      differences: { totalCount: number };
      conflicts: Array<{ id: string }>;
    }>;
  };
};

export type DraftReviewQueryVariables = Exact<{
  id: Scalars['Int']['input'];
}>;

export type DraftReviewQuery = {
  revision: number;
  draft?: {
    revision: number;
    effect?: {
      countries: Array<{
        countryCode: string;
        created: Array<{ id: number; path: string }>;
        deleted: Array<{ id: number; path: string }>;
        activated: Array<{ id: number; path: string }>;
        deactivated: Array<{ id: number; path: string }>;
        timedOut: Array<{ id: number; path: string }>;
        newTwins: Array<{ id: number; path: string }>;
        pathChanges: Array<{ id: number; before: string; after: string }>;
        productCounts: Array<{
          before: number;
          after: number;
          category: { id: number; path: string };
        }>;
      }>;
      lostReferences: Array<{
        productSet: { category: { id: number; countries: Array<{ path: string }> } };
      }>;
    } | null;
    conflicts: Array<{
      id: string;
      message: string;
      categoryId?: number | null;
      field: Array<string>;
      draftValue?: unknown | null;
      liveValue?: unknown | null;
      canKeepDraft: boolean;
      version?: { revision: number; createdAt: string; author: string; summary: string } | null;
    }>;
  } | null;
};

export type DraftDifferencesQueryVariables = Exact<{
  id: Scalars['Int']['input'];
  first: Scalars['Int']['input'];
  after?: InputMaybe<Scalars['String']['input']>;
}>;

export type DraftDifferencesQuery = {
  revision: number;
  draft?: {
    differences: {
      totalCount: number;
      nodes: Array<{
        categoryId?: number | null;
        categoryName?: string | null;
        field: Array<string>;
        before?: unknown | null;
        after?: unknown | null;
      }>;
      pageInfo: { hasNextPage: boolean; endCursor?: string | null };
    };
  } | null;
};

export type VersionDifferencesQueryVariables = Exact<{
  cursor: Scalars['String']['input'];
  categoryId?: InputMaybe<Scalars['Int']['input']>;
  first: Scalars['Int']['input'];
  after?: InputMaybe<Scalars['String']['input']>;
}>;

export type VersionDifferencesQuery = {
  revision: number;
  history: {
    nodes: Array<{
      differences: {
        totalCount: number;
        nodes: Array<{
          categoryId?: number | null;
          categoryName?: string | null;
          field: Array<string>;
          before?: unknown | null;
          after?: unknown | null;
        }>;
        pageInfo: { hasNextPage: boolean; endCursor?: string | null };
      };
    }>;
  };
};

export type DraftOutcomeFragment = {
  errors: Array<{ message: string }>;
  draft?: { id: number } | null;
};

export type DraftCreateMutationVariables = Exact<{
  name: Scalars['String']['input'];
}>;

export type DraftCreateMutation = {
  result: { errors: Array<{ message: string }>; draft?: { id: number } | null };
};

export type DraftDiscardMutationVariables = Exact<{
  id: Scalars['Int']['input'];
}>;

export type DraftDiscardMutation = {
  result: { errors: Array<{ message: string }>; draft?: { id: number } | null };
};

export type DraftUnscheduleMutationVariables = Exact<{
  id: Scalars['Int']['input'];
}>;

export type DraftUnscheduleMutation = {
  result: { errors: Array<{ message: string }>; draft?: { id: number } | null };
};

export type DraftResolveMutationVariables = Exact<{
  id: Scalars['Int']['input'];
  conflictIds: Array<Scalars['String']['input']> | Scalars['String']['input'];
  keep: ConflictSide;
}>;

export type DraftResolveMutation = {
  result: { errors: Array<{ message: string }>; draft?: { id: number } | null };
};

export type DraftPublishMutationVariables = Exact<{
  id: Scalars['Int']['input'];
  at?: InputMaybe<Scalars['DateTime']['input']>;
  expectedRevision: Scalars['SafeInt']['input'];
}>;

export type DraftPublishMutation = {
  result: {
    revision?: number | null;
    errors: Array<{ field: Array<string>; code: WriteErrorCode; message: string }>;
    category?: { id: number } | null;
  };
};

export type PreviewTokenMutationVariables = Exact<{
  draftId?: InputMaybe<Scalars['Int']['input']>;
  at?: InputMaybe<Scalars['DateTime']['input']>;
}>;

export type PreviewTokenMutation = {
  result: { token?: string | null; expiresAt?: string | null; errors: Array<{ message: string }> };
};

export type CategoriesCsvQueryVariables = Exact<{
  shopKey: Scalars['String']['input'];
  countryCode: Scalars['String']['input'];
  locale?: InputMaybe<Scalars['String']['input']>;
}>;

export type CategoriesCsvQuery = { csv: string };

export type LabelsCsvQueryVariables = Exact<{ [key: string]: never }>;

export type LabelsCsvQuery = { csv: string };

export type CountsFragment = { created: number; changed: number; deleted: number };

export type FilePreviewMutationVariables = Exact<{
  input: FileImportInput;
  hasShop: Scalars['Boolean']['input'];
}>;

export type FilePreviewMutation = {
  result: {
    revision?: number | null;
    notes: Array<string>;
    errors: Array<{ message: string }>;
    warnings: Array<{ message: string }>;
    tables: Array<{
      kind?: string | null;
      platform?: string | null;
      rowCount: number;
      fields: Array<string>;
      columns: Array<{ header: string; field?: string | null; examples: Array<string> }>;
    }>;
    categoryCounts?: { created: number; changed: number; deleted: number } | null;
    productCounts?: { created: number; changed: number; deleted: number } | null;
    tree: Array<{
      id: number;
      parentId: number;
      isActive: boolean;
      productCount: number;
      name: string;
    }>;
    effect?: {
      differences: {
        totalCount: number;
        nodes: Array<{
          categoryId?: number | null;
          categoryName?: string | null;
          field: Array<string>;
          before?: unknown | null;
          after?: unknown | null;
        }>;
        pageInfo: { hasNextPage: boolean; endCursor?: string | null };
      };
      countries: Array<{
        countryCode: string;
        deleted: Array<{ id: number; path: string }>;
        activated: Array<{ id: number; path: string }>;
        deactivated: Array<{ id: number; path: string }>;
        timedOut: Array<{ id: number; path: string }>;
        newTwins: Array<{ id: number; path: string }>;
        pathChanges: Array<{ id: number; before: string; after: string }>;
        productCounts: Array<{
          before: number;
          after: number;
          category: { id: number; path: string };
        }>;
      }>;
      lostReferences: Array<{
        productSet: { category: { id: number; countries: Array<{ path: string }> } };
      }>;
    } | null;
  };
};

export type FileImportMutationVariables = Exact<{
  input: FileImportInput;
  expectedRevision?: InputMaybe<Scalars['SafeInt']['input']>;
}>;

export type FileImportMutation = {
  result: { revision?: number | null; errors: Array<{ code: WriteErrorCode; message: string }> };
};

export type SettingsQueryVariables = Exact<{ [key: string]: never }>;

export type SettingsQuery = {
  revision: number;
  shops: Array<{
    key: string;
    name: string;
    countries: Array<{
      countryCode: string;
      defaultLanguageCode: string;
      supportedLanguageCodes: Array<string>;
      categoryTreeId: number;
      currencyCode?: string | null;
      currencyDigits: number;
      url?: string | null;
    }>;
  }>;
  propertyKeys: Array<{ key: string; isInheritable: boolean }>;
  customDataConfig?: {
    properties: Array<{
      name: string;
      type: string;
      defaultValue?: unknown | null;
      rules?: { required?: boolean | null } | null;
    }>;
  } | null;
};

export type TreeQueryVariables = Exact<{
  shopKey: Scalars['String']['input'];
  countryCode: Scalars['String']['input'];
  locale: Scalars['String']['input'];
}>;

export type TreeQuery = {
  revision: number;
  tree: Array<{
    id: number;
    parentId: number;
    isActive: boolean;
    isVisible: boolean;
    productCount: number;
    liveFrom?: string | null;
    liveUntil?: string | null;
    name: string;
    countryName?: string | null;
    shared: { liveFrom?: string | null; liveUntil?: string | null };
  }>;
};

export type AddressesQueryVariables = Exact<{
  shopKey: Scalars['String']['input'];
  countryCode: Scalars['String']['input'];
  locale: Scalars['String']['input'];
}>;

export type AddressesQuery = {
  revision: number;
  tree: Array<{ id: number; path: string; category: { referenceKey?: string | null } }>;
};

export type TextsFragment = {
  name: Record<string, string>;
  slug: Record<string, string>;
  description: Record<string, string>;
  seoTitle: Record<string, string>;
  seoDescription: Record<string, string>;
};

export type TableTextsQueryVariables = Exact<{
  shopKey: Scalars['String']['input'];
  ids: Array<Scalars['Int']['input']> | Scalars['Int']['input'];
}>;

export type TableTextsQuery = {
  revision: number;
  categories: {
    nodes: Array<{
      id: number;
      name: Record<string, string>;
      slug: Record<string, string>;
      description: Record<string, string>;
      seoTitle: Record<string, string>;
      seoDescription: Record<string, string>;
    }>;
  };
};

export type FindingsQueryVariables = Exact<{
  shopKey: Scalars['String']['input'];
  countryCode: Scalars['String']['input'];
  locale: Scalars['String']['input'];
}>;

export type FindingsQuery = {
  revision: number;
  findings: {
    strayProductCount: number;
    empty: Array<number>;
    untranslated: Array<number>;
    noSeoText: Array<number>;
    noImage: Array<number>;
    twins: Array<number>;
    unmatched: Array<number>;
  };
};

export type StrayProductsQueryVariables = Exact<{
  shopKey: Scalars['String']['input'];
  countryCode: Scalars['String']['input'];
  locale: Scalars['String']['input'];
  first: Scalars['Int']['input'];
}>;

export type StrayProductsQuery = {
  revision: number;
  findings: {
    strayProductCount: number;
    strayProducts: Array<{
      id: number;
      referenceKey?: string | null;
      name: string;
      attributes: Array<{ name: string; values: Array<string> }>;
    }>;
  };
};

export type LabelsQueryVariables = Exact<{
  locale: Scalars['String']['input'];
}>;

export type LabelsQuery = {
  revision: number;
  productAttributes: Array<{ name: string; values: Array<string> }>;
  attributes: Array<{
    name: string;
    label: Record<string, string>;
    values: Array<{ value: string; label: Record<string, string>; color?: string | null }>;
  }>;
};

export type CategoryQueryVariables = Exact<{
  id: Scalars['Int']['input'];
  countryCode: Scalars['String']['input'];
  locale: Scalars['String']['input'];
}>;

export type CategoryQuery = {
  revision: number;
  category?: {
    id: number;
    referenceKey?: string | null;
    liveFrom?: string | null;
    liveUntil?: string | null;
    customData: Record<string, unknown>;
    supportedFilterGroups: Array<string>;
    pinnedProductIds: Array<number>;
    name: Record<string, string>;
    slug: Record<string, string>;
    description: Record<string, string>;
    seoTitle: Record<string, string>;
    seoDescription: Record<string, string>;
    image?: { url: string; alt?: Record<string, string> | null } | null;
    productSets: Array<{
      productSetId: number;
      referencedProductSetId?: number | null;
      includeProductIds: Array<number>;
      excludeProductIds: Array<number>;
      isNew: boolean;
      referencedBy: Array<{ productSetId: number; category: { id: number } }>;
      prices: Array<{ countryCode?: string | null; min?: number | null; max?: number | null }>;
      attributes: Array<{ name: string; include: Array<string>; exclude: Array<string> }>;
    }>;
    countries: Array<{
      countryCode: string;
      isActive: boolean;
      isVisible: boolean;
      isExcludedFromSearch: boolean;
      liveFrom?: string | null;
      liveUntil?: string | null;
      name?: string | null;
      customData: Record<string, unknown>;
      properties: Array<{ key: string; value: string; inheritedFrom?: { id: number } | null }>;
    }>;
    country?: { path: string; formerPaths: Array<{ path: string; isRemovable: boolean }> } | null;
  } | null;
};

export type SetConditionsFragment = {
  productSetId: number;
  referencedProductSetId?: number | null;
  includeProductIds: Array<number>;
  excludeProductIds: Array<number>;
  isNew: boolean;
  prices: Array<{ countryCode?: string | null; min?: number | null; max?: number | null }>;
  attributes: Array<{ name: string; include: Array<string>; exclude: Array<string> }>;
};

export type ProductSetQueryVariables = Exact<{
  id: Scalars['Int']['input'];
}>;

export type ProductSetQuery = {
  revision: number;
  productSet?: {
    productSetId: number;
    referencedProductSetId?: number | null;
    includeProductIds: Array<number>;
    excludeProductIds: Array<number>;
    isNew: boolean;
    category: { id: number };
    prices: Array<{ countryCode?: string | null; min?: number | null; max?: number | null }>;
    attributes: Array<{ name: string; include: Array<string>; exclude: Array<string> }>;
  } | null;
};

export type SetsOfCategoryQueryVariables = Exact<{
  id: Scalars['Int']['input'];
}>;

export type SetsOfCategoryQuery = {
  revision: number;
  category?: {
    productSets: Array<{
      productSetId: number;
      referencedProductSetId?: number | null;
      includeProductIds: Array<number>;
      excludeProductIds: Array<number>;
      isNew: boolean;
      prices: Array<{ countryCode?: string | null; min?: number | null; max?: number | null }>;
      attributes: Array<{ name: string; include: Array<string>; exclude: Array<string> }>;
    }>;
  } | null;
};

export type ListingFragment = {
  productCount: number;
  products: Array<{
    id: number;
    referenceKey?: string | null;
    name: string;
    image?: { url: string } | null;
    priceIn?: { price: number; oldPrice?: number | null } | null;
  }>;
};

export type TileFragment = {
  id: number;
  referenceKey?: string | null;
  name: string;
  image?: { url: string } | null;
  priceIn?: { price: number; oldPrice?: number | null } | null;
};

export type ProductSearchQueryVariables = Exact<{
  term: Scalars['String']['input'];
  countryCode: Scalars['String']['input'];
  locale: Scalars['String']['input'];
}>;

export type ProductSearchQuery = {
  revision: number;
  productSearch: Array<{
    id: number;
    referenceKey?: string | null;
    name: string;
    image?: { url: string } | null;
    priceIn?: { price: number; oldPrice?: number | null } | null;
  }>;
};

export type SavedListingQueryVariables = Exact<{
  id: Scalars['Int']['input'];
  countryCode: Scalars['String']['input'];
  locale: Scalars['String']['input'];
  first: Scalars['Int']['input'];
}>;

export type SavedListingQuery = {
  revision: number;
  category?: {
    country?: {
      productCount: number;
      products: Array<{
        id: number;
        referenceKey?: string | null;
        name: string;
        image?: { url: string } | null;
        priceIn?: { price: number; oldPrice?: number | null } | null;
      }>;
    } | null;
  } | null;
};

export type ProductsQueryVariables = Exact<{
  ids: Array<Scalars['Int']['input']> | Scalars['Int']['input'];
  countryCode: Scalars['String']['input'];
  locale: Scalars['String']['input'];
}>;

export type ProductsQuery = {
  revision: number;
  products: Array<{
    id: number;
    referenceKey?: string | null;
    name: string;
    image?: { url: string } | null;
    priceIn?: { price: number; oldPrice?: number | null } | null;
  } | null>;
};

export type AttributesQueryVariables = Exact<{ [key: string]: never }>;

export type AttributesQuery = {
  revision: number;
  productAttributes: Array<{ name: string; values: Array<string> }>;
};

export type VersionFragment = {
  revision: number;
  createdAt: string;
  author: string;
  summary: string;
};

export type HistoryQueryVariables = Exact<{
  categoryId?: InputMaybe<Scalars['Int']['input']>;
  first: Scalars['Int']['input'];
  after?: InputMaybe<Scalars['String']['input']>;
}>;

export type HistoryQuery = {
  revision: number;
  history: {
    nodes: Array<{ revision: number; createdAt: string; author: string; summary: string }>;
    pageInfo: { hasNextPage: boolean; endCursor?: string | null };
  };
};

export type LastSeenQueryVariables = Exact<{
  id: Scalars['Int']['input'];
}>;

export type LastSeenQuery = {
  revision: number;
  category?: { id: number } | null;
  history: {
    nodes: Array<{ revision: number; createdAt: string; author: string; summary: string }>;
  };
};

export type OutcomeFragment = {
  revision?: number | null;
  errors: Array<{ field: Array<string>; code: WriteErrorCode; message: string }>;
  category?: { id: number } | null;
};

export type LocatedFragment = { id: number; path: string };

export type EffectOnExistingFragment = {
  countries: Array<{
    countryCode: string;
    deleted: Array<{ id: number; path: string }>;
    activated: Array<{ id: number; path: string }>;
    deactivated: Array<{ id: number; path: string }>;
    timedOut: Array<{ id: number; path: string }>;
    newTwins: Array<{ id: number; path: string }>;
    pathChanges: Array<{ id: number; before: string; after: string }>;
    productCounts: Array<{ before: number; after: number; category: { id: number; path: string } }>;
  }>;
  lostReferences: Array<{
    productSet: { category: { id: number; countries: Array<{ path: string }> } };
  }>;
};

export type EffectFragment = {
  countries: Array<{
    countryCode: string;
    created: Array<{ id: number; path: string }>;
    deleted: Array<{ id: number; path: string }>;
    activated: Array<{ id: number; path: string }>;
    deactivated: Array<{ id: number; path: string }>;
    timedOut: Array<{ id: number; path: string }>;
    newTwins: Array<{ id: number; path: string }>;
    pathChanges: Array<{ id: number; before: string; after: string }>;
    productCounts: Array<{ before: number; after: number; category: { id: number; path: string } }>;
  }>;
  lostReferences: Array<{
    productSet: { category: { id: number; countries: Array<{ path: string }> } };
  }>;
};

export type ForecastFragment = {
  discarded: Array<{ revision: number; createdAt: string; author: string; summary: string }>;
  effect?: {
    countries: Array<{
      countryCode: string;
      created: Array<{ id: number; path: string }>;
      deleted: Array<{ id: number; path: string }>;
      activated: Array<{ id: number; path: string }>;
      deactivated: Array<{ id: number; path: string }>;
      timedOut: Array<{ id: number; path: string }>;
      newTwins: Array<{ id: number; path: string }>;
      pathChanges: Array<{ id: number; before: string; after: string }>;
      productCounts: Array<{
        before: number;
        after: number;
        category: { id: number; path: string };
      }>;
    }>;
    lostReferences: Array<{
      productSet: { category: { id: number; countries: Array<{ path: string }> } };
    }>;
  } | null;
};

export type ApplyMutationVariables = Exact<{
  changes: Array<ChangeInput> | ChangeInput;
  dryRun: Scalars['Boolean']['input'];
  expectedRevision?: InputMaybe<Scalars['SafeInt']['input']>;
}>;

export type ApplyMutation = {
  result: {
    revision?: number | null;
    errors: Array<{ field: Array<string>; code: WriteErrorCode; message: string }>;
    category?: { id: number } | null;
    discarded: Array<{ revision: number; createdAt: string; author: string; summary: string }>;
    effect?: {
      countries: Array<{
        countryCode: string;
        created: Array<{ id: number; path: string }>;
        deleted: Array<{ id: number; path: string }>;
        activated: Array<{ id: number; path: string }>;
        deactivated: Array<{ id: number; path: string }>;
        timedOut: Array<{ id: number; path: string }>;
        newTwins: Array<{ id: number; path: string }>;
        pathChanges: Array<{ id: number; before: string; after: string }>;
        productCounts: Array<{
          before: number;
          after: number;
          category: { id: number; path: string };
        }>;
      }>;
      lostReferences: Array<{
        productSet: { category: { id: number; countries: Array<{ path: string }> } };
      }>;
    } | null;
  };
};

export type UndoMutationVariables = Exact<{
  revision: Scalars['SafeInt']['input'];
  dryRun: Scalars['Boolean']['input'];
  expectedRevision?: InputMaybe<Scalars['SafeInt']['input']>;
}>;

export type UndoMutation = {
  result: {
    revision?: number | null;
    errors: Array<{ field: Array<string>; code: WriteErrorCode; message: string }>;
    category?: { id: number } | null;
    discarded: Array<{ revision: number; createdAt: string; author: string; summary: string }>;
    effect?: {
      countries: Array<{
        countryCode: string;
        created: Array<{ id: number; path: string }>;
        deleted: Array<{ id: number; path: string }>;
        activated: Array<{ id: number; path: string }>;
        deactivated: Array<{ id: number; path: string }>;
        timedOut: Array<{ id: number; path: string }>;
        newTwins: Array<{ id: number; path: string }>;
        pathChanges: Array<{ id: number; before: string; after: string }>;
        productCounts: Array<{
          before: number;
          after: number;
          category: { id: number; path: string };
        }>;
      }>;
      lostReferences: Array<{
        productSet: { category: { id: number; countries: Array<{ path: string }> } };
      }>;
    } | null;
  };
};

export type RevertMutationVariables = Exact<{
  revision: Scalars['SafeInt']['input'];
  dryRun: Scalars['Boolean']['input'];
  expectedRevision?: InputMaybe<Scalars['SafeInt']['input']>;
}>;

export type RevertMutation = {
  result: {
    revision?: number | null;
    errors: Array<{ field: Array<string>; code: WriteErrorCode; message: string }>;
    category?: { id: number } | null;
    discarded: Array<{ revision: number; createdAt: string; author: string; summary: string }>;
    effect?: {
      countries: Array<{
        countryCode: string;
        created: Array<{ id: number; path: string }>;
        deleted: Array<{ id: number; path: string }>;
        activated: Array<{ id: number; path: string }>;
        deactivated: Array<{ id: number; path: string }>;
        timedOut: Array<{ id: number; path: string }>;
        newTwins: Array<{ id: number; path: string }>;
        pathChanges: Array<{ id: number; before: string; after: string }>;
        productCounts: Array<{
          before: number;
          after: number;
          category: { id: number; path: string };
        }>;
      }>;
      lostReferences: Array<{
        productSet: { category: { id: number; countries: Array<{ path: string }> } };
      }>;
    } | null;
  };
};

export type UnsavedListingMutationVariables = Exact<{
  changes: Array<ChangeInput> | ChangeInput;
  countryCode: Scalars['String']['input'];
  locale: Scalars['String']['input'];
  first: Scalars['Int']['input'];
}>;

export type UnsavedListingMutation = {
  result: {
    revision?: number | null;
    category?: {
      id: number;
      country?: {
        productCount: number;
        products: Array<{
          id: number;
          referenceKey?: string | null;
          name: string;
          image?: { url: string } | null;
          priceIn?: { price: number; oldPrice?: number | null } | null;
        }>;
      } | null;
    } | null;
    errors: Array<{ field: Array<string>; code: WriteErrorCode; message: string }>;
  };
};

export class TypedDocumentString<TResult, TVariables>
  extends String
  implements DocumentTypeDecoration<TResult, TVariables>
{
  __apiType?: NonNullable<DocumentTypeDecoration<TResult, TVariables>['__apiType']>;
  private value: string;
  public __meta__?: Record<string, unknown> | undefined;

  constructor(value: string, __meta__?: Record<string, unknown> | undefined) {
    super(value);
    this.value = value;
    this.__meta__ = __meta__;
  }

  override toString(): string & DocumentTypeDecoration<TResult, TVariables> {
    return this.value;
  }
}
export const DraftHeadFragmentDoc = new TypedDocumentString(
  `
    fragment DraftHead on Draft {
  id
  name
  author
  createdAt
  status
  publishAt
  revision
}
    `,
  { fragmentName: 'DraftHead' },
) as unknown as TypedDocumentString<DraftHeadFragment, unknown>;
export const DifferencesFragmentDoc = new TypedDocumentString(
  `
    fragment Differences on DifferencePage {
  totalCount
  nodes {
    categoryId
    categoryName
    field
    before
    after
  }
  pageInfo {
    hasNextPage
    endCursor
  }
}
    `,
  { fragmentName: 'Differences' },
) as unknown as TypedDocumentString<DifferencesFragment, unknown>;
export const DraftOutcomeFragmentDoc = new TypedDocumentString(
  `
    fragment DraftOutcome on DraftPayload {
  errors {
    message
  }
  draft {
    id
  }
}
    `,
  { fragmentName: 'DraftOutcome' },
) as unknown as TypedDocumentString<DraftOutcomeFragment, unknown>;
export const CountsFragmentDoc = new TypedDocumentString(
  `
    fragment Counts on ChangeCounts {
  created
  changed
  deleted
}
    `,
  { fragmentName: 'Counts' },
) as unknown as TypedDocumentString<CountsFragment, unknown>;
export const TextsFragmentDoc = new TypedDocumentString(
  `
    fragment Texts on Category {
  name
  slug
  description
  seoTitle
  seoDescription
}
    `,
  { fragmentName: 'Texts' },
) as unknown as TypedDocumentString<TextsFragment, unknown>;
export const SetConditionsFragmentDoc = new TypedDocumentString(
  `
    fragment SetConditions on ProductSet {
  productSetId
  referencedProductSetId
  includeProductIds
  excludeProductIds
  isNew
  prices {
    countryCode
    min
    max
  }
  attributes {
    name
    include
    exclude
  }
}
    `,
  { fragmentName: 'SetConditions' },
) as unknown as TypedDocumentString<SetConditionsFragment, unknown>;
export const TileFragmentDoc = new TypedDocumentString(
  `
    fragment Tile on Product {
  id
  referenceKey
  name(locale: $locale)
  image {
    url
  }
  priceIn(countryCode: $countryCode) {
    price
    oldPrice
  }
}
    `,
  { fragmentName: 'Tile' },
) as unknown as TypedDocumentString<TileFragment, unknown>;
export const ListingFragmentDoc = new TypedDocumentString(
  `
    fragment Listing on CategoryCountry {
  productCount
  products(first: $first) {
    ...Tile
  }
}
    fragment Tile on Product {
  id
  referenceKey
  name(locale: $locale)
  image {
    url
  }
  priceIn(countryCode: $countryCode) {
    price
    oldPrice
  }
}`,
  { fragmentName: 'Listing' },
) as unknown as TypedDocumentString<ListingFragment, unknown>;
export const OutcomeFragmentDoc = new TypedDocumentString(
  `
    fragment Outcome on WritePayload {
  errors {
    field
    code
    message
  }
  revision
  category {
    id
  }
}
    `,
  { fragmentName: 'Outcome' },
) as unknown as TypedDocumentString<OutcomeFragment, unknown>;
export const VersionFragmentDoc = new TypedDocumentString(
  `
    fragment Version on Version {
  revision
  createdAt
  author
  summary
}
    `,
  { fragmentName: 'Version' },
) as unknown as TypedDocumentString<VersionFragment, unknown>;
export const LocatedFragmentDoc = new TypedDocumentString(
  `
    fragment Located on CategoryCountry {
  id
  path
}
    `,
  { fragmentName: 'Located' },
) as unknown as TypedDocumentString<LocatedFragment, unknown>;
export const EffectOnExistingFragmentDoc = new TypedDocumentString(
  `
    fragment EffectOnExisting on Effect {
  countries {
    countryCode
    deleted {
      ...Located
    }
    activated {
      ...Located
    }
    deactivated {
      ...Located
    }
    timedOut {
      ...Located
    }
    newTwins {
      ...Located
    }
    pathChanges {
      id
      before
      after
    }
    productCounts {
      category {
        ...Located
      }
      before
      after
    }
  }
  lostReferences {
    productSet {
      category {
        id
        countries {
          path
        }
      }
    }
  }
}
    fragment Located on CategoryCountry {
  id
  path
}`,
  { fragmentName: 'EffectOnExisting' },
) as unknown as TypedDocumentString<EffectOnExistingFragment, unknown>;
export const EffectFragmentDoc = new TypedDocumentString(
  `
    fragment Effect on Effect {
  ...EffectOnExisting
  countries {
    created {
      ...Located
    }
  }
}
    fragment Located on CategoryCountry {
  id
  path
}
fragment EffectOnExisting on Effect {
  countries {
    countryCode
    deleted {
      ...Located
    }
    activated {
      ...Located
    }
    deactivated {
      ...Located
    }
    timedOut {
      ...Located
    }
    newTwins {
      ...Located
    }
    pathChanges {
      id
      before
      after
    }
    productCounts {
      category {
        ...Located
      }
      before
      after
    }
  }
  lostReferences {
    productSet {
      category {
        id
        countries {
          path
        }
      }
    }
  }
}`,
  { fragmentName: 'Effect' },
) as unknown as TypedDocumentString<EffectFragment, unknown>;
export const ForecastFragmentDoc = new TypedDocumentString(
  `
    fragment Forecast on WritePayload {
  discarded {
    ...Version
  }
  effect {
    ...Effect
  }
}
    fragment Version on Version {
  revision
  createdAt
  author
  summary
}
fragment Located on CategoryCountry {
  id
  path
}
fragment EffectOnExisting on Effect {
  countries {
    countryCode
    deleted {
      ...Located
    }
    activated {
      ...Located
    }
    deactivated {
      ...Located
    }
    timedOut {
      ...Located
    }
    newTwins {
      ...Located
    }
    pathChanges {
      id
      before
      after
    }
    productCounts {
      category {
        ...Located
      }
      before
      after
    }
  }
  lostReferences {
    productSet {
      category {
        id
        countries {
          path
        }
      }
    }
  }
}
fragment Effect on Effect {
  ...EffectOnExisting
  countries {
    created {
      ...Located
    }
  }
}`,
  { fragmentName: 'Forecast' },
) as unknown as TypedDocumentString<ForecastFragment, unknown>;
export const PulseDocument = new TypedDocumentString(`
    query Pulse {
  revision
  viewer {
    name
    canWrite
    role
  }
  drafts {
    nodes {
      ...DraftHead
    }
  }
}
    fragment DraftHead on Draft {
  id
  name
  author
  createdAt
  status
  publishAt
  revision
}`) as unknown as TypedDocumentString<PulseQuery, PulseQueryVariables>;
export const DraftSizesDocument = new TypedDocumentString(`
    query DraftSizes {
  revision
  drafts {
    nodes {
      id
      differences(first: 0) {
        totalCount
      }
      conflicts {
        id
      }
    }
  }
}
    `) as unknown as TypedDocumentString<DraftSizesQuery, DraftSizesQueryVariables>;
export const DraftReviewDocument = new TypedDocumentString(`
    query DraftReview($id: Int!) {
  revision
  draft(id: $id) {
    revision
    effect {
      ...Effect
    }
    conflicts {
      id
      message
      categoryId
      field
      draftValue
      liveValue
      canKeepDraft
      version {
        ...Version
      }
    }
  }
}
    fragment Version on Version {
  revision
  createdAt
  author
  summary
}
fragment Located on CategoryCountry {
  id
  path
}
fragment EffectOnExisting on Effect {
  countries {
    countryCode
    deleted {
      ...Located
    }
    activated {
      ...Located
    }
    deactivated {
      ...Located
    }
    timedOut {
      ...Located
    }
    newTwins {
      ...Located
    }
    pathChanges {
      id
      before
      after
    }
    productCounts {
      category {
        ...Located
      }
      before
      after
    }
  }
  lostReferences {
    productSet {
      category {
        id
        countries {
          path
        }
      }
    }
  }
}
fragment Effect on Effect {
  ...EffectOnExisting
  countries {
    created {
      ...Located
    }
  }
}`) as unknown as TypedDocumentString<DraftReviewQuery, DraftReviewQueryVariables>;
export const DraftDifferencesDocument = new TypedDocumentString(`
    query DraftDifferences($id: Int!, $first: Int!, $after: String) {
  revision
  draft(id: $id) {
    differences(first: $first, after: $after) {
      ...Differences
    }
  }
}
    fragment Differences on DifferencePage {
  totalCount
  nodes {
    categoryId
    categoryName
    field
    before
    after
  }
  pageInfo {
    hasNextPage
    endCursor
  }
}`) as unknown as TypedDocumentString<DraftDifferencesQuery, DraftDifferencesQueryVariables>;
export const VersionDifferencesDocument = new TypedDocumentString(`
    query VersionDifferences($cursor: String!, $categoryId: Int, $first: Int!, $after: String) {
  revision
  history(first: 1, after: $cursor) {
    nodes {
      differences(categoryId: $categoryId, first: $first, after: $after) {
        ...Differences
      }
    }
  }
}
    fragment Differences on DifferencePage {
  totalCount
  nodes {
    categoryId
    categoryName
    field
    before
    after
  }
  pageInfo {
    hasNextPage
    endCursor
  }
}`) as unknown as TypedDocumentString<VersionDifferencesQuery, VersionDifferencesQueryVariables>;
export const DraftCreateDocument = new TypedDocumentString(`
    mutation DraftCreate($name: String!) {
  result: draftCreate(name: $name) {
    ...DraftOutcome
  }
}
    fragment DraftOutcome on DraftPayload {
  errors {
    message
  }
  draft {
    id
  }
}`) as unknown as TypedDocumentString<DraftCreateMutation, DraftCreateMutationVariables>;
export const DraftDiscardDocument = new TypedDocumentString(`
    mutation DraftDiscard($id: Int!) {
  result: draftDiscard(id: $id) {
    ...DraftOutcome
  }
}
    fragment DraftOutcome on DraftPayload {
  errors {
    message
  }
  draft {
    id
  }
}`) as unknown as TypedDocumentString<DraftDiscardMutation, DraftDiscardMutationVariables>;
export const DraftUnscheduleDocument = new TypedDocumentString(`
    mutation DraftUnschedule($id: Int!) {
  result: draftUnschedule(id: $id) {
    ...DraftOutcome
  }
}
    fragment DraftOutcome on DraftPayload {
  errors {
    message
  }
  draft {
    id
  }
}`) as unknown as TypedDocumentString<DraftUnscheduleMutation, DraftUnscheduleMutationVariables>;
export const DraftResolveDocument = new TypedDocumentString(`
    mutation DraftResolve($id: Int!, $conflictIds: [String!]!, $keep: ConflictSide!) {
  result: draftResolve(id: $id, conflictIds: $conflictIds, keep: $keep) {
    ...DraftOutcome
  }
}
    fragment DraftOutcome on DraftPayload {
  errors {
    message
  }
  draft {
    id
  }
}`) as unknown as TypedDocumentString<DraftResolveMutation, DraftResolveMutationVariables>;
export const DraftPublishDocument = new TypedDocumentString(`
    mutation DraftPublish($id: Int!, $at: DateTime, $expectedRevision: SafeInt!) {
  result: draftPublish(id: $id, at: $at, expectedRevision: $expectedRevision) {
    ...Outcome
  }
}
    fragment Outcome on WritePayload {
  errors {
    field
    code
    message
  }
  revision
  category {
    id
  }
}`) as unknown as TypedDocumentString<DraftPublishMutation, DraftPublishMutationVariables>;
export const PreviewTokenDocument = new TypedDocumentString(`
    mutation PreviewToken($draftId: Int, $at: DateTime) {
  result: previewTokenCreate(draftId: $draftId, at: $at) {
    errors {
      message
    }
    token
    expiresAt
  }
}
    `) as unknown as TypedDocumentString<PreviewTokenMutation, PreviewTokenMutationVariables>;
export const CategoriesCsvDocument = new TypedDocumentString(`
    query CategoriesCsv($shopKey: String!, $countryCode: String!, $locale: String) {
  csv: categoriesCsv(
    shopKey: $shopKey
    countryCode: $countryCode
    locale: $locale
  )
}
    `) as unknown as TypedDocumentString<CategoriesCsvQuery, CategoriesCsvQueryVariables>;
export const LabelsCsvDocument = new TypedDocumentString(`
    query LabelsCsv {
  csv: labelsCsv
}
    `) as unknown as TypedDocumentString<LabelsCsvQuery, LabelsCsvQueryVariables>;
export const FilePreviewDocument = new TypedDocumentString(`
    mutation FilePreview($input: FileImportInput!, $hasShop: Boolean!) {
  result: fileImport(input: $input, dryRun: true) {
    errors {
      message
    }
    revision
    warnings {
      message
    }
    notes
    tables {
      kind
      platform
      rowCount
      fields
      columns {
        header
        field
        examples
      }
    }
    categoryCounts {
      ...Counts
    }
    productCounts {
      ...Counts
    }
    tree(first: 60) {
      id
      parentId
      name: shownName
      isActive
      productCount
    }
    effect @include(if: $hasShop) {
      ...EffectOnExisting
      differences(first: 60) {
        ...Differences
      }
    }
  }
}
    fragment Differences on DifferencePage {
  totalCount
  nodes {
    categoryId
    categoryName
    field
    before
    after
  }
  pageInfo {
    hasNextPage
    endCursor
  }
}
fragment Counts on ChangeCounts {
  created
  changed
  deleted
}
fragment Located on CategoryCountry {
  id
  path
}
fragment EffectOnExisting on Effect {
  countries {
    countryCode
    deleted {
      ...Located
    }
    activated {
      ...Located
    }
    deactivated {
      ...Located
    }
    timedOut {
      ...Located
    }
    newTwins {
      ...Located
    }
    pathChanges {
      id
      before
      after
    }
    productCounts {
      category {
        ...Located
      }
      before
      after
    }
  }
  lostReferences {
    productSet {
      category {
        id
        countries {
          path
        }
      }
    }
  }
}`) as unknown as TypedDocumentString<FilePreviewMutation, FilePreviewMutationVariables>;
export const FileImportDocument = new TypedDocumentString(`
    mutation FileImport($input: FileImportInput!, $expectedRevision: SafeInt) {
  result: fileImport(input: $input, expectedRevision: $expectedRevision) {
    errors {
      code
      message
    }
    revision
  }
}
    `) as unknown as TypedDocumentString<FileImportMutation, FileImportMutationVariables>;
export const SettingsDocument = new TypedDocumentString(`
    query Settings {
  revision
  shops {
    key
    name
    countries {
      countryCode
      defaultLanguageCode
      supportedLanguageCodes
      categoryTreeId
      currencyCode
      currencyDigits
      url
    }
  }
  propertyKeys {
    key
    isInheritable
  }
  customDataConfig {
    properties {
      name
      type
      defaultValue
      rules {
        required
      }
    }
  }
}
    `) as unknown as TypedDocumentString<SettingsQuery, SettingsQueryVariables>;
export const TreeDocument = new TypedDocumentString(`
    query Tree($shopKey: String!, $countryCode: String!, $locale: String!) {
  revision
  tree(shopKey: $shopKey, countryCode: $countryCode) {
    id
    parentId
    name: shownName(locale: $locale)
    countryName: name
    isActive
    isVisible
    productCount
    liveFrom
    liveUntil
    shared: category {
      liveFrom
      liveUntil
    }
  }
}
    `) as unknown as TypedDocumentString<TreeQuery, TreeQueryVariables>;
export const AddressesDocument = new TypedDocumentString(`
    query Addresses($shopKey: String!, $countryCode: String!, $locale: String!) {
  revision
  tree(shopKey: $shopKey, countryCode: $countryCode) {
    id
    path(locale: $locale)
    category {
      referenceKey
    }
  }
}
    `) as unknown as TypedDocumentString<AddressesQuery, AddressesQueryVariables>;
export const TableTextsDocument = new TypedDocumentString(`
    query TableTexts($shopKey: String!, $ids: [Int!]!) {
  revision
  categories(shopKey: $shopKey, filter: {ids: $ids}) {
    nodes {
      id
      ...Texts
    }
  }
}
    fragment Texts on Category {
  name
  slug
  description
  seoTitle
  seoDescription
}`) as unknown as TypedDocumentString<TableTextsQuery, TableTextsQueryVariables>;
export const FindingsDocument = new TypedDocumentString(`
    query Findings($shopKey: String!, $countryCode: String!, $locale: String!) {
  revision
  findings(shopKey: $shopKey, countryCode: $countryCode, locale: $locale) {
    empty: categoryIds(finding: EMPTY)
    untranslated: categoryIds(finding: UNTRANSLATED)
    noSeoText: categoryIds(finding: NO_SEO_TEXT)
    noImage: categoryIds(finding: NO_IMAGE)
    twins: categoryIds(finding: TWIN)
    unmatched: categoryIds(finding: UNMATCHED_SET)
    strayProductCount
  }
}
    `) as unknown as TypedDocumentString<FindingsQuery, FindingsQueryVariables>;
export const StrayProductsDocument = new TypedDocumentString(`
    query StrayProducts($shopKey: String!, $countryCode: String!, $locale: String!, $first: Int!) {
  revision
  findings(shopKey: $shopKey, countryCode: $countryCode) {
    strayProductCount
    strayProducts(first: $first) {
      id
      referenceKey
      name(locale: $locale)
      attributes {
        name
        values
      }
    }
  }
}
    `) as unknown as TypedDocumentString<StrayProductsQuery, StrayProductsQueryVariables>;
export const LabelsDocument = new TypedDocumentString(`
    query Labels($locale: String!) {
  revision
  productAttributes(locale: $locale) {
    name
    values
  }
  attributes {
    name
    label
    values {
      value
      label
      color
    }
  }
}
    `) as unknown as TypedDocumentString<LabelsQuery, LabelsQueryVariables>;
export const CategoryDocument = new TypedDocumentString(`
    query Category($id: Int!, $countryCode: String!, $locale: String!) {
  revision
  category(id: $id) {
    id
    referenceKey
    liveFrom
    liveUntil
    ...Texts
    image {
      url
      alt
    }
    customData
    supportedFilterGroups
    pinnedProductIds
    productSets {
      ...SetConditions
      referencedBy {
        productSetId
        category {
          id
        }
      }
    }
    countries {
      countryCode
      isActive
      isVisible
      isExcludedFromSearch
      liveFrom
      liveUntil
      name
      customData
      properties {
        key
        value
        inheritedFrom {
          id
        }
      }
    }
    country(countryCode: $countryCode) {
      path(locale: $locale)
      formerPaths(locale: $locale) {
        path
        isRemovable
      }
    }
  }
}
    fragment Texts on Category {
  name
  slug
  description
  seoTitle
  seoDescription
}
fragment SetConditions on ProductSet {
  productSetId
  referencedProductSetId
  includeProductIds
  excludeProductIds
  isNew
  prices {
    countryCode
    min
    max
  }
  attributes {
    name
    include
    exclude
  }
}`) as unknown as TypedDocumentString<CategoryQuery, CategoryQueryVariables>;
export const ProductSetDocument = new TypedDocumentString(`
    query ProductSet($id: Int!) {
  revision
  productSet(productSetId: $id) {
    ...SetConditions
    category {
      id
    }
  }
}
    fragment SetConditions on ProductSet {
  productSetId
  referencedProductSetId
  includeProductIds
  excludeProductIds
  isNew
  prices {
    countryCode
    min
    max
  }
  attributes {
    name
    include
    exclude
  }
}`) as unknown as TypedDocumentString<ProductSetQuery, ProductSetQueryVariables>;
export const SetsOfCategoryDocument = new TypedDocumentString(`
    query SetsOfCategory($id: Int!) {
  revision
  category(id: $id) {
    productSets {
      ...SetConditions
    }
  }
}
    fragment SetConditions on ProductSet {
  productSetId
  referencedProductSetId
  includeProductIds
  excludeProductIds
  isNew
  prices {
    countryCode
    min
    max
  }
  attributes {
    name
    include
    exclude
  }
}`) as unknown as TypedDocumentString<SetsOfCategoryQuery, SetsOfCategoryQueryVariables>;
export const ProductSearchDocument = new TypedDocumentString(`
    query ProductSearch($term: String!, $countryCode: String!, $locale: String!) {
  revision
  productSearch(term: $term, first: 8) {
    ...Tile
  }
}
    fragment Tile on Product {
  id
  referenceKey
  name(locale: $locale)
  image {
    url
  }
  priceIn(countryCode: $countryCode) {
    price
    oldPrice
  }
}`) as unknown as TypedDocumentString<ProductSearchQuery, ProductSearchQueryVariables>;
export const SavedListingDocument = new TypedDocumentString(`
    query SavedListing($id: Int!, $countryCode: String!, $locale: String!, $first: Int!) {
  revision
  category(id: $id) {
    country(countryCode: $countryCode) {
      ...Listing
    }
  }
}
    fragment Listing on CategoryCountry {
  productCount
  products(first: $first) {
    ...Tile
  }
}
fragment Tile on Product {
  id
  referenceKey
  name(locale: $locale)
  image {
    url
  }
  priceIn(countryCode: $countryCode) {
    price
    oldPrice
  }
}`) as unknown as TypedDocumentString<SavedListingQuery, SavedListingQueryVariables>;
export const ProductsDocument = new TypedDocumentString(`
    query Products($ids: [Int!]!, $countryCode: String!, $locale: String!) {
  revision
  products(ids: $ids) {
    ...Tile
  }
}
    fragment Tile on Product {
  id
  referenceKey
  name(locale: $locale)
  image {
    url
  }
  priceIn(countryCode: $countryCode) {
    price
    oldPrice
  }
}`) as unknown as TypedDocumentString<ProductsQuery, ProductsQueryVariables>;
export const AttributesDocument = new TypedDocumentString(`
    query Attributes {
  revision
  productAttributes {
    name
    values
  }
}
    `) as unknown as TypedDocumentString<AttributesQuery, AttributesQueryVariables>;
export const HistoryDocument = new TypedDocumentString(`
    query History($categoryId: Int, $first: Int!, $after: String) {
  revision
  history(
    categoryId: $categoryId
    includeProducts: false
    first: $first
    after: $after
  ) {
    nodes {
      ...Version
    }
    pageInfo {
      hasNextPage
      endCursor
    }
  }
}
    fragment Version on Version {
  revision
  createdAt
  author
  summary
}`) as unknown as TypedDocumentString<HistoryQuery, HistoryQueryVariables>;
export const LastSeenDocument = new TypedDocumentString(`
    query LastSeen($id: Int!) {
  revision
  category(id: $id) {
    id
  }
  history(categoryId: $id, first: 1) {
    nodes {
      ...Version
    }
  }
}
    fragment Version on Version {
  revision
  createdAt
  author
  summary
}`) as unknown as TypedDocumentString<LastSeenQuery, LastSeenQueryVariables>;
export const ApplyDocument = new TypedDocumentString(`
    mutation Apply($changes: [ChangeInput!]!, $dryRun: Boolean!, $expectedRevision: SafeInt) {
  result: changesApply(
    changes: $changes
    dryRun: $dryRun
    expectedRevision: $expectedRevision
  ) {
    ...Outcome
    ...Forecast @include(if: $dryRun)
  }
}
    fragment Version on Version {
  revision
  createdAt
  author
  summary
}
fragment Outcome on WritePayload {
  errors {
    field
    code
    message
  }
  revision
  category {
    id
  }
}
fragment Located on CategoryCountry {
  id
  path
}
fragment EffectOnExisting on Effect {
  countries {
    countryCode
    deleted {
      ...Located
    }
    activated {
      ...Located
    }
    deactivated {
      ...Located
    }
    timedOut {
      ...Located
    }
    newTwins {
      ...Located
    }
    pathChanges {
      id
      before
      after
    }
    productCounts {
      category {
        ...Located
      }
      before
      after
    }
  }
  lostReferences {
    productSet {
      category {
        id
        countries {
          path
        }
      }
    }
  }
}
fragment Effect on Effect {
  ...EffectOnExisting
  countries {
    created {
      ...Located
    }
  }
}
fragment Forecast on WritePayload {
  discarded {
    ...Version
  }
  effect {
    ...Effect
  }
}`) as unknown as TypedDocumentString<ApplyMutation, ApplyMutationVariables>;
export const UndoDocument = new TypedDocumentString(`
    mutation Undo($revision: SafeInt!, $dryRun: Boolean!, $expectedRevision: SafeInt) {
  result: undo(
    revision: $revision
    dryRun: $dryRun
    expectedRevision: $expectedRevision
  ) {
    ...Outcome
    ...Forecast @include(if: $dryRun)
  }
}
    fragment Version on Version {
  revision
  createdAt
  author
  summary
}
fragment Outcome on WritePayload {
  errors {
    field
    code
    message
  }
  revision
  category {
    id
  }
}
fragment Located on CategoryCountry {
  id
  path
}
fragment EffectOnExisting on Effect {
  countries {
    countryCode
    deleted {
      ...Located
    }
    activated {
      ...Located
    }
    deactivated {
      ...Located
    }
    timedOut {
      ...Located
    }
    newTwins {
      ...Located
    }
    pathChanges {
      id
      before
      after
    }
    productCounts {
      category {
        ...Located
      }
      before
      after
    }
  }
  lostReferences {
    productSet {
      category {
        id
        countries {
          path
        }
      }
    }
  }
}
fragment Effect on Effect {
  ...EffectOnExisting
  countries {
    created {
      ...Located
    }
  }
}
fragment Forecast on WritePayload {
  discarded {
    ...Version
  }
  effect {
    ...Effect
  }
}`) as unknown as TypedDocumentString<UndoMutation, UndoMutationVariables>;
export const RevertDocument = new TypedDocumentString(`
    mutation Revert($revision: SafeInt!, $dryRun: Boolean!, $expectedRevision: SafeInt) {
  result: revert(
    revision: $revision
    dryRun: $dryRun
    expectedRevision: $expectedRevision
  ) {
    ...Outcome
    ...Forecast @include(if: $dryRun)
  }
}
    fragment Version on Version {
  revision
  createdAt
  author
  summary
}
fragment Outcome on WritePayload {
  errors {
    field
    code
    message
  }
  revision
  category {
    id
  }
}
fragment Located on CategoryCountry {
  id
  path
}
fragment EffectOnExisting on Effect {
  countries {
    countryCode
    deleted {
      ...Located
    }
    activated {
      ...Located
    }
    deactivated {
      ...Located
    }
    timedOut {
      ...Located
    }
    newTwins {
      ...Located
    }
    pathChanges {
      id
      before
      after
    }
    productCounts {
      category {
        ...Located
      }
      before
      after
    }
  }
  lostReferences {
    productSet {
      category {
        id
        countries {
          path
        }
      }
    }
  }
}
fragment Effect on Effect {
  ...EffectOnExisting
  countries {
    created {
      ...Located
    }
  }
}
fragment Forecast on WritePayload {
  discarded {
    ...Version
  }
  effect {
    ...Effect
  }
}`) as unknown as TypedDocumentString<RevertMutation, RevertMutationVariables>;
export const UnsavedListingDocument = new TypedDocumentString(`
    mutation UnsavedListing($changes: [ChangeInput!]!, $countryCode: String!, $locale: String!, $first: Int!) {
  result: changesApply(changes: $changes, dryRun: true) {
    ...Outcome
    category {
      country(countryCode: $countryCode) {
        ...Listing
      }
    }
  }
}
    fragment Listing on CategoryCountry {
  productCount
  products(first: $first) {
    ...Tile
  }
}
fragment Tile on Product {
  id
  referenceKey
  name(locale: $locale)
  image {
    url
  }
  priceIn(countryCode: $countryCode) {
    price
    oldPrice
  }
}
fragment Outcome on WritePayload {
  errors {
    field
    code
    message
  }
  revision
  category {
    id
  }
}`) as unknown as TypedDocumentString<UnsavedListingMutation, UnsavedListingMutationVariables>;
