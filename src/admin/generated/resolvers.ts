// Generated from schema/admin.graphql by "npm run generate".
import type { Json } from '../../catalog/model.js';
import type { JsonObject } from '../../catalog/model.js';
import type { LocalizedText } from '../../catalog/model.js';
import type { GraphQLResolveInfo, GraphQLScalarType, GraphQLScalarTypeConfig } from 'graphql';
import type {
  CategorySource,
  CountrySource,
  ImportOutcome,
  FindingsSource,
  ProductSetSource,
} from '../sources.js';
import type { ConflictSource, CountryTransition, WriteOutcome, AdminContext } from '../context.js';
import type { Draft as StoredDraft } from '../../store/tables/drafts.js';
import type { Transition } from '../../changes/effect.js';
import type {
  Image as CatalogImage,
  ShopCountry as CatalogCountry,
  Product as CatalogProduct,
} from '../../catalog/model.js';
import type { Version as StoredVersion } from '../../store/tables/history.js';
export type Maybe<T> = T | null | undefined;
export type InputMaybe<T> = T | null | undefined;
export type Exact<T extends { [key: string]: unknown }> = { [K in keyof T]: T[K] };
export type MakeOptional<T, K extends keyof T> = Omit<T, K> & { [SubKey in K]?: Maybe<T[SubKey]> };
export type MakeMaybe<T, K extends keyof T> = Omit<T, K> & { [SubKey in K]: Maybe<T[SubKey]> };
export type MakeEmpty<T extends { [key: string]: unknown }, K extends keyof T> = {
  [_ in K]?: never;
};
export type Incremental<T> =
  T | { [P in keyof T]?: P extends ' $fragmentName' | '__typename' ? T[P] : never };
export type Omit<T, K extends keyof T> = Pick<T, Exclude<keyof T, K>>;
export type RequireFields<T, K extends keyof T> = Omit<T, K> & { [P in K]-?: T[P] };
/** All built-in and custom scalars, mapped to their actual values */
export type Scalars = {
  ID: { input: string; output: string };
  String: { input: string; output: string };
  Boolean: { input: boolean; output: boolean };
  Int: { input: number; output: number };
  Float: { input: number; output: number };
  JSON: { input: Json; output: Json };
  JSONObject: { input: JsonObject; output: JsonObject };
  SafeInt: { input: number; output: number };
  DateTime: { input: string; output: string };
  LocalizedText: { input: LocalizedText; output: LocalizedText };
  ImageInput: { input: unknown; output: unknown };
};

export type Query = {
  readonly revision: Scalars['SafeInt']['output'];
  readonly viewer: Viewer;
  readonly shops: ReadonlyArray<Shop>;
  readonly category?: Maybe<Category>;
  readonly categories: CategoryPage;
  readonly tree: ReadonlyArray<CategoryCountry>;
  readonly findings: Findings;
  readonly categoriesCsv: Scalars['String']['output'];
  readonly labelsCsv: Scalars['String']['output'];
  readonly propertyKeys: ReadonlyArray<CategoryPropertyKey>;
  readonly customDataConfig?: Maybe<CustomDataConfig>;
  readonly productSet?: Maybe<ProductSet>;
  readonly products: ReadonlyArray<Maybe<Product>>;
  readonly productSearch: ReadonlyArray<Product>;
  readonly productAttributes: ReadonlyArray<ProductAttribute>;
  readonly attributes: ReadonlyArray<Attribute>;
  readonly history: VersionPage;
  readonly draft?: Maybe<Draft>;
  readonly drafts: DraftPage;
};

export type QueryCategoryArgs = {
  id: Scalars['Int']['input'];
};

export type QueryCategoriesArgs = {
  shopKey: Scalars['String']['input'];
  filter?: InputMaybe<CategoryFilter>;
  first?: Scalars['Int']['input'];
  after?: InputMaybe<Scalars['String']['input']>;
};

export type QueryTreeArgs = {
  shopKey: Scalars['String']['input'];
  countryCode: Scalars['String']['input'];
};

export type QueryFindingsArgs = {
  shopKey: Scalars['String']['input'];
  countryCode: Scalars['String']['input'];
  locale?: InputMaybe<Scalars['String']['input']>;
};

export type QueryCategoriesCsvArgs = {
  shopKey: Scalars['String']['input'];
  countryCode: Scalars['String']['input'];
  locale?: InputMaybe<Scalars['String']['input']>;
};

export type QueryCustomDataConfigArgs = {
  entity?: Scalars['String']['input'];
};

export type QueryProductSetArgs = {
  productSetId: Scalars['Int']['input'];
};

export type QueryProductsArgs = {
  ids: ReadonlyArray<Scalars['Int']['input']>;
};

export type QueryProductSearchArgs = {
  term: Scalars['String']['input'];
  first?: Scalars['Int']['input'];
};

export type QueryProductAttributesArgs = {
  locale?: InputMaybe<Scalars['String']['input']>;
};

export type QueryHistoryArgs = {
  categoryId?: InputMaybe<Scalars['Int']['input']>;
  includeProducts?: Scalars['Boolean']['input'];
  first?: Scalars['Int']['input'];
  after?: InputMaybe<Scalars['String']['input']>;
};

export type QueryDraftArgs = {
  id: Scalars['Int']['input'];
};

export type QueryDraftsArgs = {
  status?: ReadonlyArray<DraftStatus>;
  first?: Scalars['Int']['input'];
  after?: InputMaybe<Scalars['String']['input']>;
};

export type Mutation = {
  readonly categoryCreate: WritePayload;
  readonly categoryUpdate: WritePayload;
  readonly categoryMove: WritePayload;
  readonly categoriesReorder: WritePayload;
  readonly categoryDelete: WritePayload;
  readonly categoryMerge: WritePayload;
  readonly categoryCountryUpdate: WritePayload;
  readonly categoryPropertySet: WritePayload;
  readonly categoryPropertyDelete: WritePayload;
  readonly categoryCustomDataSet: WritePayload;
  readonly categoryCustomDataDelete: WritePayload;
  readonly categoryFormerPathAdd: WritePayload;
  readonly categoryFormerPathDelete: WritePayload;
  readonly productSetUnlink: WritePayload;
  readonly propertyKeyCreate: WritePayload;
  readonly propertyKeyUpdate: WritePayload;
  readonly propertyKeyDelete: WritePayload;
  readonly customDataConfigSet: WritePayload;
  readonly customDataConfigDelete: WritePayload;
  readonly attributeSet: WritePayload;
  readonly attributeDelete: WritePayload;
  readonly shopCreate: WritePayload;
  readonly shopUpdate: WritePayload;
  readonly shopCountryCreate: WritePayload;
  readonly shopCountryUpdate: WritePayload;
  readonly shopCountryCopyConfig: WritePayload;
  readonly productsUpsert: WritePayload;
  readonly productsDelete: WritePayload;
  readonly offersUpdate: WritePayload;
  readonly fileImport: FileImportPayload;
  readonly changesApply: WritePayload;
  readonly revert: WritePayload;
  readonly undo: WritePayload;
  readonly draftCreate: DraftPayload;
  readonly draftPublish: WritePayload;
  readonly draftUnschedule: DraftPayload;
  readonly draftResolve: DraftPayload;
  readonly draftDiscard: DraftPayload;
  readonly previewTokenCreate: PreviewTokenPayload;
};

export type MutationCategoryCreateArgs = {
  input: CategoryCreateInput;
  dryRun?: InputMaybe<Scalars['Boolean']['input']>;
  expectedRevision?: InputMaybe<Scalars['SafeInt']['input']>;
};

export type MutationCategoryUpdateArgs = {
  input: CategoryUpdateInput;
  dryRun?: InputMaybe<Scalars['Boolean']['input']>;
  expectedRevision?: InputMaybe<Scalars['SafeInt']['input']>;
};

export type MutationCategoryMoveArgs = {
  input: CategoryMoveInput;
  dryRun?: InputMaybe<Scalars['Boolean']['input']>;
  expectedRevision?: InputMaybe<Scalars['SafeInt']['input']>;
};

export type MutationCategoriesReorderArgs = {
  input: CategoriesReorderInput;
  dryRun?: InputMaybe<Scalars['Boolean']['input']>;
  expectedRevision?: InputMaybe<Scalars['SafeInt']['input']>;
};

export type MutationCategoryDeleteArgs = {
  input: CategoryDeleteInput;
  dryRun?: InputMaybe<Scalars['Boolean']['input']>;
  expectedRevision?: InputMaybe<Scalars['SafeInt']['input']>;
};

export type MutationCategoryMergeArgs = {
  input: CategoryMergeInput;
  dryRun?: InputMaybe<Scalars['Boolean']['input']>;
  expectedRevision?: InputMaybe<Scalars['SafeInt']['input']>;
};

export type MutationCategoryCountryUpdateArgs = {
  input: CategoryCountryUpdateInput;
  dryRun?: InputMaybe<Scalars['Boolean']['input']>;
  expectedRevision?: InputMaybe<Scalars['SafeInt']['input']>;
};

export type MutationCategoryPropertySetArgs = {
  input: CategoryPropertySetInput;
  dryRun?: InputMaybe<Scalars['Boolean']['input']>;
  expectedRevision?: InputMaybe<Scalars['SafeInt']['input']>;
};

export type MutationCategoryPropertyDeleteArgs = {
  input: CategoryPropertyDeleteInput;
  dryRun?: InputMaybe<Scalars['Boolean']['input']>;
  expectedRevision?: InputMaybe<Scalars['SafeInt']['input']>;
};

export type MutationCategoryCustomDataSetArgs = {
  input: CategoryCustomDataSetInput;
  dryRun?: InputMaybe<Scalars['Boolean']['input']>;
  expectedRevision?: InputMaybe<Scalars['SafeInt']['input']>;
};

export type MutationCategoryCustomDataDeleteArgs = {
  input: CategoryCustomDataDeleteInput;
  dryRun?: InputMaybe<Scalars['Boolean']['input']>;
  expectedRevision?: InputMaybe<Scalars['SafeInt']['input']>;
};

export type MutationCategoryFormerPathAddArgs = {
  input: CategoryFormerPathAddInput;
  dryRun?: InputMaybe<Scalars['Boolean']['input']>;
  expectedRevision?: InputMaybe<Scalars['SafeInt']['input']>;
};

export type MutationCategoryFormerPathDeleteArgs = {
  input: CategoryFormerPathDeleteInput;
  dryRun?: InputMaybe<Scalars['Boolean']['input']>;
  expectedRevision?: InputMaybe<Scalars['SafeInt']['input']>;
};

export type MutationProductSetUnlinkArgs = {
  input: ProductSetUnlinkInput;
  dryRun?: InputMaybe<Scalars['Boolean']['input']>;
  expectedRevision?: InputMaybe<Scalars['SafeInt']['input']>;
};

export type MutationPropertyKeyCreateArgs = {
  input: PropertyKeyCreateInput;
  dryRun?: InputMaybe<Scalars['Boolean']['input']>;
  expectedRevision?: InputMaybe<Scalars['SafeInt']['input']>;
};

export type MutationPropertyKeyUpdateArgs = {
  input: PropertyKeyUpdateInput;
  dryRun?: InputMaybe<Scalars['Boolean']['input']>;
  expectedRevision?: InputMaybe<Scalars['SafeInt']['input']>;
};

export type MutationPropertyKeyDeleteArgs = {
  input: PropertyKeyDeleteInput;
  dryRun?: InputMaybe<Scalars['Boolean']['input']>;
  expectedRevision?: InputMaybe<Scalars['SafeInt']['input']>;
};

export type MutationCustomDataConfigSetArgs = {
  input: CustomDataConfigSetInput;
  dryRun?: InputMaybe<Scalars['Boolean']['input']>;
  expectedRevision?: InputMaybe<Scalars['SafeInt']['input']>;
};

export type MutationCustomDataConfigDeleteArgs = {
  input: CustomDataConfigDeleteInput;
  dryRun?: InputMaybe<Scalars['Boolean']['input']>;
  expectedRevision?: InputMaybe<Scalars['SafeInt']['input']>;
};

export type MutationAttributeSetArgs = {
  input: AttributeSetInput;
  dryRun?: InputMaybe<Scalars['Boolean']['input']>;
  expectedRevision?: InputMaybe<Scalars['SafeInt']['input']>;
};

export type MutationAttributeDeleteArgs = {
  input: AttributeDeleteInput;
  dryRun?: InputMaybe<Scalars['Boolean']['input']>;
  expectedRevision?: InputMaybe<Scalars['SafeInt']['input']>;
};

export type MutationShopCreateArgs = {
  input: ShopCreateInput;
  dryRun?: InputMaybe<Scalars['Boolean']['input']>;
  expectedRevision?: InputMaybe<Scalars['SafeInt']['input']>;
};

export type MutationShopUpdateArgs = {
  input: ShopUpdateInput;
  dryRun?: InputMaybe<Scalars['Boolean']['input']>;
  expectedRevision?: InputMaybe<Scalars['SafeInt']['input']>;
};

export type MutationShopCountryCreateArgs = {
  input: ShopCountryCreateInput;
  dryRun?: InputMaybe<Scalars['Boolean']['input']>;
  expectedRevision?: InputMaybe<Scalars['SafeInt']['input']>;
};

export type MutationShopCountryUpdateArgs = {
  input: ShopCountryUpdateInput;
  dryRun?: InputMaybe<Scalars['Boolean']['input']>;
  expectedRevision?: InputMaybe<Scalars['SafeInt']['input']>;
};

export type MutationShopCountryCopyConfigArgs = {
  input: ShopCountryCopyConfigInput;
  dryRun?: InputMaybe<Scalars['Boolean']['input']>;
  expectedRevision?: InputMaybe<Scalars['SafeInt']['input']>;
};

export type MutationProductsUpsertArgs = {
  input: ProductsUpsertInput;
  dryRun?: InputMaybe<Scalars['Boolean']['input']>;
  expectedRevision?: InputMaybe<Scalars['SafeInt']['input']>;
};

export type MutationProductsDeleteArgs = {
  input: ProductsDeleteInput;
  dryRun?: InputMaybe<Scalars['Boolean']['input']>;
  expectedRevision?: InputMaybe<Scalars['SafeInt']['input']>;
};

export type MutationOffersUpdateArgs = {
  input: OffersUpdateInput;
  dryRun?: InputMaybe<Scalars['Boolean']['input']>;
  expectedRevision?: InputMaybe<Scalars['SafeInt']['input']>;
};

export type MutationFileImportArgs = {
  input: FileImportInput;
  dryRun?: InputMaybe<Scalars['Boolean']['input']>;
  expectedRevision?: InputMaybe<Scalars['SafeInt']['input']>;
};

export type MutationChangesApplyArgs = {
  changes: ReadonlyArray<ChangeInput>;
  dryRun?: InputMaybe<Scalars['Boolean']['input']>;
  expectedRevision?: InputMaybe<Scalars['SafeInt']['input']>;
};

export type MutationRevertArgs = {
  revision: Scalars['SafeInt']['input'];
  includeProducts?: InputMaybe<Scalars['Boolean']['input']>;
  dryRun?: InputMaybe<Scalars['Boolean']['input']>;
  expectedRevision?: InputMaybe<Scalars['SafeInt']['input']>;
};

export type MutationUndoArgs = {
  revision: Scalars['SafeInt']['input'];
  dryRun?: InputMaybe<Scalars['Boolean']['input']>;
  expectedRevision?: InputMaybe<Scalars['SafeInt']['input']>;
};

export type MutationDraftCreateArgs = {
  name: Scalars['String']['input'];
};

export type MutationDraftPublishArgs = {
  id: Scalars['Int']['input'];
  at?: InputMaybe<Scalars['DateTime']['input']>;
  dryRun?: InputMaybe<Scalars['Boolean']['input']>;
  expectedRevision?: InputMaybe<Scalars['SafeInt']['input']>;
};

export type MutationDraftUnscheduleArgs = {
  id: Scalars['Int']['input'];
};

export type MutationDraftResolveArgs = {
  id: Scalars['Int']['input'];
  conflictIds: ReadonlyArray<Scalars['String']['input']>;
  keep: ConflictSide;
};

export type MutationDraftDiscardArgs = {
  id: Scalars['Int']['input'];
};

export type MutationPreviewTokenCreateArgs = {
  draftId?: InputMaybe<Scalars['Int']['input']>;
  at?: InputMaybe<Scalars['DateTime']['input']>;
  expiresAt?: InputMaybe<Scalars['DateTime']['input']>;
};

export type WritePayload = {
  readonly errors: ReadonlyArray<WriteError>;
  readonly warnings: ReadonlyArray<WriteWarning>;
  readonly revision?: Maybe<Scalars['SafeInt']['output']>;
  readonly category?: Maybe<Category>;
  readonly categories: ReadonlyArray<Maybe<Category>>;
  readonly effect?: Maybe<Effect>;
  readonly discarded: ReadonlyArray<Version>;
  readonly unknownReferenceKeys: ReadonlyArray<Scalars['String']['output']>;
};

export type WriteWarning = {
  readonly field: ReadonlyArray<Scalars['String']['output']>;
  readonly message: Scalars['String']['output'];
};

