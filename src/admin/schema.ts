import { readFileSync } from 'node:fs';
import { makeExecutableSchema } from '@graphql-tools/schema';
import type { GraphQLSchema } from 'graphql';
import { GraphQLJSON, GraphQLJSONObject, GraphQLSafeInt } from 'graphql-scalars';
import { currencyDigitsOf } from '../catalog/currency.js';
import {
  categoryCountryResolvers,
  categoryResolvers,
  productSetResolvers,
} from './category-resolvers.js';
import { versionResolvers } from './differences.js';
import {
  conflictResolvers,
  draftMutations,
  draftQueries,
  draftResolvers,
} from './draft-resolvers.js';
import { fileImportPayloadResolvers, fileMutations, fileQueries } from './file-resolvers.js';
import { findingsResolvers } from './findings.js';
import type { Resolvers } from './generated/resolvers.js';
import { mutationResolvers } from './mutation-resolvers.js';
import {
  countryEffectResolvers,
  effectResolvers,
  writePayloadResolvers,
} from './payload-resolvers.js';
import { productResolvers } from './product-resolvers.js';
import { queryResolvers } from './query-resolvers.js';

export function adminTypeDefs(): string {
  return readFileSync(new URL('../../schema/admin.graphql', import.meta.url), 'utf8');
}

const resolvers: Resolvers = {
  JSON: GraphQLJSON,
  JSONObject: GraphQLJSONObject,
  SafeInt: GraphQLSafeInt,
  Query: { ...queryResolvers, ...draftQueries, ...fileQueries },
  Mutation: { ...mutationResolvers, ...draftMutations, ...fileMutations },
  ShopCountry: { currencyDigits: currencyDigitsOf },
  Category: categoryResolvers,
  CategoryCountry: categoryCountryResolvers,
  ProductSet: productSetResolvers,
  Product: productResolvers,
  FileImportPayload: fileImportPayloadResolvers,
  Findings: findingsResolvers,
  Draft: draftResolvers,
  Conflict: conflictResolvers,
  Version: versionResolvers,
  WritePayload: writePayloadResolvers,
  Effect: effectResolvers,
  CountryEffect: countryEffectResolvers,
};

/** `LocalizedText` and `ImageInput` pass as JSON, for the change's shape to check. `DateTime` is already text. */
export function createAdminSchema(): GraphQLSchema {
  return makeExecutableSchema({ typeDefs: adminTypeDefs(), resolvers });
}