export type WriteError = {
  readonly field: ReadonlyArray<Scalars['String']['output']>;
  readonly code: WriteErrorCode;
  readonly message: Scalars['String']['output'];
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

export type Effect = {
  readonly countries: ReadonlyArray<CountryEffect>;
  readonly lostReferences: ReadonlyArray<LostReference>;
  readonly differences: DifferencePage;
};

export type EffectDifferencesArgs = {
  categoryId?: InputMaybe<Scalars['Int']['input']>;
  first?: Scalars['Int']['input'];
  after?: InputMaybe<Scalars['String']['input']>;
};

export type CountryEffect = {
  readonly shopKey: Scalars['String']['output'];
  readonly countryCode: Scalars['String']['output'];
  readonly created: ReadonlyArray<CategoryCountry>;
  readonly deleted: ReadonlyArray<CategoryCountry>;
  readonly activated: ReadonlyArray<CategoryCountry>;
  readonly deactivated: ReadonlyArray<CategoryCountry>;
  readonly timedOut: ReadonlyArray<CategoryCountry>;
  readonly newTwins: ReadonlyArray<CategoryCountry>;
  readonly pathChanges: ReadonlyArray<PathChange>;
  readonly productCounts: ReadonlyArray<ProductCountChange>;
};

export type CountryEffectPathChangesArgs = {
  locale?: InputMaybe<Scalars['String']['input']>;
};

export type PathChange = {
  readonly id: Scalars['Int']['output'];
  readonly locale: Scalars['String']['output'];
  readonly before: Scalars['String']['output'];
  readonly after: Scalars['String']['output'];
};

export type ProductCountChange = {
  readonly category: CategoryCountry;
  readonly before: Scalars['Int']['output'];
  readonly after: Scalars['Int']['output'];
};

export type LostReference = {
  readonly productSet: ProductSet;
  readonly referencedProductSetId: Scalars['Int']['output'];
};

export type FileImportPayload = {
  readonly errors: ReadonlyArray<WriteError>;
  readonly revision?: Maybe<Scalars['SafeInt']['output']>;
  readonly warnings: ReadonlyArray<WriteWarning>;
  readonly notes: ReadonlyArray<Scalars['String']['output']>;
  readonly tables: ReadonlyArray<FileTable>;
  readonly categoryCounts?: Maybe<ChangeCounts>;
  readonly productCounts?: Maybe<ChangeCounts>;
  readonly tree: ReadonlyArray<CategoryCountry>;
  readonly effect?: Maybe<Effect>;
};

export type FileImportPayloadTreeArgs = {
  first?: Scalars['Int']['input'];
};

export type ChangeCounts = {
  readonly created: Scalars['Int']['output'];
  readonly changed: Scalars['Int']['output'];
  readonly deleted: Scalars['Int']['output'];
};

export type FileTable = {
  readonly kind?: Maybe<Scalars['String']['output']>;
  readonly platform?: Maybe<Scalars['String']['output']>;
  readonly rowCount: Scalars['Int']['output'];
  readonly columns: ReadonlyArray<FileColumn>;
  readonly fields: ReadonlyArray<Scalars['String']['output']>;
};

export type FileColumn = {
  readonly header: Scalars['String']['output'];
  readonly field?: Maybe<Scalars['String']['output']>;
  readonly examples: ReadonlyArray<Scalars['String']['output']>;
};

export type Findings = {
  readonly categoryIds: ReadonlyArray<Scalars['Int']['output']>;
  readonly strayProductCount: Scalars['Int']['output'];
  readonly strayProducts: ReadonlyArray<Product>;
};

export type FindingsCategoryIdsArgs = {
  finding: Finding;
};

export type FindingsStrayProductsArgs = {
  first?: Scalars['Int']['input'];
};

export type Finding =
  'EMPTY' | 'UNTRANSLATED' | 'NO_SEO_TEXT' | 'NO_IMAGE' | 'TWIN' | 'UNMATCHED_SET';

export type Viewer = {
  readonly name: Scalars['String']['output'];
  readonly canWrite: Scalars['Boolean']['output'];
  readonly role?: Maybe<Role>;
};

export type Role = 'VIEWER' | 'EDITOR' | 'FEED';

export type Version = {
  readonly revision: Scalars['SafeInt']['output'];
  readonly createdAt: Scalars['DateTime']['output'];
  readonly author: Scalars['String']['output'];
  readonly summary: Scalars['String']['output'];
  readonly differences: DifferencePage;
};

export type VersionDifferencesArgs = {
  categoryId?: InputMaybe<Scalars['Int']['input']>;
  first?: Scalars['Int']['input'];
  after?: InputMaybe<Scalars['String']['input']>;
};

export type Draft = {
  readonly id: Scalars['Int']['output'];
  readonly name: Scalars['String']['output'];
  readonly author: Scalars['String']['output'];
  readonly createdAt: Scalars['DateTime']['output'];
  readonly status: DraftStatus;
  readonly publishAt?: Maybe<Scalars['DateTime']['output']>;
  readonly revision: Scalars['SafeInt']['output'];
  readonly publishedRevision?: Maybe<Scalars['SafeInt']['output']>;
  readonly differences: DifferencePage;
  readonly effect?: Maybe<Effect>;
  readonly conflicts: ReadonlyArray<Conflict>;
};

export type DraftDifferencesArgs = {
  categoryId?: InputMaybe<Scalars['Int']['input']>;
  first?: Scalars['Int']['input'];
  after?: InputMaybe<Scalars['String']['input']>;
};

export type DraftStatus = 'OPEN' | 'SCHEDULED' | 'PUBLISHED' | 'DISCARDED';

export type DraftPage = {
  readonly nodes: ReadonlyArray<Draft>;
  readonly pageInfo: PageInfo;
};

export type DraftPayload = {
  readonly errors: ReadonlyArray<WriteError>;
  readonly draft?: Maybe<Draft>;
};

export type PreviewTokenPayload = {
  readonly errors: ReadonlyArray<WriteError>;
  readonly token?: Maybe<Scalars['String']['output']>;
  readonly expiresAt?: Maybe<Scalars['DateTime']['output']>;
};

export type Difference = {
  readonly categoryId?: Maybe<Scalars['Int']['output']>;
  readonly categoryName?: Maybe<Scalars['String']['output']>;
  readonly field: ReadonlyArray<Scalars['String']['output']>;
  readonly before?: Maybe<Scalars['JSON']['output']>;
  readonly after?: Maybe<Scalars['JSON']['output']>;
};

export type DifferencePage = {
  readonly nodes: ReadonlyArray<Difference>;
  readonly totalCount: Scalars['Int']['output'];
  readonly pageInfo: PageInfo;
};

export type Conflict = {
  readonly id: Scalars['String']['output'];
  readonly message: Scalars['String']['output'];
  readonly categoryId?: Maybe<Scalars['Int']['output']>;
  readonly field: ReadonlyArray<Scalars['String']['output']>;
  readonly draftValue?: Maybe<Scalars['JSON']['output']>;
  readonly liveValue?: Maybe<Scalars['JSON']['output']>;
  readonly canKeepDraft: Scalars['Boolean']['output'];
  readonly version?: Maybe<Version>;
};

export type ConflictSide = 'DRAFT' | 'LIVE';

export type VersionPage = {
  readonly nodes: ReadonlyArray<Version>;
  readonly pageInfo: PageInfo;
};

export type CategoryPage = {
  readonly nodes: ReadonlyArray<Category>;
  readonly pageInfo: PageInfo;
};

export type PageInfo = {
  readonly hasNextPage: Scalars['Boolean']['output'];
  readonly endCursor?: Maybe<Scalars['String']['output']>;
};

export type Shop = {
  readonly id: Scalars['Int']['output'];
  readonly key: Scalars['String']['output'];
  readonly name: Scalars['String']['output'];
  readonly newProductDays: Scalars['Int']['output'];
  readonly priceGroupKey?: Maybe<Scalars['String']['output']>;
  readonly countries: ReadonlyArray<ShopCountry>;
};

export type ShopCountry = {
  readonly id: Scalars['Int']['output'];
  readonly countryCode: Scalars['String']['output'];
  readonly defaultLanguageCode: Scalars['String']['output'];
  readonly supportedLanguageCodes: ReadonlyArray<Scalars['String']['output']>;
  readonly categoryTreeId: Scalars['Int']['output'];
  readonly currencyCode?: Maybe<Scalars['String']['output']>;
  readonly currencyDigits: Scalars['Int']['output'];
  readonly url?: Maybe<Scalars['String']['output']>;
};

export type Category = {
  readonly id: Scalars['Int']['output'];
  readonly shopKey: Scalars['String']['output'];
  readonly categoryTreeId: Scalars['Int']['output'];
  readonly parentId: Scalars['Int']['output'];
  readonly childrenIds: ReadonlyArray<Scalars['Int']['output']>;
  readonly referenceKey?: Maybe<Scalars['String']['output']>;
  readonly name: Scalars['LocalizedText']['output'];
  readonly slug: Scalars['LocalizedText']['output'];
  readonly description: Scalars['LocalizedText']['output'];
  readonly seoTitle: Scalars['LocalizedText']['output'];
  readonly seoDescription: Scalars['LocalizedText']['output'];
  readonly image?: Maybe<Image>;
  readonly liveFrom?: Maybe<Scalars['DateTime']['output']>;
  readonly liveUntil?: Maybe<Scalars['DateTime']['output']>;
  readonly customData: Scalars['JSONObject']['output'];
  readonly supportedFilterGroups: ReadonlyArray<Scalars['String']['output']>;
  readonly pinnedProductIds: ReadonlyArray<Scalars['Int']['output']>;
  readonly productSets: ReadonlyArray<ProductSet>;
  readonly countries: ReadonlyArray<CategoryCountry>;
  readonly country?: Maybe<CategoryCountry>;
};

export type CategoryCountryArgs = {
  countryCode: Scalars['String']['input'];
};

export type Image = {
  readonly url: Scalars['String']['output'];
  readonly alt?: Maybe<Scalars['LocalizedText']['output']>;
  readonly width?: Maybe<Scalars['Int']['output']>;
  readonly height?: Maybe<Scalars['Int']['output']>;
};

export type Attribute = {
  readonly name: Scalars['String']['output'];
  readonly label: Scalars['LocalizedText']['output'];
  readonly values: ReadonlyArray<AttributeValue>;
};

export type AttributeValue = {
  readonly value: Scalars['String']['output'];
  readonly label: Scalars['LocalizedText']['output'];
  readonly color?: Maybe<Scalars['String']['output']>;
};

export type CategoryCountry = {
  readonly id: Scalars['Int']['output'];
  readonly parentId: Scalars['Int']['output'];
  readonly category: Category;
  readonly countryCode: Scalars['String']['output'];
  readonly isActive: Scalars['Boolean']['output'];
  readonly isVisible: Scalars['Boolean']['output'];
  readonly isExcludedFromSearch: Scalars['Boolean']['output'];
  readonly liveFrom?: Maybe<Scalars['DateTime']['output']>;
  readonly liveUntil?: Maybe<Scalars['DateTime']['output']>;
  readonly name?: Maybe<Scalars['String']['output']>;
  readonly shownName: Scalars['String']['output'];
  readonly path: Scalars['String']['output'];
  readonly formerPaths: ReadonlyArray<FormerPath>;
  readonly properties: ReadonlyArray<Property>;
  readonly customData: Scalars['JSONObject']['output'];
  readonly productCount: Scalars['Int']['output'];
  readonly products: ReadonlyArray<Product>;
};

export type CategoryCountryShownNameArgs = {
  locale?: InputMaybe<Scalars['String']['input']>;
};

export type CategoryCountryPathArgs = {
  locale?: InputMaybe<Scalars['String']['input']>;
};

export type CategoryCountryFormerPathsArgs = {
  locale?: InputMaybe<Scalars['String']['input']>;
};

export type CategoryCountryProductsArgs = {
  first?: Scalars['Int']['input'];
};

export type FormerPath = {
  readonly path: Scalars['String']['output'];
  readonly isRemovable: Scalars['Boolean']['output'];
};

export type Property = {
  readonly key: Scalars['String']['output'];
  readonly value: Scalars['String']['output'];
  readonly inheritedFrom?: Maybe<CategoryCountry>;
};

export type CategoryPropertyKey = {
  readonly key: Scalars['String']['output'];
  readonly isInheritable: Scalars['Boolean']['output'];
};

export type CustomDataConfig = {
  readonly properties: ReadonlyArray<CustomDataField>;
};

export type CustomDataField = {
  readonly name: Scalars['String']['output'];
  readonly type: Scalars['String']['output'];
  readonly defaultValue?: Maybe<Scalars['JSON']['output']>;
  readonly rules?: Maybe<CustomDataRules>;
};

export type CustomDataRules = {
  readonly required?: Maybe<Scalars['Boolean']['output']>;
};

export type ProductSet = {
  readonly productSetId: Scalars['Int']['output'];
  readonly category: Category;
  readonly referencedProductSetId?: Maybe<Scalars['Int']['output']>;
  readonly referencedBy: ReadonlyArray<ProductSet>;
  readonly includeProductIds: ReadonlyArray<Scalars['Int']['output']>;
  readonly excludeProductIds: ReadonlyArray<Scalars['Int']['output']>;
  readonly isNew: Scalars['Boolean']['output'];
  readonly attributes: ReadonlyArray<AttributeCondition>;
  readonly prices: ReadonlyArray<PriceRule>;
};

export type PriceRule = {
  readonly countryCode?: Maybe<Scalars['String']['output']>;
  readonly min?: Maybe<Scalars['SafeInt']['output']>;
  readonly max?: Maybe<Scalars['SafeInt']['output']>;
};

export type AttributeCondition = {
  readonly name: Scalars['String']['output'];
  readonly include: ReadonlyArray<Scalars['String']['output']>;
  readonly exclude: ReadonlyArray<Scalars['String']['output']>;
};

export type Product = {
  readonly id: Scalars['Int']['output'];
  readonly referenceKey?: Maybe<Scalars['String']['output']>;
  readonly name: Scalars['String']['output'];
  readonly slug?: Maybe<Scalars['LocalizedText']['output']>;
  readonly url?: Maybe<Scalars['LocalizedText']['output']>;
  readonly image?: Maybe<Image>;
  readonly attributes: ReadonlyArray<ProductAttribute>;
  readonly master?: Maybe<ProductMaster>;
  readonly prices: ReadonlyArray<Price>;
  readonly isNew: Scalars['Boolean']['output'];
  readonly isAvailable: Scalars['Boolean']['output'];
  readonly firstLiveAt?: Maybe<Scalars['String']['output']>;
  readonly variants: ReadonlyArray<ProductVariant>;
  readonly priceIn?: Maybe<Price>;
};

export type ProductNameArgs = {
  locale?: InputMaybe<Scalars['String']['input']>;
};

export type ProductPriceInArgs = {
  countryCode: Scalars['String']['input'];
};

export type ProductVariant = {
  readonly referenceKey: Scalars['String']['output'];
  readonly image?: Maybe<Image>;
  readonly attributes: ReadonlyArray<ProductAttribute>;
  readonly prices: ReadonlyArray<Price>;
  readonly isAvailable: Scalars['Boolean']['output'];
};

export type ProductMaster = {
  readonly referenceKey?: Maybe<Scalars['String']['output']>;
  readonly attributes: ReadonlyArray<ProductAttribute>;
};

export type ProductAttribute = {
  readonly name: Scalars['String']['output'];
  readonly values: ReadonlyArray<Scalars['String']['output']>;
};

export type Price = {
  readonly countryCode?: Maybe<Scalars['String']['output']>;
  readonly price: Scalars['SafeInt']['output'];
  readonly oldPrice?: Maybe<Scalars['SafeInt']['output']>;
};

export type CategoryFilter = {
  readonly ids?: InputMaybe<ReadonlyArray<Scalars['Int']['input']>>;
  readonly minId?: InputMaybe<Scalars['Int']['input']>;
  readonly maxId?: InputMaybe<Scalars['Int']['input']>;
  readonly parentId?: InputMaybe<Scalars['Int']['input']>;
};

export type ChangeInput =
  | {
      readonly categoryCreate: CategoryCreateInput;
      readonly categoryUpdate?: never;
      readonly categoryMove?: never;
      readonly categoriesReorder?: never;
      readonly categoryDelete?: never;
      readonly categoryMerge?: never;
      readonly categoryCountryUpdate?: never;
      readonly categoryPropertySet?: never;
      readonly categoryPropertyDelete?: never;
      readonly categoryCustomDataSet?: never;
      readonly categoryCustomDataDelete?: never;
      readonly categoryFormerPathAdd?: never;
      readonly categoryFormerPathDelete?: never;
      readonly productSetUnlink?: never;
      readonly propertyKeyCreate?: never;
      readonly propertyKeyUpdate?: never;
      readonly propertyKeyDelete?: never;
      readonly customDataConfigSet?: never;
      readonly customDataConfigDelete?: never;
      readonly attributeSet?: never;
      readonly attributeDelete?: never;
      readonly shopCreate?: never;
      readonly shopUpdate?: never;
      readonly shopCountryCreate?: never;
      readonly shopCountryUpdate?: never;
      readonly shopCountryCopyConfig?: never;
      readonly productsUpsert?: never;
      readonly productsDelete?: never;
      readonly offersUpdate?: never;
    }
  | {
      readonly categoryCreate?: never;
      readonly categoryUpdate: CategoryUpdateInput;
      readonly categoryMove?: never;
      readonly categoriesReorder?: never;
      readonly categoryDelete?: never;
      readonly categoryMerge?: never;
      readonly categoryCountryUpdate?: never;
      readonly categoryPropertySet?: never;
      readonly categoryPropertyDelete?: never;
      readonly categoryCustomDataSet?: never;
      readonly categoryCustomDataDelete?: never;
      readonly categoryFormerPathAdd?: never;
      readonly categoryFormerPathDelete?: never;
      readonly productSetUnlink?: never;
      readonly propertyKeyCreate?: never;
      readonly propertyKeyUpdate?: never;
      readonly propertyKeyDelete?: never;
      readonly customDataConfigSet?: never;
      readonly customDataConfigDelete?: never;
      readonly attributeSet?: never;
      readonly attributeDelete?: never;
      readonly shopCreate?: never;
      readonly shopUpdate?: never;
      readonly shopCountryCreate?: never;
      readonly shopCountryUpdate?: never;
      readonly shopCountryCopyConfig?: never;
      readonly productsUpsert?: never;
      readonly productsDelete?: never;
      readonly offersUpdate?: never;
    }
  | {
      readonly categoryCreate?: never;
      readonly categoryUpdate?: never;
      readonly categoryMove: CategoryMoveInput;
      readonly categoriesReorder?: never;
      readonly categoryDelete?: never;
      readonly categoryMerge?: never;
      readonly categoryCountryUpdate?: never;
      readonly categoryPropertySet?: never;
      readonly categoryPropertyDelete?: never;
      readonly categoryCustomDataSet?: never;
      readonly categoryCustomDataDelete?: never;
      readonly categoryFormerPathAdd?: never;
      readonly categoryFormerPathDelete?: never;
      readonly productSetUnlink?: never;
      readonly propertyKeyCreate?: never;
      readonly propertyKeyUpdate?: never;
      readonly propertyKeyDelete?: never;
      readonly customDataConfigSet?: never;
      readonly customDataConfigDelete?: never;
      readonly attributeSet?: never;
      readonly attributeDelete?: never;
      readonly shopCreate?: never;
      readonly shopUpdate?: never;
      readonly shopCountryCreate?: never;
      readonly shopCountryUpdate?: never;
      readonly shopCountryCopyConfig?: never;
      readonly productsUpsert?: never;
      readonly productsDelete?: never;
      readonly offersUpdate?: never;
    }
  | {
      readonly categoryCreate?: never;
      readonly categoryUpdate?: never;
      readonly categoryMove?: never;
      readonly categoriesReorder: CategoriesReorderInput;
      readonly categoryDelete?: never;
      readonly categoryMerge?: never;
      readonly categoryCountryUpdate?: never;
      readonly categoryPropertySet?: never;
      readonly categoryPropertyDelete?: never;
      readonly categoryCustomDataSet?: never;
      readonly categoryCustomDataDelete?: never;
      readonly categoryFormerPathAdd?: never;
      readonly categoryFormerPathDelete?: never;
      readonly productSetUnlink?: never;
      readonly propertyKeyCreate?: never;
      readonly propertyKeyUpdate?: never;
      readonly propertyKeyDelete?: never;
      readonly customDataConfigSet?: never;
      readonly customDataConfigDelete?: never;
      readonly attributeSet?: never;
      readonly attributeDelete?: never;
      readonly shopCreate?: never;
      readonly shopUpdate?: never;
      readonly shopCountryCreate?: never;
      readonly shopCountryUpdate?: never;
      readonly shopCountryCopyConfig?: never;
      readonly productsUpsert?: never;
      readonly productsDelete?: never;
      readonly offersUpdate?: never;
    }
  | {
      readonly categoryCreate?: never;
      readonly categoryUpdate?: never;
      readonly categoryMove?: never;
      readonly categoriesReorder?: never;
      readonly categoryDelete: CategoryDeleteInput;
      readonly categoryMerge?: never;
      readonly categoryCountryUpdate?: never;
      readonly categoryPropertySet?: never;
      readonly categoryPropertyDelete?: never;
      readonly categoryCustomDataSet?: never;
      readonly categoryCustomDataDelete?: never;
      readonly categoryFormerPathAdd?: never;
      readonly categoryFormerPathDelete?: never;
      readonly productSetUnlink?: never;
      readonly propertyKeyCreate?: never;
      readonly propertyKeyUpdate?: never;
      readonly propertyKeyDelete?: never;
      readonly customDataConfigSet?: never;
      readonly customDataConfigDelete?: never;
      readonly attributeSet?: never;
      readonly attributeDelete?: never;
      readonly shopCreate?: never;
      readonly shopUpdate?: never;
      readonly shopCountryCreate?: never;
      readonly shopCountryUpdate?: never;
      readonly shopCountryCopyConfig?: never;
      readonly productsUpsert?: never;
      readonly productsDelete?: never;
      readonly offersUpdate?: never;
    }
  | {
      readonly categoryCreate?: never;
      readonly categoryUpdate?: never;
      readonly categoryMove?: never;
      readonly categoriesReorder?: never;
      readonly categoryDelete?: never;
      readonly categoryMerge: CategoryMergeInput;
      readonly categoryCountryUpdate?: never;
      readonly categoryPropertySet?: never;
      readonly categoryPropertyDelete?: never;
      readonly categoryCustomDataSet?: never;
      readonly categoryCustomDataDelete?: never;
      readonly categoryFormerPathAdd?: never;
      readonly categoryFormerPathDelete?: never;
      readonly productSetUnlink?: never;
      readonly propertyKeyCreate?: never;
      readonly propertyKeyUpdate?: never;
      readonly propertyKeyDelete?: never;
      readonly customDataConfigSet?: never;
      readonly customDataConfigDelete?: never;
      readonly attributeSet?: never;
      readonly attributeDelete?: never;
      readonly shopCreate?: never;
      readonly shopUpdate?: never;
      readonly shopCountryCreate?: never;
      readonly shopCountryUpdate?: never;
      readonly shopCountryCopyConfig?: never;
      readonly productsUpsert?: never;
      readonly productsDelete?: never;
      readonly offersUpdate?: never;
    }
  | {
      readonly categoryCreate?: never;
      readonly categoryUpdate?: never;
      readonly categoryMove?: never;
      readonly categoriesReorder?: never;
      readonly categoryDelete?: never;
      readonly categoryMerge?: never;
      readonly categoryCountryUpdate: CategoryCountryUpdateInput;
      readonly categoryPropertySet?: never;
      readonly categoryPropertyDelete?: never;
      readonly categoryCustomDataSet?: never;
      readonly categoryCustomDataDelete?: never;
      readonly categoryFormerPathAdd?: never;
      readonly categoryFormerPathDelete?: never;
      readonly productSetUnlink?: never;
      readonly propertyKeyCreate?: never;
      readonly propertyKeyUpdate?: never;
      readonly propertyKeyDelete?: never;
      readonly customDataConfigSet?: never;
      readonly customDataConfigDelete?: never;
      readonly attributeSet?: never;
      readonly attributeDelete?: never;
      readonly shopCreate?: never;
      readonly shopUpdate?: never;
      readonly shopCountryCreate?: never;
      readonly shopCountryUpdate?: never;
      readonly shopCountryCopyConfig?: never;
      readonly productsUpsert?: never;
      readonly productsDelete?: never;
      readonly offersUpdate?: never;
    }
  | {
      readonly categoryCreate?: never;
      readonly categoryUpdate?: never;
      readonly categoryMove?: never;
      readonly categoriesReorder?: never;
      readonly categoryDelete?: never;
      readonly categoryMerge?: never;
      readonly categoryCountryUpdate?: never;
      readonly categoryPropertySet: CategoryPropertySetInput;
      readonly categoryPropertyDelete?: never;
      readonly categoryCustomDataSet?: never;
      readonly categoryCustomDataDelete?: never;
      readonly categoryFormerPathAdd?: never;
      readonly categoryFormerPathDelete?: never;
      readonly productSetUnlink?: never;
      readonly propertyKeyCreate?: never;
      readonly propertyKeyUpdate?: never;
      readonly propertyKeyDelete?: never;
      readonly customDataConfigSet?: never;
      readonly customDataConfigDelete?: never;
      readonly attributeSet?: never;
      readonly attributeDelete?: never;
      readonly shopCreate?: never;
      readonly shopUpdate?: never;
      readonly shopCountryCreate?: never;
      readonly shopCountryUpdate?: never;
      readonly shopCountryCopyConfig?: never;
      readonly productsUpsert?: never;
      readonly productsDelete?: never;
      readonly offersUpdate?: never;
    }
  | {
      readonly categoryCreate?: never;
      readonly categoryUpdate?: never;
      readonly categoryMove?: never;
      readonly categoriesReorder?: never;
      readonly categoryDelete?: never;
      readonly categoryMerge?: never;
      readonly categoryCountryUpdate?: never;
      readonly categoryPropertySet?: never;
      readonly categoryPropertyDelete: CategoryPropertyDeleteInput;
      readonly categoryCustomDataSet?: never;
      readonly categoryCustomDataDelete?: never;
      readonly categoryFormerPathAdd?: never;
      readonly categoryFormerPathDelete?: never;
      readonly productSetUnlink?: never;
      readonly propertyKeyCreate?: never;
      readonly propertyKeyUpdate?: never;
      readonly propertyKeyDelete?: never;
      readonly customDataConfigSet?: never;
      readonly customDataConfigDelete?: never;
      readonly attributeSet?: never;
      readonly attributeDelete?: never;
      readonly shopCreate?: never;
      readonly shopUpdate?: never;
      readonly shopCountryCreate?: never;
      readonly shopCountryUpdate?: never;
      readonly shopCountryCopyConfig?: never;
      readonly productsUpsert?: never;
      readonly productsDelete?: never;
      readonly offersUpdate?: never;
    }
  | {
      readonly categoryCreate?: never;
      readonly categoryUpdate?: never;
      readonly categoryMove?: never;
      readonly categoriesReorder?: never;
      readonly categoryDelete?: never;
      readonly categoryMerge?: never;
      readonly categoryCountryUpdate?: never;
      readonly categoryPropertySet?: never;
      readonly categoryPropertyDelete?: never;
      readonly categoryCustomDataSet: CategoryCustomDataSetInput;
      readonly categoryCustomDataDelete?: never;
      readonly categoryFormerPathAdd?: never;
      readonly categoryFormerPathDelete?: never;
      readonly productSetUnlink?: never;
      readonly propertyKeyCreate?: never;
      readonly propertyKeyUpdate?: never;
      readonly propertyKeyDelete?: never;
      readonly customDataConfigSet?: never;
      readonly customDataConfigDelete?: never;
      readonly attributeSet?: never;
      readonly attributeDelete?: never;
      readonly shopCreate?: never;
      readonly shopUpdate?: never;
      readonly shopCountryCreate?: never;
      readonly shopCountryUpdate?: never;
      readonly shopCountryCopyConfig?: never;
      readonly productsUpsert?: never;
      readonly productsDelete?: never;
      readonly offersUpdate?: never;
    }
  | {
      readonly categoryCreate?: never;
      readonly categoryUpdate?: never;
      readonly categoryMove?: never;
      readonly categoriesReorder?: never;
      readonly categoryDelete?: never;
      readonly categoryMerge?: never;
      readonly categoryCountryUpdate?: never;
      readonly categoryPropertySet?: never;
      readonly categoryPropertyDelete?: never;
      readonly categoryCustomDataSet?: never;
      readonly categoryCustomDataDelete: CategoryCustomDataDeleteInput;
      readonly categoryFormerPathAdd?: never;
      readonly categoryFormerPathDelete?: never;
      readonly productSetUnlink?: never;
      readonly propertyKeyCreate?: never;
      readonly propertyKeyUpdate?: never;
      readonly propertyKeyDelete?: never;
      readonly customDataConfigSet?: never;
      readonly customDataConfigDelete?: never;
      readonly attributeSet?: never;
      readonly attributeDelete?: never;
      readonly shopCreate?: never;
      readonly shopUpdate?: never;
      readonly shopCountryCreate?: never;
      readonly shopCountryUpdate?: never;
      readonly shopCountryCopyConfig?: never;
      readonly productsUpsert?: never;
      readonly productsDelete?: never;
      readonly offersUpdate?: never;
    }
  | {
      readonly categoryCreate?: never;
      readonly categoryUpdate?: never;
      readonly categoryMove?: never;
      readonly categoriesReorder?: never;
      readonly categoryDelete?: never;
      readonly categoryMerge?: never;
      readonly categoryCountryUpdate?: never;
      readonly categoryPropertySet?: never;
      readonly categoryPropertyDelete?: never;
      readonly categoryCustomDataSet?: never;
      readonly categoryCustomDataDelete?: never;
      readonly categoryFormerPathAdd: CategoryFormerPathAddInput;
      readonly categoryFormerPathDelete?: never;
      readonly productSetUnlink?: never;
      readonly propertyKeyCreate?: never;
      readonly propertyKeyUpdate?: never;
      readonly propertyKeyDelete?: never;
      readonly customDataConfigSet?: never;
      readonly customDataConfigDelete?: never;
      readonly attributeSet?: never;
      readonly attributeDelete?: never;
      readonly shopCreate?: never;
      readonly shopUpdate?: never;
      readonly shopCountryCreate?: never;
      readonly shopCountryUpdate?: never;
      readonly shopCountryCopyConfig?: never;
      readonly productsUpsert?: never;
      readonly productsDelete?: never;
      readonly offersUpdate?: never;
    }
  | {
      readonly categoryCreate?: never;
      readonly categoryUpdate?: never;
      readonly categoryMove?: never;
      readonly categoriesReorder?: never;
      readonly categoryDelete?: never;
      readonly categoryMerge?: never;
      readonly categoryCountryUpdate?: never;
      readonly categoryPropertySet?: never;
      readonly categoryPropertyDelete?: never;
      readonly categoryCustomDataSet?: never;
      readonly categoryCustomDataDelete?: never;
      readonly categoryFormerPathAdd?: never;
      readonly categoryFormerPathDelete: CategoryFormerPathDeleteInput;
      readonly productSetUnlink?: never;
      readonly propertyKeyCreate?: never;
      readonly propertyKeyUpdate?: never;
      readonly propertyKeyDelete?: never;
      readonly customDataConfigSet?: never;
      readonly customDataConfigDelete?: never;
      readonly attributeSet?: never;
      readonly attributeDelete?: never;
      readonly shopCreate?: never;
      readonly shopUpdate?: never;
      readonly shopCountryCreate?: never;
      readonly shopCountryUpdate?: never;
      readonly shopCountryCopyConfig?: never;
      readonly productsUpsert?: never;
      readonly productsDelete?: never;
      readonly offersUpdate?: never;
    }
  | {
      readonly categoryCreate?: never;
      readonly categoryUpdate?: never;
      readonly categoryMove?: never;
      readonly categoriesReorder?: never;
      readonly categoryDelete?: never;
      readonly categoryMerge?: never;
      readonly categoryCountryUpdate?: never;
      readonly categoryPropertySet?: never;
      readonly categoryPropertyDelete?: never;
      readonly categoryCustomDataSet?: never;
      readonly categoryCustomDataDelete?: never;
      readonly categoryFormerPathAdd?: never;
      readonly categoryFormerPathDelete?: never;
      readonly productSetUnlink: ProductSetUnlinkInput;
      readonly propertyKeyCreate?: never;
      readonly propertyKeyUpdate?: never;
      readonly propertyKeyDelete?: never;
      readonly customDataConfigSet?: never;
      readonly customDataConfigDelete?: never;
      readonly attributeSet?: never;
      readonly attributeDelete?: never;
      readonly shopCreate?: never;
      readonly shopUpdate?: never;
      readonly shopCountryCreate?: never;
      readonly shopCountryUpdate?: never;
      readonly shopCountryCopyConfig?: never;
      readonly productsUpsert?: never;
      readonly productsDelete?: never;
      readonly offersUpdate?: never;
    }
  | {
      readonly categoryCreate?: never;
      readonly categoryUpdate?: never;
      readonly categoryMove?: never;
      readonly categoriesReorder?: never;
      readonly categoryDelete?: never;
      readonly categoryMerge?: never;
      readonly categoryCountryUpdate?: never;
      readonly categoryPropertySet?: never;
      readonly categoryPropertyDelete?: never;
      readonly categoryCustomDataSet?: never;
      readonly categoryCustomDataDelete?: never;
      readonly categoryFormerPathAdd?: never;
      readonly categoryFormerPathDelete?: never;
      readonly productSetUnlink?: never;
      readonly propertyKeyCreate: PropertyKeyCreateInput;
      readonly propertyKeyUpdate?: never;
      readonly propertyKeyDelete?: never;
      readonly customDataConfigSet?: never;
      readonly customDataConfigDelete?: never;
      readonly attributeSet?: never;
      readonly attributeDelete?: never;
      readonly shopCreate?: never;
      readonly shopUpdate?: never;
      readonly shopCountryCreate?: never;
      readonly shopCountryUpdate?: never;
      readonly shopCountryCopyConfig?: never;
      readonly productsUpsert?: never;
      readonly productsDelete?: never;
      readonly offersUpdate?: never;
    }
  | {
      readonly categoryCreate?: never;
      readonly categoryUpdate?: never;
      readonly categoryMove?: never;
      readonly categoriesReorder?: never;
      readonly categoryDelete?: never;
      readonly categoryMerge?: never;
      readonly categoryCountryUpdate?: never;
      readonly categoryPropertySet?: never;
      readonly categoryPropertyDelete?: never;
      readonly categoryCustomDataSet?: never;
      readonly categoryCustomDataDelete?: never;
      readonly categoryFormerPathAdd?: never;
      readonly categoryFormerPathDelete?: never;
      readonly productSetUnlink?: never;
      readonly propertyKeyCreate?: never;
      readonly propertyKeyUpdate: PropertyKeyUpdateInput;
      readonly propertyKeyDelete?: never;
      readonly customDataConfigSet?: never;
      readonly customDataConfigDelete?: never;
      readonly attributeSet?: never;
      readonly attributeDelete?: never;
      readonly shopCreate?: never;
      readonly shopUpdate?: never;
      readonly shopCountryCreate?: never;
      readonly shopCountryUpdate?: never;
      readonly shopCountryCopyConfig?: never;
      readonly productsUpsert?: never;
      readonly productsDelete?: never;
      readonly offersUpdate?: never;
    }
  | {
      readonly categoryCreate?: never;
      readonly categoryUpdate?: never;
      readonly categoryMove?: never;
      readonly categoriesReorder?: never;
      readonly categoryDelete?: never;
      readonly categoryMerge?: never;
      readonly categoryCountryUpdate?: never;
      readonly categoryPropertySet?: never;
      readonly categoryPropertyDelete?: never;
      readonly categoryCustomDataSet?: never;
      readonly categoryCustomDataDelete?: never;
      readonly categoryFormerPathAdd?: never;
      readonly categoryFormerPathDelete?: never;
      readonly productSetUnlink?: never;
      readonly propertyKeyCreate?: never;
      readonly propertyKeyUpdate?: never;
      readonly propertyKeyDelete: PropertyKeyDeleteInput;
      readonly customDataConfigSet?: never;
      readonly customDataConfigDelete?: never;
      readonly attributeSet?: never;
      readonly attributeDelete?: never;
      readonly shopCreate?: never;
      readonly shopUpdate?: never;
      readonly shopCountryCreate?: never;
      readonly shopCountryUpdate?: never;
      readonly shopCountryCopyConfig?: never;
      readonly productsUpsert?: never;
      readonly productsDelete?: never;
      readonly offersUpdate?: never;
    }
  | {
      readonly categoryCreate?: never;
      readonly categoryUpdate?: never;
      readonly categoryMove?: never;
      readonly categoriesReorder?: never;
      readonly categoryDelete?: never;
      readonly categoryMerge?: never;
      readonly categoryCountryUpdate?: never;
      readonly categoryPropertySet?: never;
      readonly categoryPropertyDelete?: never;
      readonly categoryCustomDataSet?: never;
      readonly categoryCustomDataDelete?: never;
      readonly categoryFormerPathAdd?: never;
      readonly categoryFormerPathDelete?: never;
      readonly productSetUnlink?: never;
      readonly propertyKeyCreate?: never;
      readonly propertyKeyUpdate?: never;
      readonly propertyKeyDelete?: never;
      readonly customDataConfigSet: CustomDataConfigSetInput;
      readonly customDataConfigDelete?: never;
      readonly attributeSet?: never;
      readonly attributeDelete?: never;
      readonly shopCreate?: never;
      readonly shopUpdate?: never;
      readonly shopCountryCreate?: never;
      readonly shopCountryUpdate?: never;
      readonly shopCountryCopyConfig?: never;
      readonly productsUpsert?: never;
      readonly productsDelete?: never;
      readonly offersUpdate?: never;
    }
  | {
      readonly categoryCreate?: never;
      readonly categoryUpdate?: never;
      readonly categoryMove?: never;
      readonly categoriesReorder?: never;
      readonly categoryDelete?: never;
      readonly categoryMerge?: never;
      readonly categoryCountryUpdate?: never;
      readonly categoryPropertySet?: never;
      readonly categoryPropertyDelete?: never;
      readonly categoryCustomDataSet?: never;
      readonly categoryCustomDataDelete?: never;
      readonly categoryFormerPathAdd?: never;
      readonly categoryFormerPathDelete?: never;
      readonly productSetUnlink?: never;
      readonly propertyKeyCreate?: never;
      readonly propertyKeyUpdate?: never;
      readonly propertyKeyDelete?: never;
      readonly customDataConfigSet?: never;
      readonly customDataConfigDelete: CustomDataConfigDeleteInput;
      readonly attributeSet?: never;
      readonly attributeDelete?: never;
      readonly shopCreate?: never;
      readonly shopUpdate?: never;
      readonly shopCountryCreate?: never;
      readonly shopCountryUpdate?: never;
      readonly shopCountryCopyConfig?: never;
      readonly productsUpsert?: never;
      readonly productsDelete?: never;
      readonly offersUpdate?: never;
    }
  | {
      readonly categoryCreate?: never;
      readonly categoryUpdate?: never;
      readonly categoryMove?: never;
      readonly categoriesReorder?: never;
      readonly categoryDelete?: never;
      readonly categoryMerge?: never;
      readonly categoryCountryUpdate?: never;
      readonly categoryPropertySet?: never;
      readonly categoryPropertyDelete?: never;
      readonly categoryCustomDataSet?: never;
      readonly categoryCustomDataDelete?: never;
      readonly categoryFormerPathAdd?: never;
      readonly categoryFormerPathDelete?: never;
      readonly productSetUnlink?: never;
      readonly propertyKeyCreate?: never;
      readonly propertyKeyUpdate?: never;
      readonly propertyKeyDelete?: never;
      readonly customDataConfigSet?: never;
      readonly customDataConfigDelete?: never;
      readonly attributeSet: AttributeSetInput;
      readonly attributeDelete?: never;
      readonly shopCreate?: never;
      readonly shopUpdate?: never;
      readonly shopCountryCreate?: never;
      readonly shopCountryUpdate?: never;
      readonly shopCountryCopyConfig?: never;
      readonly productsUpsert?: never;
      readonly productsDelete?: never;
      readonly offersUpdate?: never;
    }
  | {
      readonly categoryCreate?: never;
      readonly categoryUpdate?: never;
      readonly categoryMove?: never;
      readonly categoriesReorder?: never;
      readonly categoryDelete?: never;
      readonly categoryMerge?: never;
      readonly categoryCountryUpdate?: never;
      readonly categoryPropertySet?: never;
      readonly categoryPropertyDelete?: never;
      readonly categoryCustomDataSet?: never;
      readonly categoryCustomDataDelete?: never;
      readonly categoryFormerPathAdd?: never;
      readonly categoryFormerPathDelete?: never;
      readonly productSetUnlink?: never;
      readonly propertyKeyCreate?: never;
      readonly propertyKeyUpdate?: never;
      readonly propertyKeyDelete?: never;
      readonly customDataConfigSet?: never;
      readonly customDataConfigDelete?: never;
      readonly attributeSet?: never;
      readonly attributeDelete: AttributeDeleteInput;
      readonly shopCreate?: never;
      readonly shopUpdate?: never;
      readonly shopCountryCreate?: never;
      readonly shopCountryUpdate?: never;
      readonly shopCountryCopyConfig?: never;
      readonly productsUpsert?: never;
      readonly productsDelete?: never;
      readonly offersUpdate?: never;
    }
  | {
      readonly categoryCreate?: never;
      readonly categoryUpdate?: never;
      readonly categoryMove?: never;
      readonly categoriesReorder?: never;
      readonly categoryDelete?: never;
      readonly categoryMerge?: never;
      readonly categoryCountryUpdate?: never;
      readonly categoryPropertySet?: never;
      readonly categoryPropertyDelete?: never;
      readonly categoryCustomDataSet?: never;
      readonly categoryCustomDataDelete?: never;
      readonly categoryFormerPathAdd?: never;
      readonly categoryFormerPathDelete?: never;
      readonly productSetUnlink?: never;
      readonly propertyKeyCreate?: never;
      readonly propertyKeyUpdate?: never;
      readonly propertyKeyDelete?: never;
      readonly customDataConfigSet?: never;
      readonly customDataConfigDelete?: never;
      readonly attributeSet?: never;
      readonly attributeDelete?: never;
      readonly shopCreate: ShopCreateInput;
      readonly shopUpdate?: never;
      readonly shopCountryCreate?: never;
      readonly shopCountryUpdate?: never;
      readonly shopCountryCopyConfig?: never;
      readonly productsUpsert?: never;
      readonly productsDelete?: never;
      readonly offersUpdate?: never;
    }
  | {
      readonly categoryCreate?: never;
      readonly categoryUpdate?: never;
      readonly categoryMove?: never;
      readonly categoriesReorder?: never;
      readonly categoryDelete?: never;
      readonly categoryMerge?: never;
      readonly categoryCountryUpdate?: never;
      readonly categoryPropertySet?: never;
      readonly categoryPropertyDelete?: never;
      readonly categoryCustomDataSet?: never;
      readonly categoryCustomDataDelete?: never;
      readonly categoryFormerPathAdd?: never;
      readonly categoryFormerPathDelete?: never;
      readonly productSetUnlink?: never;
      readonly propertyKeyCreate?: never;
      readonly propertyKeyUpdate?: never;
      readonly propertyKeyDelete?: never;
      readonly customDataConfigSet?: never;
      readonly customDataConfigDelete?: never;
      readonly attributeSet?: never;
      readonly attributeDelete?: never;
      readonly shopCreate?: never;
      readonly shopUpdate: ShopUpdateInput;
      readonly shopCountryCreate?: never;
      readonly shopCountryUpdate?: never;
      readonly shopCountryCopyConfig?: never;
      readonly productsUpsert?: never;
      readonly productsDelete?: never;
      readonly offersUpdate?: never;
    }
  | {
      readonly categoryCreate?: never;
      readonly categoryUpdate?: never;
      readonly categoryMove?: never;
      readonly categoriesReorder?: never;
      readonly categoryDelete?: never;
      readonly categoryMerge?: never;
      readonly categoryCountryUpdate?: never;
      readonly categoryPropertySet?: never;
      readonly categoryPropertyDelete?: never;
      readonly categoryCustomDataSet?: never;
      readonly categoryCustomDataDelete?: never;
      readonly categoryFormerPathAdd?: never;
      readonly categoryFormerPathDelete?: never;
      readonly productSetUnlink?: never;
      readonly propertyKeyCreate?: never;
      readonly propertyKeyUpdate?: never;
      readonly propertyKeyDelete?: never;
      readonly customDataConfigSet?: never;
      readonly customDataConfigDelete?: never;
      readonly attributeSet?: never;
      readonly attributeDelete?: never;
      readonly shopCreate?: never;
      readonly shopUpdate?: never;
      readonly shopCountryCreate: ShopCountryCreateInput;
      readonly shopCountryUpdate?: never;
      readonly shopCountryCopyConfig?: never;
      readonly productsUpsert?: never;
      readonly productsDelete?: never;
      readonly offersUpdate?: never;
    }
  | {
      readonly categoryCreate?: never;
      readonly categoryUpdate?: never;
      readonly categoryMove?: never;
      readonly categoriesReorder?: never;
      readonly categoryDelete?: never;
      readonly categoryMerge?: never;
      readonly categoryCountryUpdate?: never;
      readonly categoryPropertySet?: never;
      readonly categoryPropertyDelete?: never;
      readonly categoryCustomDataSet?: never;
      readonly categoryCustomDataDelete?: never;
      readonly categoryFormerPathAdd?: never;
      readonly categoryFormerPathDelete?: never;
      readonly productSetUnlink?: never;
      readonly propertyKeyCreate?: never;
      readonly propertyKeyUpdate?: never;
      readonly propertyKeyDelete?: never;
      readonly customDataConfigSet?: never;
      readonly customDataConfigDelete?: never;
      readonly attributeSet?: never;
      readonly attributeDelete?: never;
      readonly shopCreate?: never;
      readonly shopUpdate?: never;
      readonly shopCountryCreate?: never;
      readonly shopCountryUpdate: ShopCountryUpdateInput;
      readonly shopCountryCopyConfig?: never;
      readonly productsUpsert?: never;
      readonly productsDelete?: never;
      readonly offersUpdate?: never;
    }
  | {
      readonly categoryCreate?: never;
      readonly categoryUpdate?: never;
      readonly categoryMove?: never;
      readonly categoriesReorder?: never;
      readonly categoryDelete?: never;
      readonly categoryMerge?: never;
      readonly categoryCountryUpdate?: never;
      readonly categoryPropertySet?: never;
      readonly categoryPropertyDelete?: never;
      readonly categoryCustomDataSet?: never;
      readonly categoryCustomDataDelete?: never;
      readonly categoryFormerPathAdd?: never;
      readonly categoryFormerPathDelete?: never;
      readonly productSetUnlink?: never;
      readonly propertyKeyCreate?: never;
      readonly propertyKeyUpdate?: never;
      readonly propertyKeyDelete?: never;
      readonly customDataConfigSet?: never;
      readonly customDataConfigDelete?: never;
      readonly attributeSet?: never;
      readonly attributeDelete?: never;
      readonly shopCreate?: never;
      readonly shopUpdate?: never;
      readonly shopCountryCreate?: never;
      readonly shopCountryUpdate?: never;
      readonly shopCountryCopyConfig: ShopCountryCopyConfigInput;
      readonly productsUpsert?: never;
      readonly productsDelete?: never;
      readonly offersUpdate?: never;
    }
  | {
      readonly categoryCreate?: never;
      readonly categoryUpdate?: never;
      readonly categoryMove?: never;
      readonly categoriesReorder?: never;
      readonly categoryDelete?: never;
      readonly categoryMerge?: never;
      readonly categoryCountryUpdate?: never;
      readonly categoryPropertySet?: never;
      readonly categoryPropertyDelete?: never;
      readonly categoryCustomDataSet?: never;
      readonly categoryCustomDataDelete?: never;
      readonly categoryFormerPathAdd?: never;
      readonly categoryFormerPathDelete?: never;
      readonly productSetUnlink?: never;
      readonly propertyKeyCreate?: never;
      readonly propertyKeyUpdate?: never;
      readonly propertyKeyDelete?: never;
      readonly customDataConfigSet?: never;
      readonly customDataConfigDelete?: never;
      readonly attributeSet?: never;
      readonly attributeDelete?: never;
      readonly shopCreate?: never;
      readonly shopUpdate?: never;
      readonly shopCountryCreate?: never;
      readonly shopCountryUpdate?: never;
      readonly shopCountryCopyConfig?: never;
      readonly productsUpsert: ProductsUpsertInput;
      readonly productsDelete?: never;
      readonly offersUpdate?: never;
    }
  | {
      readonly categoryCreate?: never;
      readonly categoryUpdate?: never;
      readonly categoryMove?: never;
      readonly categoriesReorder?: never;
      readonly categoryDelete?: never;
      readonly categoryMerge?: never;
      readonly categoryCountryUpdate?: never;
      readonly categoryPropertySet?: never;
      readonly categoryPropertyDelete?: never;
      readonly categoryCustomDataSet?: never;
      readonly categoryCustomDataDelete?: never;
      readonly categoryFormerPathAdd?: never;
      readonly categoryFormerPathDelete?: never;
      readonly productSetUnlink?: never;
      readonly propertyKeyCreate?: never;
      readonly propertyKeyUpdate?: never;
      readonly propertyKeyDelete?: never;
      readonly customDataConfigSet?: never;
      readonly customDataConfigDelete?: never;
      readonly attributeSet?: never;
      readonly attributeDelete?: never;
      readonly shopCreate?: never;
      readonly shopUpdate?: never;
      readonly shopCountryCreate?: never;
      readonly shopCountryUpdate?: never;
      readonly shopCountryCopyConfig?: never;
      readonly productsUpsert?: never;
      readonly productsDelete: ProductsDeleteInput;
      readonly offersUpdate?: never;
    }
  | {
      readonly categoryCreate?: never;
      readonly categoryUpdate?: never;
      readonly categoryMove?: never;
      readonly categoriesReorder?: never;
      readonly categoryDelete?: never;
      readonly categoryMerge?: never;
      readonly categoryCountryUpdate?: never;
      readonly categoryPropertySet?: never;
      readonly categoryPropertyDelete?: never;
      readonly categoryCustomDataSet?: never;
      readonly categoryCustomDataDelete?: never;
      readonly categoryFormerPathAdd?: never;
      readonly categoryFormerPathDelete?: never;
      readonly productSetUnlink?: never;
      readonly propertyKeyCreate?: never;
      readonly propertyKeyUpdate?: never;
      readonly propertyKeyDelete?: never;
      readonly customDataConfigSet?: never;
      readonly customDataConfigDelete?: never;
      readonly attributeSet?: never;
      readonly attributeDelete?: never;
      readonly shopCreate?: never;
      readonly shopUpdate?: never;
      readonly shopCountryCreate?: never;
      readonly shopCountryUpdate?: never;
      readonly shopCountryCopyConfig?: never;
      readonly productsUpsert?: never;
      readonly productsDelete?: never;
      readonly offersUpdate: OffersUpdateInput;
    };

export type CategoryCreateInput = {
  readonly shopKey: Scalars['String']['input'];
  readonly parentId?: InputMaybe<Scalars['Int']['input']>;
  readonly parentReferenceKey?: InputMaybe<Scalars['String']['input']>;
  readonly leftSiblingId?: InputMaybe<Scalars['Int']['input']>;
  readonly categoryTreeId?: InputMaybe<Scalars['Int']['input']>;
  readonly referenceKey?: InputMaybe<Scalars['String']['input']>;
  readonly name: Scalars['LocalizedText']['input'];
  readonly slug?: InputMaybe<Scalars['LocalizedText']['input']>;
  readonly description?: InputMaybe<Scalars['LocalizedText']['input']>;
  readonly seoTitle?: InputMaybe<Scalars['LocalizedText']['input']>;
  readonly seoDescription?: InputMaybe<Scalars['LocalizedText']['input']>;
  readonly image?: InputMaybe<Scalars['ImageInput']['input']>;
  readonly liveFrom?: InputMaybe<Scalars['DateTime']['input']>;
  readonly liveUntil?: InputMaybe<Scalars['DateTime']['input']>;
  readonly isActive?: InputMaybe<Scalars['Boolean']['input']>;
  readonly isVisible?: InputMaybe<Scalars['Boolean']['input']>;
  readonly isExcludedFromSearch?: InputMaybe<Scalars['Boolean']['input']>;
  readonly properties?: InputMaybe<ReadonlyArray<PropertyInput>>;
  readonly customData?: InputMaybe<Scalars['JSONObject']['input']>;
  readonly supportedFilterGroups?: InputMaybe<ReadonlyArray<Scalars['String']['input']>>;
  readonly pinnedProductIds?: InputMaybe<ReadonlyArray<Scalars['Int']['input']>>;
  readonly productSets?: InputMaybe<ReadonlyArray<ProductSetInput>>;
};

export type CategoryUpdateInput = {
  readonly id: Scalars['Int']['input'];
  readonly parentId?: InputMaybe<Scalars['Int']['input']>;
  readonly leftSiblingId?: InputMaybe<Scalars['Int']['input']>;
  readonly referenceKey?: InputMaybe<Scalars['String']['input']>;
  readonly name?: InputMaybe<Scalars['LocalizedText']['input']>;
  readonly slug?: InputMaybe<Scalars['LocalizedText']['input']>;
  readonly description?: InputMaybe<Scalars['LocalizedText']['input']>;
  readonly seoTitle?: InputMaybe<Scalars['LocalizedText']['input']>;
  readonly seoDescription?: InputMaybe<Scalars['LocalizedText']['input']>;
  readonly image?: InputMaybe<Scalars['ImageInput']['input']>;
  readonly liveFrom?: InputMaybe<Scalars['DateTime']['input']>;
  readonly liveUntil?: InputMaybe<Scalars['DateTime']['input']>;
  readonly isExcludedFromSearch?: InputMaybe<Scalars['Boolean']['input']>;
  readonly customData?: InputMaybe<Scalars['JSONObject']['input']>;
  readonly supportedFilterGroups?: InputMaybe<ReadonlyArray<Scalars['String']['input']>>;
  readonly pinnedProductIds?: InputMaybe<ReadonlyArray<Scalars['Int']['input']>>;
  readonly productSets?: InputMaybe<ReadonlyArray<ProductSetInput>>;
};

export type CategoryMoveInput = {
  readonly id: Scalars['Int']['input'];
  readonly parentId?: InputMaybe<Scalars['Int']['input']>;
  readonly leftSiblingId?: InputMaybe<Scalars['Int']['input']>;
};

export type CategoriesReorderInput = {
  readonly ids: ReadonlyArray<Scalars['Int']['input']>;
};

export type CategoryDeleteInput = {
  readonly id: Scalars['Int']['input'];
  readonly redirectToId?: InputMaybe<Scalars['Int']['input']>;
};

export type CategoryMergeInput = {
  readonly id: Scalars['Int']['input'];
  readonly targetId: Scalars['Int']['input'];
};

export type CategoryCountryUpdateInput = {
  readonly id: Scalars['Int']['input'];
  readonly countryCode: Scalars['String']['input'];
  readonly isActive?: InputMaybe<Scalars['Boolean']['input']>;
  readonly withDescendants?: InputMaybe<Scalars['Boolean']['input']>;
  readonly isVisible?: InputMaybe<Scalars['Boolean']['input']>;
  readonly isExcludedFromSearch?: InputMaybe<Scalars['Boolean']['input']>;
  readonly liveFrom?: InputMaybe<Scalars['DateTime']['input']>;
  readonly liveUntil?: InputMaybe<Scalars['DateTime']['input']>;
  readonly name?: InputMaybe<Scalars['String']['input']>;
  readonly properties?: InputMaybe<ReadonlyArray<PropertyInput>>;
  readonly customData?: InputMaybe<Scalars['JSONObject']['input']>;
};

export type PropertyInput = {
  readonly key: Scalars['String']['input'];
  readonly value: Scalars['String']['input'];
};

export type CategoryPropertySetInput = {
  readonly id: Scalars['Int']['input'];
  readonly countryCode: Scalars['String']['input'];
  readonly key: Scalars['String']['input'];
  readonly value: Scalars['String']['input'];
};

export type CategoryPropertyDeleteInput = {
  readonly id: Scalars['Int']['input'];
  readonly countryCode: Scalars['String']['input'];
  readonly key: Scalars['String']['input'];
};

export type CategoryCustomDataSetInput = {
  readonly id: Scalars['Int']['input'];
  readonly countryCode?: InputMaybe<Scalars['String']['input']>;
  readonly key?: InputMaybe<Scalars['String']['input']>;
  readonly value?: InputMaybe<Scalars['JSON']['input']>;
};

export type CategoryCustomDataDeleteInput = {
  readonly id: Scalars['Int']['input'];
  readonly countryCode?: InputMaybe<Scalars['String']['input']>;
  readonly key?: InputMaybe<Scalars['String']['input']>;
};

export type CategoryFormerPathAddInput = {
  readonly id: Scalars['Int']['input'];
  readonly path: Scalars['String']['input'];
  readonly countryCode?: InputMaybe<Scalars['String']['input']>;
  readonly locale?: InputMaybe<Scalars['String']['input']>;
};

export type CategoryFormerPathDeleteInput = {
  readonly id: Scalars['Int']['input'];
  readonly path: Scalars['String']['input'];
};

export type ProductSetInput = {
  readonly productSetId?: InputMaybe<Scalars['Int']['input']>;
  readonly referencedProductSetId?: InputMaybe<Scalars['Int']['input']>;
  readonly includeProductIds?: InputMaybe<ReadonlyArray<Scalars['Int']['input']>>;
  readonly excludeProductIds?: InputMaybe<ReadonlyArray<Scalars['Int']['input']>>;
  readonly isNew?: InputMaybe<Scalars['Boolean']['input']>;
  readonly attributes?: InputMaybe<ReadonlyArray<AttributeConditionInput>>;
  readonly prices?: InputMaybe<ReadonlyArray<PriceRuleInput>>;
};

export type PriceRuleInput = {
  readonly countryCode?: InputMaybe<Scalars['String']['input']>;
  readonly min?: InputMaybe<Scalars['SafeInt']['input']>;
  readonly max?: InputMaybe<Scalars['SafeInt']['input']>;
};

export type AttributeConditionInput = {
  readonly name: Scalars['String']['input'];
  readonly include?: InputMaybe<ReadonlyArray<Scalars['String']['input']>>;
  readonly exclude?: InputMaybe<ReadonlyArray<Scalars['String']['input']>>;
};

export type ProductSetUnlinkInput = {
  readonly productSetId: Scalars['Int']['input'];
  readonly productSetIds: ReadonlyArray<Scalars['Int']['input']>;
  readonly copyConditions?: InputMaybe<Scalars['Boolean']['input']>;
};

export type PropertyKeyCreateInput = {
  readonly key: Scalars['String']['input'];
  readonly isInheritable?: InputMaybe<Scalars['Boolean']['input']>;
};

export type PropertyKeyUpdateInput = {
  readonly key: Scalars['String']['input'];
  readonly newKey?: InputMaybe<Scalars['String']['input']>;
  readonly isInheritable?: InputMaybe<Scalars['Boolean']['input']>;
};

export type PropertyKeyDeleteInput = {
  readonly key: Scalars['String']['input'];
};

export type CustomDataConfigSetInput = {
  readonly entity?: Scalars['String']['input'];
  readonly properties: ReadonlyArray<CustomDataFieldInput>;
};

export type CustomDataFieldInput = {
  readonly name: Scalars['String']['input'];
  readonly type: Scalars['String']['input'];
  readonly defaultValue?: InputMaybe<Scalars['JSON']['input']>;
  readonly rules?: InputMaybe<CustomDataRulesInput>;
};

export type CustomDataRulesInput = {
  readonly required?: InputMaybe<Scalars['Boolean']['input']>;
};

export type CustomDataConfigDeleteInput = {
  readonly entity?: Scalars['String']['input'];
};

export type AttributeSetInput = {
  readonly name: Scalars['String']['input'];
  readonly label?: InputMaybe<Scalars['LocalizedText']['input']>;
  readonly values?: InputMaybe<ReadonlyArray<AttributeValueInput>>;
};

export type AttributeValueInput = {
  readonly value: Scalars['String']['input'];
  readonly label?: InputMaybe<Scalars['LocalizedText']['input']>;
  readonly color?: InputMaybe<Scalars['String']['input']>;
};

export type AttributeDeleteInput = {
  readonly name: Scalars['String']['input'];
};

export type ShopCreateInput = {
  readonly key: Scalars['String']['input'];
  readonly name?: InputMaybe<Scalars['String']['input']>;
  readonly newProductDays?: InputMaybe<Scalars['Int']['input']>;
  readonly priceGroupKey?: InputMaybe<Scalars['String']['input']>;
};

export type ShopUpdateInput = {
  readonly key: Scalars['String']['input'];
  readonly name?: InputMaybe<Scalars['String']['input']>;
  readonly newProductDays?: InputMaybe<Scalars['Int']['input']>;
  readonly priceGroupKey?: InputMaybe<Scalars['String']['input']>;
};

export type ShopCountryCreateInput = {
  readonly shopKey: Scalars['String']['input'];
  readonly countryCode: Scalars['String']['input'];
  readonly defaultLanguageCode: Scalars['String']['input'];
  readonly supportedLanguageCodes?: InputMaybe<ReadonlyArray<Scalars['String']['input']>>;
  readonly currencyCode?: InputMaybe<Scalars['String']['input']>;
  readonly currencyDigits?: InputMaybe<Scalars['Int']['input']>;
  readonly url?: InputMaybe<Scalars['String']['input']>;
  readonly categoryTreeId?: InputMaybe<Scalars['Int']['input']>;
};

export type ShopCountryUpdateInput = {
  readonly shopKey: Scalars['String']['input'];
  readonly countryCode: Scalars['String']['input'];
  readonly defaultLanguageCode?: InputMaybe<Scalars['String']['input']>;
  readonly supportedLanguageCodes?: InputMaybe<ReadonlyArray<Scalars['String']['input']>>;
  readonly currencyCode?: InputMaybe<Scalars['String']['input']>;
  readonly currencyDigits?: InputMaybe<Scalars['Int']['input']>;
  readonly url?: InputMaybe<Scalars['String']['input']>;
};

export type ShopCountryCopyConfigInput = {
  readonly shopKey: Scalars['String']['input'];
  readonly countryCode: Scalars['String']['input'];
  readonly fromCountryCode: Scalars['String']['input'];
};

export type ProductsUpsertInput = {
  readonly products: ReadonlyArray<ProductInput>;
};

export type ProductInput = {
  readonly id: Scalars['Int']['input'];
  readonly referenceKey?: InputMaybe<Scalars['String']['input']>;
  readonly name: Scalars['LocalizedText']['input'];
  readonly slug?: InputMaybe<Scalars['LocalizedText']['input']>;
  readonly url?: InputMaybe<Scalars['LocalizedText']['input']>;
  readonly image?: InputMaybe<Scalars['ImageInput']['input']>;
  readonly attributes?: InputMaybe<Scalars['JSONObject']['input']>;
  readonly master?: InputMaybe<ProductMasterInput>;
  readonly prices?: InputMaybe<ReadonlyArray<PriceInput>>;
  readonly isNew?: InputMaybe<Scalars['Boolean']['input']>;
  readonly isAvailable?: InputMaybe<Scalars['Boolean']['input']>;
  readonly firstLiveAt?: InputMaybe<Scalars['String']['input']>;
  readonly variants?: InputMaybe<ReadonlyArray<ProductVariantInput>>;
};

export type ProductVariantInput = {
  readonly referenceKey: Scalars['String']['input'];
  readonly image?: InputMaybe<Scalars['ImageInput']['input']>;
  readonly attributes?: InputMaybe<Scalars['JSONObject']['input']>;
  readonly prices?: InputMaybe<ReadonlyArray<PriceInput>>;
  readonly isAvailable?: InputMaybe<Scalars['Boolean']['input']>;
};

export type ProductMasterInput = {
  readonly referenceKey?: InputMaybe<Scalars['String']['input']>;
  readonly attributes?: InputMaybe<Scalars['JSONObject']['input']>;
};

export type PriceInput = {
  readonly countryCode?: InputMaybe<Scalars['String']['input']>;
  readonly price: Scalars['SafeInt']['input'];
  readonly oldPrice?: InputMaybe<Scalars['SafeInt']['input']>;
};

export type OffersUpdateInput = {
  readonly offers: ReadonlyArray<OfferInput>;
};

export type OfferInput = {
  readonly referenceKey: Scalars['String']['input'];
  readonly prices?: InputMaybe<ReadonlyArray<PriceInput>>;
  readonly isAvailable?: InputMaybe<Scalars['Boolean']['input']>;
};

export type ProductsDeleteInput = {
  readonly ids: ReadonlyArray<Scalars['Int']['input']>;
};

export type FileImportInput = {
  readonly name: Scalars['String']['input'];
  readonly base64: Scalars['String']['input'];
  readonly shopKey?: InputMaybe<Scalars['String']['input']>;
  readonly countryCode?: InputMaybe<Scalars['String']['input']>;
  readonly locale?: InputMaybe<Scalars['String']['input']>;
  readonly currencyCode?: InputMaybe<Scalars['String']['input']>;
  readonly columns?: InputMaybe<ReadonlyArray<FileColumnInput>>;
  readonly encoding?: InputMaybe<Scalars['String']['input']>;
  readonly decimal?: InputMaybe<Scalars['String']['input']>;
  readonly dateOrder?: InputMaybe<Scalars['String']['input']>;
  readonly replace?: InputMaybe<Scalars['Boolean']['input']>;
};

export type FileColumnInput = {
  readonly header: Scalars['String']['input'];
  readonly field?: InputMaybe<Scalars['String']['input']>;
};

export type ResolverTypeWrapper<T> = Promise<T> | T;

export type ResolverWithResolve<TResult, TParent, TContext, TArgs> = {
  resolve: ResolverFn<TResult, TParent, TContext, TArgs>;
};
export type Resolver<
  TResult,
  TParent = Record<PropertyKey, never>,
  TContext = Record<PropertyKey, never>,
  TArgs = Record<PropertyKey, never>,
> =
  | ResolverFn<TResult, TParent, TContext, TArgs>
  | ResolverWithResolve<TResult, TParent, TContext, TArgs>;

export type ResolverFn<TResult, TParent, TContext, TArgs> = (
  parent: TParent,
  args: TArgs,
  context: TContext,
  info: GraphQLResolveInfo,
) => Promise<TResult> | TResult;

export type SubscriptionSubscribeFn<TResult, TParent, TContext, TArgs> = (
  parent: TParent,
  args: TArgs,
  context: TContext,
  info: GraphQLResolveInfo,
) => AsyncIterable<TResult> | Promise<AsyncIterable<TResult>>;

export type SubscriptionResolveFn<TResult, TParent, TContext, TArgs> = (
  parent: TParent,
  args: TArgs,
  context: TContext,
  info: GraphQLResolveInfo,
) => TResult | Promise<TResult>;

export interface SubscriptionSubscriberObject<
  TResult,
  TKey extends string,
  TParent,
  TContext,
  TArgs,
> {
  subscribe: SubscriptionSubscribeFn<{ [key in TKey]: TResult }, TParent, TContext, TArgs>;
  resolve?: SubscriptionResolveFn<TResult, { [key in TKey]: TResult }, TContext, TArgs>;
}

export interface SubscriptionResolverObject<TResult, TParent, TContext, TArgs> {
  subscribe: SubscriptionSubscribeFn<unknown, TParent, TContext, TArgs>;
  resolve: SubscriptionResolveFn<TResult, unknown, TContext, TArgs>;
}

export type SubscriptionObject<TResult, TKey extends string, TParent, TContext, TArgs> =
  | SubscriptionSubscriberObject<TResult, TKey, TParent, TContext, TArgs>
  | SubscriptionResolverObject<TResult, TParent, TContext, TArgs>;

export type SubscriptionResolver<
  TResult,
  TKey extends string,
  TParent = Record<PropertyKey, never>,
  TContext = Record<PropertyKey, never>,
  TArgs = Record<PropertyKey, never>,
> =
  | ((...args: unknown[]) => SubscriptionObject<TResult, TKey, TParent, TContext, TArgs>)
  | SubscriptionObject<TResult, TKey, TParent, TContext, TArgs>;

export type TypeResolveFn<
  TTypes,
  TParent = Record<PropertyKey, never>,
  TContext = Record<PropertyKey, never>,
> = (
  parent: TParent,
  context: TContext,
  info: GraphQLResolveInfo,
) => Maybe<TTypes> | Promise<Maybe<TTypes>>;

export type IsTypeOfResolverFn<
  T = Record<PropertyKey, never>,
  TContext = Record<PropertyKey, never>,
> = (obj: T, context: TContext, info: GraphQLResolveInfo) => boolean | Promise<boolean>;

export type NextResolverFn<T> = () => Promise<T>;

export type DirectiveResolverFn<
  TResult = Record<PropertyKey, never>,
  TParent = Record<PropertyKey, never>,
  TContext = Record<PropertyKey, never>,
  TArgs = Record<PropertyKey, never>,
> = (
  next: NextResolverFn<TResult>,
  parent: TParent,
  args: TArgs,
  context: TContext,
  info: GraphQLResolveInfo,
) => TResult | Promise<TResult>;

/** Mapping between all available schema types and the resolvers types */
export type ResolversTypes = {
  JSON: ResolverTypeWrapper<Scalars['JSON']['output']>;
  JSONObject: ResolverTypeWrapper<Scalars['JSONObject']['output']>;
  SafeInt: ResolverTypeWrapper<Scalars['SafeInt']['output']>;
  DateTime: ResolverTypeWrapper<Scalars['DateTime']['output']>;
  LocalizedText: ResolverTypeWrapper<Scalars['LocalizedText']['output']>;
  ImageInput: ResolverTypeWrapper<Scalars['ImageInput']['output']>;
  Query: ResolverTypeWrapper<Record<PropertyKey, never>>;
  Int: ResolverTypeWrapper<Scalars['Int']['output']>;
  String: ResolverTypeWrapper<Scalars['String']['output']>;
  Boolean: ResolverTypeWrapper<Scalars['Boolean']['output']>;
  Mutation: ResolverTypeWrapper<Record<PropertyKey, never>>;
  WritePayload: ResolverTypeWrapper<WriteOutcome>;
  WriteWarning: ResolverTypeWrapper<WriteWarning>;
  WriteError: ResolverTypeWrapper<WriteError>;
  WriteErrorCode: WriteErrorCode;
  Effect: ResolverTypeWrapper<Transition>;
  CountryEffect: ResolverTypeWrapper<CountryTransition>;
  PathChange: ResolverTypeWrapper<PathChange>;
  ProductCountChange: ResolverTypeWrapper<
    Omit<ProductCountChange, 'category'> & { category: ResolversTypes['CategoryCountry'] }
  >;
  LostReference: ResolverTypeWrapper<
    Omit<LostReference, 'productSet'> & { productSet: ResolversTypes['ProductSet'] }
  >;
  FileImportPayload: ResolverTypeWrapper<ImportOutcome>;
  ChangeCounts: ResolverTypeWrapper<ChangeCounts>;
  FileTable: ResolverTypeWrapper<FileTable>;
  FileColumn: ResolverTypeWrapper<FileColumn>;
  Findings: ResolverTypeWrapper<FindingsSource>;
  Finding: Finding;
  Viewer: ResolverTypeWrapper<Viewer>;
  Role: Role;
  Version: ResolverTypeWrapper<StoredVersion>;
  Draft: ResolverTypeWrapper<StoredDraft>;
  DraftStatus: DraftStatus;
  DraftPage: ResolverTypeWrapper<
    Omit<DraftPage, 'nodes'> & { nodes: ReadonlyArray<ResolversTypes['Draft']> }
  >;
  DraftPayload: ResolverTypeWrapper<
    Omit<DraftPayload, 'draft'> & { draft?: Maybe<ResolversTypes['Draft']> }
  >;
  PreviewTokenPayload: ResolverTypeWrapper<PreviewTokenPayload>;
  Difference: ResolverTypeWrapper<Difference>;
  DifferencePage: ResolverTypeWrapper<DifferencePage>;
  Conflict: ResolverTypeWrapper<ConflictSource>;
  ConflictSide: ConflictSide;
  VersionPage: ResolverTypeWrapper<
    Omit<VersionPage, 'nodes'> & { nodes: ReadonlyArray<ResolversTypes['Version']> }
  >;
  CategoryPage: ResolverTypeWrapper<
    Omit<CategoryPage, 'nodes'> & { nodes: ReadonlyArray<ResolversTypes['Category']> }
  >;
  PageInfo: ResolverTypeWrapper<PageInfo>;
  Shop: ResolverTypeWrapper<
    Omit<Shop, 'countries'> & { countries: ReadonlyArray<ResolversTypes['ShopCountry']> }
  >;
  ShopCountry: ResolverTypeWrapper<CatalogCountry>;
  Category: ResolverTypeWrapper<CategorySource>;
  Image: ResolverTypeWrapper<CatalogImage>;
  Attribute: ResolverTypeWrapper<Attribute>;
  AttributeValue: ResolverTypeWrapper<AttributeValue>;
  CategoryCountry: ResolverTypeWrapper<CountrySource>;
  FormerPath: ResolverTypeWrapper<FormerPath>;
  Property: ResolverTypeWrapper<
    Omit<Property, 'inheritedFrom'> & { inheritedFrom?: Maybe<ResolversTypes['CategoryCountry']> }
  >;
  CategoryPropertyKey: ResolverTypeWrapper<CategoryPropertyKey>;
  CustomDataConfig: ResolverTypeWrapper<CustomDataConfig>;
  CustomDataField: ResolverTypeWrapper<CustomDataField>;
  CustomDataRules: ResolverTypeWrapper<CustomDataRules>;
  ProductSet: ResolverTypeWrapper<ProductSetSource>;
  PriceRule: ResolverTypeWrapper<PriceRule>;
  AttributeCondition: ResolverTypeWrapper<AttributeCondition>;
  Product: ResolverTypeWrapper<CatalogProduct>;
  ProductVariant: ResolverTypeWrapper<
    Omit<ProductVariant, 'image'> & { image?: Maybe<ResolversTypes['Image']> }
  >;
  ProductMaster: ResolverTypeWrapper<ProductMaster>;
  ProductAttribute: ResolverTypeWrapper<ProductAttribute>;
  Price: ResolverTypeWrapper<Price>;
  CategoryFilter: CategoryFilter;
  ChangeInput: ChangeInput;
  CategoryCreateInput: CategoryCreateInput;
  CategoryUpdateInput: CategoryUpdateInput;
  CategoryMoveInput: CategoryMoveInput;
  CategoriesReorderInput: CategoriesReorderInput;
  CategoryDeleteInput: CategoryDeleteInput;
  CategoryMergeInput: CategoryMergeInput;
  CategoryCountryUpdateInput: CategoryCountryUpdateInput;
  PropertyInput: PropertyInput;
  CategoryPropertySetInput: CategoryPropertySetInput;
  CategoryPropertyDeleteInput: CategoryPropertyDeleteInput;
  CategoryCustomDataSetInput: CategoryCustomDataSetInput;
  CategoryCustomDataDeleteInput: CategoryCustomDataDeleteInput;
  CategoryFormerPathAddInput: CategoryFormerPathAddInput;
  CategoryFormerPathDeleteInput: CategoryFormerPathDeleteInput;
  ProductSetInput: ProductSetInput;
  PriceRuleInput: PriceRuleInput;
  AttributeConditionInput: AttributeConditionInput;
  ProductSetUnlinkInput: ProductSetUnlinkInput;
  PropertyKeyCreateInput: PropertyKeyCreateInput;
  PropertyKeyUpdateInput: PropertyKeyUpdateInput;
  PropertyKeyDeleteInput: PropertyKeyDeleteInput;
  CustomDataConfigSetInput: CustomDataConfigSetInput;
  CustomDataFieldInput: CustomDataFieldInput;
  CustomDataRulesInput: CustomDataRulesInput;
  CustomDataConfigDeleteInput: CustomDataConfigDeleteInput;
  AttributeSetInput: AttributeSetInput;
  AttributeValueInput: AttributeValueInput;
  AttributeDeleteInput: AttributeDeleteInput;
  ShopCreateInput: ShopCreateInput;
  ShopUpdateInput: ShopUpdateInput;
  ShopCountryCreateInput: ShopCountryCreateInput;
  ShopCountryUpdateInput: ShopCountryUpdateInput;
  ShopCountryCopyConfigInput: ShopCountryCopyConfigInput;
  ProductsUpsertInput: ProductsUpsertInput;
  ProductInput: ProductInput;
  ProductVariantInput: ProductVariantInput;
  ProductMasterInput: ProductMasterInput;
  PriceInput: PriceInput;
  OffersUpdateInput: OffersUpdateInput;
  OfferInput: OfferInput;
  ProductsDeleteInput: ProductsDeleteInput;
  FileImportInput: FileImportInput;
  FileColumnInput: FileColumnInput;
};

/** Mapping between all available schema types and the resolvers parents */
export type ResolversParentTypes = {
  JSON: Scalars['JSON']['output'];
  JSONObject: Scalars['JSONObject']['output'];
  SafeInt: Scalars['SafeInt']['output'];
  DateTime: Scalars['DateTime']['output'];
  LocalizedText: Scalars['LocalizedText']['output'];
  ImageInput: Scalars['ImageInput']['output'];
  Query: Record<PropertyKey, never>;
  Int: Scalars['Int']['output'];
  String: Scalars['String']['output'];
  Boolean: Scalars['Boolean']['output'];
  Mutation: Record<PropertyKey, never>;
  WritePayload: WriteOutcome;
  WriteWarning: WriteWarning;
  WriteError: WriteError;
  Effect: Transition;
  CountryEffect: CountryTransition;
  PathChange: PathChange;
  ProductCountChange: Omit<ProductCountChange, 'category'> & {
    category: ResolversParentTypes['CategoryCountry'];
  };
  LostReference: Omit<LostReference, 'productSet'> & {
    productSet: ResolversParentTypes['ProductSet'];
  };
  FileImportPayload: ImportOutcome;
  ChangeCounts: ChangeCounts;
  FileTable: FileTable;
  FileColumn: FileColumn;
  Findings: FindingsSource;
  Viewer: Viewer;
  Version: StoredVersion;
  Draft: StoredDraft;
  DraftPage: Omit<DraftPage, 'nodes'> & { nodes: ReadonlyArray<ResolversParentTypes['Draft']> };
  DraftPayload: Omit<DraftPayload, 'draft'> & { draft?: Maybe<ResolversParentTypes['Draft']> };
  PreviewTokenPayload: PreviewTokenPayload;
  Difference: Difference;
  DifferencePage: DifferencePage;
  Conflict: ConflictSource;
  VersionPage: Omit<VersionPage, 'nodes'> & {
    nodes: ReadonlyArray<ResolversParentTypes['Version']>;
  };
  CategoryPage: Omit<CategoryPage, 'nodes'> & {
    nodes: ReadonlyArray<ResolversParentTypes['Category']>;
  };
  PageInfo: PageInfo;
  Shop: Omit<Shop, 'countries'> & { countries: ReadonlyArray<ResolversParentTypes['ShopCountry']> };
  ShopCountry: CatalogCountry;
  Category: CategorySource;
  Image: CatalogImage;
  Attribute: Attribute;
  AttributeValue: AttributeValue;
  CategoryCountry: CountrySource;
  FormerPath: FormerPath;
  Property: Omit<Property, 'inheritedFrom'> & {
    inheritedFrom?: Maybe<ResolversParentTypes['CategoryCountry']>;
  };
  CategoryPropertyKey: CategoryPropertyKey;
  CustomDataConfig: CustomDataConfig;
  CustomDataField: CustomDataField;
  CustomDataRules: CustomDataRules;
  ProductSet: ProductSetSource;
  PriceRule: PriceRule;
  AttributeCondition: AttributeCondition;
  Product: CatalogProduct;
  ProductVariant: Omit<ProductVariant, 'image'> & { image?: Maybe<ResolversParentTypes['Image']> };
  ProductMaster: ProductMaster;
  ProductAttribute: ProductAttribute;
  Price: Price;
  CategoryFilter: CategoryFilter;
  ChangeInput: ChangeInput;
  CategoryCreateInput: CategoryCreateInput;
  CategoryUpdateInput: CategoryUpdateInput;
  CategoryMoveInput: CategoryMoveInput;
  CategoriesReorderInput: CategoriesReorderInput;
  CategoryDeleteInput: CategoryDeleteInput;
  CategoryMergeInput: CategoryMergeInput;
  CategoryCountryUpdateInput: CategoryCountryUpdateInput;
  PropertyInput: PropertyInput;
  CategoryPropertySetInput: CategoryPropertySetInput;
  CategoryPropertyDeleteInput: CategoryPropertyDeleteInput;
  CategoryCustomDataSetInput: CategoryCustomDataSetInput;
  CategoryCustomDataDeleteInput: CategoryCustomDataDeleteInput;
  CategoryFormerPathAddInput: CategoryFormerPathAddInput;
  CategoryFormerPathDeleteInput: CategoryFormerPathDeleteInput;
  ProductSetInput: ProductSetInput;
  PriceRuleInput: PriceRuleInput;
  AttributeConditionInput: AttributeConditionInput;
  ProductSetUnlinkInput: ProductSetUnlinkInput;
  PropertyKeyCreateInput: PropertyKeyCreateInput;
  PropertyKeyUpdateInput: PropertyKeyUpdateInput;
  PropertyKeyDeleteInput: PropertyKeyDeleteInput;
  CustomDataConfigSetInput: CustomDataConfigSetInput;
  CustomDataFieldInput: CustomDataFieldInput;
  CustomDataRulesInput: CustomDataRulesInput;
  CustomDataConfigDeleteInput: CustomDataConfigDeleteInput;
  AttributeSetInput: AttributeSetInput;
  AttributeValueInput: AttributeValueInput;
  AttributeDeleteInput: AttributeDeleteInput;
  ShopCreateInput: ShopCreateInput;
  ShopUpdateInput: ShopUpdateInput;
  ShopCountryCreateInput: ShopCountryCreateInput;
  ShopCountryUpdateInput: ShopCountryUpdateInput;
  ShopCountryCopyConfigInput: ShopCountryCopyConfigInput;
  ProductsUpsertInput: ProductsUpsertInput;
  ProductInput: ProductInput;
  ProductVariantInput: ProductVariantInput;
  ProductMasterInput: ProductMasterInput;
  PriceInput: PriceInput;
  OffersUpdateInput: OffersUpdateInput;
  OfferInput: OfferInput;
  ProductsDeleteInput: ProductsDeleteInput;
  FileImportInput: FileImportInput;
  FileColumnInput: FileColumnInput;
};

export interface JsonScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['JSON'], unknown> {
  name: 'JSON';
}

export interface JsonObjectScalarConfig extends GraphQLScalarTypeConfig<
  ResolversTypes['JSONObject'],
  unknown
> {
  name: 'JSONObject';
}

export interface SafeIntScalarConfig extends GraphQLScalarTypeConfig<
  ResolversTypes['SafeInt'],
  unknown
> {
  name: 'SafeInt';
}

export interface DateTimeScalarConfig extends GraphQLScalarTypeConfig<
  ResolversTypes['DateTime'],
  unknown
> {
  name: 'DateTime';
}

export interface LocalizedTextScalarConfig extends GraphQLScalarTypeConfig<
  ResolversTypes['LocalizedText'],
  unknown
> {
  name: 'LocalizedText';
}

export interface ImageInputScalarConfig extends GraphQLScalarTypeConfig<
  ResolversTypes['ImageInput'],
  unknown
> {
  name: 'ImageInput';
}

export type QueryResolvers<
  ContextType = AdminContext,
  ParentType extends ResolversParentTypes['Query'] = ResolversParentTypes['Query'],
> = {
  revision?: Resolver<ResolversTypes['SafeInt'], ParentType, ContextType>;
  viewer?: Resolver<ResolversTypes['Viewer'], ParentType, ContextType>;
  shops?: Resolver<ReadonlyArray<ResolversTypes['Shop']>, ParentType, ContextType>;
  category?: Resolver<
    Maybe<ResolversTypes['Category']>,
    ParentType,
    ContextType,
    RequireFields<QueryCategoryArgs, 'id'>
  >;
  categories?: Resolver<
    ResolversTypes['CategoryPage'],
    ParentType,
    ContextType,
    RequireFields<QueryCategoriesArgs, 'shopKey' | 'first'>
  >;
  tree?: Resolver<
    ReadonlyArray<ResolversTypes['CategoryCountry']>,
    ParentType,
    ContextType,
    RequireFields<QueryTreeArgs, 'shopKey' | 'countryCode'>
  >;
  findings?: Resolver<
    ResolversTypes['Findings'],
    ParentType,
    ContextType,
    RequireFields<QueryFindingsArgs, 'shopKey' | 'countryCode'>
  >;
  categoriesCsv?: Resolver<
    ResolversTypes['String'],
    ParentType,
    ContextType,
    RequireFields<QueryCategoriesCsvArgs, 'shopKey' | 'countryCode'>
  >;
  labelsCsv?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  propertyKeys?: Resolver<
    ReadonlyArray<ResolversTypes['CategoryPropertyKey']>,
    ParentType,
    ContextType
  >;
  customDataConfig?: Resolver<
    Maybe<ResolversTypes['CustomDataConfig']>,
    ParentType,
    ContextType,
    RequireFields<QueryCustomDataConfigArgs, 'entity'>
  >;
  productSet?: Resolver<
    Maybe<ResolversTypes['ProductSet']>,
    ParentType,
    ContextType,
    RequireFields<QueryProductSetArgs, 'productSetId'>
  >;
  products?: Resolver<
    ReadonlyArray<Maybe<ResolversTypes['Product']>>,
    ParentType,
    ContextType,
    RequireFields<QueryProductsArgs, 'ids'>
  >;
  productSearch?: Resolver<
    ReadonlyArray<ResolversTypes['Product']>,
    ParentType,
    ContextType,
    RequireFields<QueryProductSearchArgs, 'term' | 'first'>
  >;
  productAttributes?: Resolver<
    ReadonlyArray<ResolversTypes['ProductAttribute']>,
    ParentType,
    ContextType,
    Partial<QueryProductAttributesArgs>
  >;
  attributes?: Resolver<ReadonlyArray<ResolversTypes['Attribute']>, ParentType, ContextType>;
  history?: Resolver<
    ResolversTypes['VersionPage'],
    ParentType,
    ContextType,
    RequireFields<QueryHistoryArgs, 'includeProducts' | 'first'>
  >;
  draft?: Resolver<
    Maybe<ResolversTypes['Draft']>,
    ParentType,
    ContextType,
    RequireFields<QueryDraftArgs, 'id'>
  >;
  drafts?: Resolver<
    ResolversTypes['DraftPage'],
    ParentType,
    ContextType,
    RequireFields<QueryDraftsArgs, 'status' | 'first'>
  >;
};

export type MutationResolvers<
  ContextType = AdminContext,
  ParentType extends ResolversParentTypes['Mutation'] = ResolversParentTypes['Mutation'],
> = {
  categoryCreate?: Resolver<
    ResolversTypes['WritePayload'],
    ParentType,
    ContextType,
    RequireFields<MutationCategoryCreateArgs, 'input' | 'dryRun'>
  >;
  categoryUpdate?: Resolver<
    ResolversTypes['WritePayload'],
    ParentType,
    ContextType,
    RequireFields<MutationCategoryUpdateArgs, 'input' | 'dryRun'>
  >;
  categoryMove?: Resolver<
    ResolversTypes['WritePayload'],
    ParentType,
    ContextType,
    RequireFields<MutationCategoryMoveArgs, 'input' | 'dryRun'>
  >;
  categoriesReorder?: Resolver<
    ResolversTypes['WritePayload'],
    ParentType,
    ContextType,
    RequireFields<MutationCategoriesReorderArgs, 'input' | 'dryRun'>
  >;
  categoryDelete?: Resolver<
    ResolversTypes['WritePayload'],
    ParentType,
    ContextType,
    RequireFields<MutationCategoryDeleteArgs, 'input' | 'dryRun'>
  >;
  categoryMerge?: Resolver<
    ResolversTypes['WritePayload'],
    ParentType,
    ContextType,
    RequireFields<MutationCategoryMergeArgs, 'input' | 'dryRun'>
  >;
  categoryCountryUpdate?: Resolver<
    ResolversTypes['WritePayload'],
    ParentType,
    ContextType,
    RequireFields<MutationCategoryCountryUpdateArgs, 'input' | 'dryRun'>
  >;
  categoryPropertySet?: Resolver<
    ResolversTypes['WritePayload'],
    ParentType,
    ContextType,
    RequireFields<MutationCategoryPropertySetArgs, 'input' | 'dryRun'>
  >;
  categoryPropertyDelete?: Resolver<
    ResolversTypes['WritePayload'],
    ParentType,
    ContextType,
    RequireFields<MutationCategoryPropertyDeleteArgs, 'input' | 'dryRun'>
  >;
  categoryCustomDataSet?: Resolver<
    ResolversTypes['WritePayload'],
    ParentType,
    ContextType,
    RequireFields<MutationCategoryCustomDataSetArgs, 'input' | 'dryRun'>
  >;
  categoryCustomDataDelete?: Resolver<
    ResolversTypes['WritePayload'],
    ParentType,
    ContextType,
    RequireFields<MutationCategoryCustomDataDeleteArgs, 'input' | 'dryRun'>
  >;
  categoryFormerPathAdd?: Resolver<
    ResolversTypes['WritePayload'],
    ParentType,
    ContextType,
    RequireFields<MutationCategoryFormerPathAddArgs, 'input' | 'dryRun'>
  >;
  categoryFormerPathDelete?: Resolver<
    ResolversTypes['WritePayload'],
    ParentType,
    ContextType,
    RequireFields<MutationCategoryFormerPathDeleteArgs, 'input' | 'dryRun'>
  >;
  productSetUnlink?: Resolver<
    ResolversTypes['WritePayload'],
    ParentType,
    ContextType,
    RequireFields<MutationProductSetUnlinkArgs, 'input' | 'dryRun'>
  >;
  propertyKeyCreate?: Resolver<
    ResolversTypes['WritePayload'],
    ParentType,
    ContextType,
    RequireFields<MutationPropertyKeyCreateArgs, 'input' | 'dryRun'>
  >;
  propertyKeyUpdate?: Resolver<
    ResolversTypes['WritePayload'],
    ParentType,
    ContextType,
    RequireFields<MutationPropertyKeyUpdateArgs, 'input' | 'dryRun'>
  >;
  propertyKeyDelete?: Resolver<
    ResolversTypes['WritePayload'],
    ParentType,
    ContextType,
    RequireFields<MutationPropertyKeyDeleteArgs, 'input' | 'dryRun'>
  >;
  customDataConfigSet?: Resolver<
    ResolversTypes['WritePayload'],
    ParentType,
    ContextType,
    RequireFields<MutationCustomDataConfigSetArgs, 'input' | 'dryRun'>
  >;
  customDataConfigDelete?: Resolver<
    ResolversTypes['WritePayload'],
    ParentType,
    ContextType,
    RequireFields<MutationCustomDataConfigDeleteArgs, 'input' | 'dryRun'>
  >;
  attributeSet?: Resolver<
    ResolversTypes['WritePayload'],
    ParentType,
    ContextType,
    RequireFields<MutationAttributeSetArgs, 'input' | 'dryRun'>
  >;
  attributeDelete?: Resolver<
    ResolversTypes['WritePayload'],
    ParentType,
    ContextType,
    RequireFields<MutationAttributeDeleteArgs, 'input' | 'dryRun'>
  >;
  shopCreate?: Resolver<
    ResolversTypes['WritePayload'],
    ParentType,
    ContextType,
    RequireFields<MutationShopCreateArgs, 'input' | 'dryRun'>
  >;
  shopUpdate?: Resolver<
    ResolversTypes['WritePayload'],
    ParentType,
    ContextType,
    RequireFields<MutationShopUpdateArgs, 'input' | 'dryRun'>
  >;
  shopCountryCreate?: Resolver<
    ResolversTypes['WritePayload'],
    ParentType,
    ContextType,
    RequireFields<MutationShopCountryCreateArgs, 'input' | 'dryRun'>
  >;
  shopCountryUpdate?: Resolver<
    ResolversTypes['WritePayload'],
    ParentType,
    ContextType,
    RequireFields<MutationShopCountryUpdateArgs, 'input' | 'dryRun'>
  >;
  shopCountryCopyConfig?: Resolver<
    ResolversTypes['WritePayload'],
    ParentType,
    ContextType,
    RequireFields<MutationShopCountryCopyConfigArgs, 'input' | 'dryRun'>
  >;
  productsUpsert?: Resolver<
    ResolversTypes['WritePayload'],
    ParentType,
    ContextType,
    RequireFields<MutationProductsUpsertArgs, 'input' | 'dryRun'>
  >;
  productsDelete?: Resolver<
    ResolversTypes['WritePayload'],
    ParentType,
    ContextType,
    RequireFields<MutationProductsDeleteArgs, 'input' | 'dryRun'>
  >;
  offersUpdate?: Resolver<
    ResolversTypes['WritePayload'],
    ParentType,
    ContextType,
    RequireFields<MutationOffersUpdateArgs, 'input' | 'dryRun'>
  >;
  fileImport?: Resolver<
    ResolversTypes['FileImportPayload'],
    ParentType,
    ContextType,
    RequireFields<MutationFileImportArgs, 'input' | 'dryRun'>
  >;
  changesApply?: Resolver<
    ResolversTypes['WritePayload'],
    ParentType,
    ContextType,
    RequireFields<MutationChangesApplyArgs, 'changes' | 'dryRun'>
  >;
  revert?: Resolver<
    ResolversTypes['WritePayload'],
    ParentType,
    ContextType,
    RequireFields<MutationRevertArgs, 'revision' | 'includeProducts' | 'dryRun'>
  >;
  undo?: Resolver<
    ResolversTypes['WritePayload'],
    ParentType,
    ContextType,
    RequireFields<MutationUndoArgs, 'revision' | 'dryRun'>
  >;
  draftCreate?: Resolver<
    ResolversTypes['DraftPayload'],
    ParentType,
    ContextType,
    RequireFields<MutationDraftCreateArgs, 'name'>
  >;
  draftPublish?: Resolver<
    ResolversTypes['WritePayload'],
    ParentType,
    ContextType,
    RequireFields<MutationDraftPublishArgs, 'id' | 'dryRun'>
  >;
  draftUnschedule?: Resolver<
    ResolversTypes['DraftPayload'],
    ParentType,
    ContextType,
    RequireFields<MutationDraftUnscheduleArgs, 'id'>
  >;
  draftResolve?: Resolver<
    ResolversTypes['DraftPayload'],
    ParentType,
    ContextType,
    RequireFields<MutationDraftResolveArgs, 'id' | 'conflictIds' | 'keep'>
  >;
  draftDiscard?: Resolver<
    ResolversTypes['DraftPayload'],
    ParentType,
    ContextType,
    RequireFields<MutationDraftDiscardArgs, 'id'>
  >;
  previewTokenCreate?: Resolver<
    ResolversTypes['PreviewTokenPayload'],
    ParentType,
    ContextType,
    Partial<MutationPreviewTokenCreateArgs>
  >;
};

export type WritePayloadResolvers<
  ContextType = AdminContext,
  ParentType extends ResolversParentTypes['WritePayload'] = ResolversParentTypes['WritePayload'],
> = {
  errors?: Resolver<ReadonlyArray<ResolversTypes['WriteError']>, ParentType, ContextType>;
  warnings?: Resolver<ReadonlyArray<ResolversTypes['WriteWarning']>, ParentType, ContextType>;
  revision?: Resolver<Maybe<ResolversTypes['SafeInt']>, ParentType, ContextType>;
  category?: Resolver<Maybe<ResolversTypes['Category']>, ParentType, ContextType>;
  categories?: Resolver<ReadonlyArray<Maybe<ResolversTypes['Category']>>, ParentType, ContextType>;
  effect?: Resolver<Maybe<ResolversTypes['Effect']>, ParentType, ContextType>;
  discarded?: Resolver<ReadonlyArray<ResolversTypes['Version']>, ParentType, ContextType>;
  unknownReferenceKeys?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
};

export type WriteWarningResolvers<
  ContextType = AdminContext,
  ParentType extends ResolversParentTypes['WriteWarning'] = ResolversParentTypes['WriteWarning'],
> = {
  field?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
  message?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type WriteErrorResolvers<
  ContextType = AdminContext,
  ParentType extends ResolversParentTypes['WriteError'] = ResolversParentTypes['WriteError'],
> = {
  field?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
  code?: Resolver<ResolversTypes['WriteErrorCode'], ParentType, ContextType>;
  message?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type EffectResolvers<
  ContextType = AdminContext,
  ParentType extends ResolversParentTypes['Effect'] = ResolversParentTypes['Effect'],
> = {
  countries?: Resolver<ReadonlyArray<ResolversTypes['CountryEffect']>, ParentType, ContextType>;
  lostReferences?: Resolver<
    ReadonlyArray<ResolversTypes['LostReference']>,
    ParentType,
    ContextType
  >;
  differences?: Resolver<
    ResolversTypes['DifferencePage'],
    ParentType,
    ContextType,
    RequireFields<EffectDifferencesArgs, 'first'>
  >;
};

export type CountryEffectResolvers<
  ContextType = AdminContext,
  ParentType extends ResolversParentTypes['CountryEffect'] = ResolversParentTypes['CountryEffect'],
> = {
  shopKey?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  countryCode?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  created?: Resolver<ReadonlyArray<ResolversTypes['CategoryCountry']>, ParentType, ContextType>;
  deleted?: Resolver<ReadonlyArray<ResolversTypes['CategoryCountry']>, ParentType, ContextType>;
  activated?: Resolver<ReadonlyArray<ResolversTypes['CategoryCountry']>, ParentType, ContextType>;
  deactivated?: Resolver<ReadonlyArray<ResolversTypes['CategoryCountry']>, ParentType, ContextType>;
  timedOut?: Resolver<ReadonlyArray<ResolversTypes['CategoryCountry']>, ParentType, ContextType>;
  newTwins?: Resolver<ReadonlyArray<ResolversTypes['CategoryCountry']>, ParentType, ContextType>;
  pathChanges?: Resolver<
    ReadonlyArray<ResolversTypes['PathChange']>,
    ParentType,
    ContextType,
    Partial<CountryEffectPathChangesArgs>
  >;
  productCounts?: Resolver<
    ReadonlyArray<ResolversTypes['ProductCountChange']>,
    ParentType,
    ContextType
  >;
};

export type PathChangeResolvers<
  ContextType = AdminContext,
  ParentType extends ResolversParentTypes['PathChange'] = ResolversParentTypes['PathChange'],
> = {
  id?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  locale?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  before?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  after?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type ProductCountChangeResolvers<
  ContextType = AdminContext,
  ParentType extends ResolversParentTypes['ProductCountChange'] =
    ResolversParentTypes['ProductCountChange'],
> = {
  category?: Resolver<ResolversTypes['CategoryCountry'], ParentType, ContextType>;
  before?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  after?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type LostReferenceResolvers<
  ContextType = AdminContext,
  ParentType extends ResolversParentTypes['LostReference'] = ResolversParentTypes['LostReference'],
> = {
  productSet?: Resolver<ResolversTypes['ProductSet'], ParentType, ContextType>;
  referencedProductSetId?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type FileImportPayloadResolvers<
  ContextType = AdminContext,
  ParentType extends ResolversParentTypes['FileImportPayload'] =
    ResolversParentTypes['FileImportPayload'],
> = {
  errors?: Resolver<ReadonlyArray<ResolversTypes['WriteError']>, ParentType, ContextType>;
  revision?: Resolver<Maybe<ResolversTypes['SafeInt']>, ParentType, ContextType>;
  warnings?: Resolver<ReadonlyArray<ResolversTypes['WriteWarning']>, ParentType, ContextType>;
  notes?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
  tables?: Resolver<ReadonlyArray<ResolversTypes['FileTable']>, ParentType, ContextType>;
  categoryCounts?: Resolver<Maybe<ResolversTypes['ChangeCounts']>, ParentType, ContextType>;
  productCounts?: Resolver<Maybe<ResolversTypes['ChangeCounts']>, ParentType, ContextType>;
  tree?: Resolver<
    ReadonlyArray<ResolversTypes['CategoryCountry']>,
    ParentType,
    ContextType,
    RequireFields<FileImportPayloadTreeArgs, 'first'>
  >;
  effect?: Resolver<Maybe<ResolversTypes['Effect']>, ParentType, ContextType>;
};

export type ChangeCountsResolvers<
  ContextType = AdminContext,
  ParentType extends ResolversParentTypes['ChangeCounts'] = ResolversParentTypes['ChangeCounts'],
> = {
  created?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  changed?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  deleted?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type FileTableResolvers<
  ContextType = AdminContext,
  ParentType extends ResolversParentTypes['FileTable'] = ResolversParentTypes['FileTable'],
> = {
  kind?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  platform?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  rowCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  columns?: Resolver<ReadonlyArray<ResolversTypes['FileColumn']>, ParentType, ContextType>;
  fields?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
};

export type FileColumnResolvers<
  ContextType = AdminContext,
  ParentType extends ResolversParentTypes['FileColumn'] = ResolversParentTypes['FileColumn'],
> = {
  header?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  field?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  examples?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
};

export type FindingsResolvers<
  ContextType = AdminContext,
  ParentType extends ResolversParentTypes['Findings'] = ResolversParentTypes['Findings'],
> = {
  categoryIds?: Resolver<
    ReadonlyArray<ResolversTypes['Int']>,
    ParentType,
    ContextType,
    RequireFields<FindingsCategoryIdsArgs, 'finding'>
  >;
  strayProductCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  strayProducts?: Resolver<
    ReadonlyArray<ResolversTypes['Product']>,
    ParentType,
    ContextType,
    RequireFields<FindingsStrayProductsArgs, 'first'>
  >;
};

export type ViewerResolvers<
  ContextType = AdminContext,
  ParentType extends ResolversParentTypes['Viewer'] = ResolversParentTypes['Viewer'],
> = {
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  canWrite?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  role?: Resolver<Maybe<ResolversTypes['Role']>, ParentType, ContextType>;
};

export type VersionResolvers<
  ContextType = AdminContext,
  ParentType extends ResolversParentTypes['Version'] = ResolversParentTypes['Version'],
> = {
  revision?: Resolver<ResolversTypes['SafeInt'], ParentType, ContextType>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  author?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  summary?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  differences?: Resolver<
    ResolversTypes['DifferencePage'],
    ParentType,
    ContextType,
    RequireFields<VersionDifferencesArgs, 'first'>
  >;
};

export type DraftResolvers<
  ContextType = AdminContext,
  ParentType extends ResolversParentTypes['Draft'] = ResolversParentTypes['Draft'],
> = {
  id?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  author?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  status?: Resolver<ResolversTypes['DraftStatus'], ParentType, ContextType>;
  publishAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  revision?: Resolver<ResolversTypes['SafeInt'], ParentType, ContextType>;
  publishedRevision?: Resolver<Maybe<ResolversTypes['SafeInt']>, ParentType, ContextType>;
  differences?: Resolver<
    ResolversTypes['DifferencePage'],
    ParentType,
    ContextType,
    RequireFields<DraftDifferencesArgs, 'first'>
  >;
  effect?: Resolver<Maybe<ResolversTypes['Effect']>, ParentType, ContextType>;
  conflicts?: Resolver<ReadonlyArray<ResolversTypes['Conflict']>, ParentType, ContextType>;
};

export type DraftPageResolvers<
  ContextType = AdminContext,
  ParentType extends ResolversParentTypes['DraftPage'] = ResolversParentTypes['DraftPage'],
> = {
  nodes?: Resolver<ReadonlyArray<ResolversTypes['Draft']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
};

export type DraftPayloadResolvers<
  ContextType = AdminContext,
  ParentType extends ResolversParentTypes['DraftPayload'] = ResolversParentTypes['DraftPayload'],
> = {
  errors?: Resolver<ReadonlyArray<ResolversTypes['WriteError']>, ParentType, ContextType>;
  draft?: Resolver<Maybe<ResolversTypes['Draft']>, ParentType, ContextType>;
};

export type PreviewTokenPayloadResolvers<
  ContextType = AdminContext,
  ParentType extends ResolversParentTypes['PreviewTokenPayload'] =
    ResolversParentTypes['PreviewTokenPayload'],
> = {
  errors?: Resolver<ReadonlyArray<ResolversTypes['WriteError']>, ParentType, ContextType>;
  token?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  expiresAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
};

export type DifferenceResolvers<
  ContextType = AdminContext,
  ParentType extends ResolversParentTypes['Difference'] = ResolversParentTypes['Difference'],
> = {
  categoryId?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  categoryName?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  field?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
  before?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  after?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
};

export type DifferencePageResolvers<
  ContextType = AdminContext,
  ParentType extends ResolversParentTypes['DifferencePage'] =
    ResolversParentTypes['DifferencePage'],
> = {
  nodes?: Resolver<ReadonlyArray<ResolversTypes['Difference']>, ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
};

export type ConflictResolvers<
  ContextType = AdminContext,
  ParentType extends ResolversParentTypes['Conflict'] = ResolversParentTypes['Conflict'],
> = {
  id?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  message?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  categoryId?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  field?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
  draftValue?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  liveValue?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  canKeepDraft?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  version?: Resolver<Maybe<ResolversTypes['Version']>, ParentType, ContextType>;
};

export type VersionPageResolvers<
  ContextType = AdminContext,
  ParentType extends ResolversParentTypes['VersionPage'] = ResolversParentTypes['VersionPage'],
> = {
  nodes?: Resolver<ReadonlyArray<ResolversTypes['Version']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
};

export type CategoryPageResolvers<
  ContextType = AdminContext,
  ParentType extends ResolversParentTypes['CategoryPage'] = ResolversParentTypes['CategoryPage'],
> = {
  nodes?: Resolver<ReadonlyArray<ResolversTypes['Category']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
};

export type PageInfoResolvers<
  ContextType = AdminContext,
  ParentType extends ResolversParentTypes['PageInfo'] = ResolversParentTypes['PageInfo'],
> = {
  hasNextPage?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  endCursor?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type ShopResolvers<
  ContextType = AdminContext,
  ParentType extends ResolversParentTypes['Shop'] = ResolversParentTypes['Shop'],
> = {
  id?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  key?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  newProductDays?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  priceGroupKey?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  countries?: Resolver<ReadonlyArray<ResolversTypes['ShopCountry']>, ParentType, ContextType>;
};

export type ShopCountryResolvers<
  ContextType = AdminContext,
  ParentType extends ResolversParentTypes['ShopCountry'] = ResolversParentTypes['ShopCountry'],
> = {
  id?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  countryCode?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  defaultLanguageCode?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  supportedLanguageCodes?: Resolver<
    ReadonlyArray<ResolversTypes['String']>,
    ParentType,
    ContextType
  >;
  categoryTreeId?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  currencyCode?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  currencyDigits?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  url?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type CategoryResolvers<
  ContextType = AdminContext,
  ParentType extends ResolversParentTypes['Category'] = ResolversParentTypes['Category'],
> = {
  id?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  shopKey?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  categoryTreeId?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  parentId?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  childrenIds?: Resolver<ReadonlyArray<ResolversTypes['Int']>, ParentType, ContextType>;
  referenceKey?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  name?: Resolver<ResolversTypes['LocalizedText'], ParentType, ContextType>;
  slug?: Resolver<ResolversTypes['LocalizedText'], ParentType, ContextType>;
  description?: Resolver<ResolversTypes['LocalizedText'], ParentType, ContextType>;
  seoTitle?: Resolver<ResolversTypes['LocalizedText'], ParentType, ContextType>;
  seoDescription?: Resolver<ResolversTypes['LocalizedText'], ParentType, ContextType>;
  image?: Resolver<Maybe<ResolversTypes['Image']>, ParentType, ContextType>;
  liveFrom?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  liveUntil?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  customData?: Resolver<ResolversTypes['JSONObject'], ParentType, ContextType>;
  supportedFilterGroups?: Resolver<
    ReadonlyArray<ResolversTypes['String']>,
    ParentType,
    ContextType
  >;
  pinnedProductIds?: Resolver<ReadonlyArray<ResolversTypes['Int']>, ParentType, ContextType>;
  productSets?: Resolver<ReadonlyArray<ResolversTypes['ProductSet']>, ParentType, ContextType>;
  countries?: Resolver<ReadonlyArray<ResolversTypes['CategoryCountry']>, ParentType, ContextType>;
  country?: Resolver<
    Maybe<ResolversTypes['CategoryCountry']>,
    ParentType,
    ContextType,
    RequireFields<CategoryCountryArgs, 'countryCode'>
  >;
};

export type ImageResolvers<
  ContextType = AdminContext,
  ParentType extends ResolversParentTypes['Image'] = ResolversParentTypes['Image'],
> = {
  url?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  alt?: Resolver<Maybe<ResolversTypes['LocalizedText']>, ParentType, ContextType>;
  width?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  height?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
};

export type AttributeResolvers<
  ContextType = AdminContext,
  ParentType extends ResolversParentTypes['Attribute'] = ResolversParentTypes['Attribute'],
> = {
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  label?: Resolver<ResolversTypes['LocalizedText'], ParentType, ContextType>;
  values?: Resolver<ReadonlyArray<ResolversTypes['AttributeValue']>, ParentType, ContextType>;
};

export type AttributeValueResolvers<
  ContextType = AdminContext,
  ParentType extends ResolversParentTypes['AttributeValue'] =
    ResolversParentTypes['AttributeValue'],
> = {
  value?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  label?: Resolver<ResolversTypes['LocalizedText'], ParentType, ContextType>;
  color?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type CategoryCountryResolvers<
  ContextType = AdminContext,
  ParentType extends ResolversParentTypes['CategoryCountry'] =
    ResolversParentTypes['CategoryCountry'],
> = {
  id?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  parentId?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  category?: Resolver<ResolversTypes['Category'], ParentType, ContextType>;
  countryCode?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  isActive?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  isVisible?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  isExcludedFromSearch?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  liveFrom?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  liveUntil?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  name?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  shownName?: Resolver<
    ResolversTypes['String'],
    ParentType,
    ContextType,
    Partial<CategoryCountryShownNameArgs>
  >;
  path?: Resolver<
    ResolversTypes['String'],
    ParentType,
    ContextType,
    Partial<CategoryCountryPathArgs>
  >;
  formerPaths?: Resolver<
    ReadonlyArray<ResolversTypes['FormerPath']>,
    ParentType,
    ContextType,
    Partial<CategoryCountryFormerPathsArgs>
  >;
  properties?: Resolver<ReadonlyArray<ResolversTypes['Property']>, ParentType, ContextType>;
  customData?: Resolver<ResolversTypes['JSONObject'], ParentType, ContextType>;
  productCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  products?: Resolver<
    ReadonlyArray<ResolversTypes['Product']>,
    ParentType,
    ContextType,
    RequireFields<CategoryCountryProductsArgs, 'first'>
  >;
};

export type FormerPathResolvers<
  ContextType = AdminContext,
  ParentType extends ResolversParentTypes['FormerPath'] = ResolversParentTypes['FormerPath'],
> = {
  path?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  isRemovable?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
};

export type PropertyResolvers<
  ContextType = AdminContext,
  ParentType extends ResolversParentTypes['Property'] = ResolversParentTypes['Property'],
> = {
  key?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  value?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  inheritedFrom?: Resolver<Maybe<ResolversTypes['CategoryCountry']>, ParentType, ContextType>;
};

export type CategoryPropertyKeyResolvers<
  ContextType = AdminContext,
  ParentType extends ResolversParentTypes['CategoryPropertyKey'] =
    ResolversParentTypes['CategoryPropertyKey'],
> = {
  key?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  isInheritable?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
};

export type CustomDataConfigResolvers<
  ContextType = AdminContext,
  ParentType extends ResolversParentTypes['CustomDataConfig'] =
    ResolversParentTypes['CustomDataConfig'],
> = {
  properties?: Resolver<ReadonlyArray<ResolversTypes['CustomDataField']>, ParentType, ContextType>;
};

export type CustomDataFieldResolvers<
  ContextType = AdminContext,
  ParentType extends ResolversParentTypes['CustomDataField'] =
    ResolversParentTypes['CustomDataField'],
> = {
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  type?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  defaultValue?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  rules?: Resolver<Maybe<ResolversTypes['CustomDataRules']>, ParentType, ContextType>;
};

export type CustomDataRulesResolvers<
  ContextType = AdminContext,
  ParentType extends ResolversParentTypes['CustomDataRules'] =
    ResolversParentTypes['CustomDataRules'],
> = {
  required?: Resolver<Maybe<ResolversTypes['Boolean']>, ParentType, ContextType>;
};

export type ProductSetResolvers<
  ContextType = AdminContext,
  ParentType extends ResolversParentTypes['ProductSet'] = ResolversParentTypes['ProductSet'],
> = {
  productSetId?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  category?: Resolver<ResolversTypes['Category'], ParentType, ContextType>;
  referencedProductSetId?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  referencedBy?: Resolver<ReadonlyArray<ResolversTypes['ProductSet']>, ParentType, ContextType>;
  includeProductIds?: Resolver<ReadonlyArray<ResolversTypes['Int']>, ParentType, ContextType>;
  excludeProductIds?: Resolver<ReadonlyArray<ResolversTypes['Int']>, ParentType, ContextType>;
  isNew?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  attributes?: Resolver<
    ReadonlyArray<ResolversTypes['AttributeCondition']>,
    ParentType,
    ContextType
  >;
  prices?: Resolver<ReadonlyArray<ResolversTypes['PriceRule']>, ParentType, ContextType>;
};

export type PriceRuleResolvers<
  ContextType = AdminContext,
  ParentType extends ResolversParentTypes['PriceRule'] = ResolversParentTypes['PriceRule'],
> = {
  countryCode?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  min?: Resolver<Maybe<ResolversTypes['SafeInt']>, ParentType, ContextType>;
  max?: Resolver<Maybe<ResolversTypes['SafeInt']>, ParentType, ContextType>;
};

export type AttributeConditionResolvers<
  ContextType = AdminContext,
  ParentType extends ResolversParentTypes['AttributeCondition'] =
    ResolversParentTypes['AttributeCondition'],
> = {
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  include?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
  exclude?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
};

export type ProductResolvers<
  ContextType = AdminContext,
  ParentType extends ResolversParentTypes['Product'] = ResolversParentTypes['Product'],
> = {
  id?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  referenceKey?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType, Partial<ProductNameArgs>>;
  slug?: Resolver<Maybe<ResolversTypes['LocalizedText']>, ParentType, ContextType>;
  url?: Resolver<Maybe<ResolversTypes['LocalizedText']>, ParentType, ContextType>;
  image?: Resolver<Maybe<ResolversTypes['Image']>, ParentType, ContextType>;
  attributes?: Resolver<ReadonlyArray<ResolversTypes['ProductAttribute']>, ParentType, ContextType>;
  master?: Resolver<Maybe<ResolversTypes['ProductMaster']>, ParentType, ContextType>;
  prices?: Resolver<ReadonlyArray<ResolversTypes['Price']>, ParentType, ContextType>;
  isNew?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  isAvailable?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  firstLiveAt?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  variants?: Resolver<ReadonlyArray<ResolversTypes['ProductVariant']>, ParentType, ContextType>;
  priceIn?: Resolver<
    Maybe<ResolversTypes['Price']>,
    ParentType,
    ContextType,
    RequireFields<ProductPriceInArgs, 'countryCode'>
  >;
};

export type ProductVariantResolvers<
  ContextType = AdminContext,
  ParentType extends ResolversParentTypes['ProductVariant'] =
    ResolversParentTypes['ProductVariant'],
> = {
  referenceKey?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  image?: Resolver<Maybe<ResolversTypes['Image']>, ParentType, ContextType>;
  attributes?: Resolver<ReadonlyArray<ResolversTypes['ProductAttribute']>, ParentType, ContextType>;
  prices?: Resolver<ReadonlyArray<ResolversTypes['Price']>, ParentType, ContextType>;
  isAvailable?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
};

export type ProductMasterResolvers<
  ContextType = AdminContext,
  ParentType extends ResolversParentTypes['ProductMaster'] = ResolversParentTypes['ProductMaster'],
> = {
  referenceKey?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  attributes?: Resolver<ReadonlyArray<ResolversTypes['ProductAttribute']>, ParentType, ContextType>;
};

export type ProductAttributeResolvers<
  ContextType = AdminContext,
  ParentType extends ResolversParentTypes['ProductAttribute'] =
    ResolversParentTypes['ProductAttribute'],
> = {
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  values?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
};

export type PriceResolvers<
  ContextType = AdminContext,
  ParentType extends ResolversParentTypes['Price'] = ResolversParentTypes['Price'],
> = {
  countryCode?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  price?: Resolver<ResolversTypes['SafeInt'], ParentType, ContextType>;
  oldPrice?: Resolver<Maybe<ResolversTypes['SafeInt']>, ParentType, ContextType>;
};

export type Resolvers<ContextType = AdminContext> = {
  JSON?: GraphQLScalarType;
  JSONObject?: GraphQLScalarType;
  SafeInt?: GraphQLScalarType;
  DateTime?: GraphQLScalarType;
  LocalizedText?: GraphQLScalarType;
  ImageInput?: GraphQLScalarType;
  Query?: QueryResolvers<ContextType>;
  Mutation?: MutationResolvers<ContextType>;
  WritePayload?: WritePayloadResolvers<ContextType>;
  WriteWarning?: WriteWarningResolvers<ContextType>;
  WriteError?: WriteErrorResolvers<ContextType>;
  Effect?: EffectResolvers<ContextType>;
  CountryEffect?: CountryEffectResolvers<ContextType>;
  PathChange?: PathChangeResolvers<ContextType>;
  ProductCountChange?: ProductCountChangeResolvers<ContextType>;
  LostReference?: LostReferenceResolvers<ContextType>;
  FileImportPayload?: FileImportPayloadResolvers<ContextType>;
  ChangeCounts?: ChangeCountsResolvers<ContextType>;
  FileTable?: FileTableResolvers<ContextType>;
  FileColumn?: FileColumnResolvers<ContextType>;
  Findings?: FindingsResolvers<ContextType>;
  Viewer?: ViewerResolvers<ContextType>;
  Version?: VersionResolvers<ContextType>;
  Draft?: DraftResolvers<ContextType>;
  DraftPage?: DraftPageResolvers<ContextType>;
  DraftPayload?: DraftPayloadResolvers<ContextType>;
  PreviewTokenPayload?: PreviewTokenPayloadResolvers<ContextType>;
  Difference?: DifferenceResolvers<ContextType>;
  DifferencePage?: DifferencePageResolvers<ContextType>;
  Conflict?: ConflictResolvers<ContextType>;
  VersionPage?: VersionPageResolvers<ContextType>;
  CategoryPage?: CategoryPageResolvers<ContextType>;
  PageInfo?: PageInfoResolvers<ContextType>;
  Shop?: ShopResolvers<ContextType>;
  ShopCountry?: ShopCountryResolvers<ContextType>;
  Category?: CategoryResolvers<ContextType>;
  Image?: ImageResolvers<ContextType>;
  Attribute?: AttributeResolvers<ContextType>;
  AttributeValue?: AttributeValueResolvers<ContextType>;
  CategoryCountry?: CategoryCountryResolvers<ContextType>;
  FormerPath?: FormerPathResolvers<ContextType>;
  Property?: PropertyResolvers<ContextType>;
  CategoryPropertyKey?: CategoryPropertyKeyResolvers<ContextType>;
  CustomDataConfig?: CustomDataConfigResolvers<ContextType>;
  CustomDataField?: CustomDataFieldResolvers<ContextType>;
  CustomDataRules?: CustomDataRulesResolvers<ContextType>;
  ProductSet?: ProductSetResolvers<ContextType>;
  PriceRule?: PriceRuleResolvers<ContextType>;
  AttributeCondition?: AttributeConditionResolvers<ContextType>;
  Product?: ProductResolvers<ContextType>;
  ProductVariant?: ProductVariantResolvers<ContextType>;
  ProductMaster?: ProductMasterResolvers<ContextType>;
  ProductAttribute?: ProductAttributeResolvers<ContextType>;
  Price?: PriceResolvers<ContextType>;
};
