// Writes the files that are derived from others. With --check it fails where one is out of date.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { codegen } from '@graphql-codegen/core';
import * as documentNodes from '@graphql-codegen/typed-document-node';
import * as typescript from '@graphql-codegen/typescript';
import * as operations from '@graphql-codegen/typescript-operations';
import * as resolvers from '@graphql-codegen/typescript-resolvers';
import { parse } from 'graphql';
import { format, resolveConfig } from 'prettier';
import { z } from 'zod';

async function resolverTypes(schemaFile, config) {
  const types = await codegen({
    filename: 'generated.ts',
    schema: parse(readFileSync(schemaFile, 'utf8')),
    documents: [],
    pluginMap: { typescript, resolvers },
    plugins: [{ typescript: {} }, { resolvers: {} }],
    config: {
      useTypeImports: true,
      immutableTypes: true,
      enumsAsTypes: true,
      disableDescriptions: true,
      skipTypename: true,
      maybeValue: 'T | null | undefined',
      scalars: {
        JSONObject: '../../catalog/model.js#JsonObject',
        JSON: '../../catalog/model.js#Json',
        ImageInput: 'unknown',
        LocalizedText: '../../catalog/model.js#LocalizedText',
        CountryCode: 'string',
        DateTime: 'string',
        SafeInt: 'number',
      },
      ...config,
    },
  });
  // An argument with a default can still be sent as null, which the generator's type denies.
  const honest = types.replace(/NonNullable<T\[P\]>/, 'T[P]').replaceAll(/\bany\b/g, 'unknown');
  return `// Generated from ${schemaFile} by "npm run generate".\n${honest}`;
}

async function operationTypes(schemaFile, folder) {
  const files = readdirSync(folder)
    .filter((name) => name.endsWith('.graphql'))
    .sort()
    .map((name) => `${folder}/${name}`);
  const read = (file) => parse(readFileSync(file, 'utf8'));
  const types = await codegen({
    filename: 'generated.ts',
    schema: read(schemaFile),
    documents: files.map((location) => ({ location, document: read(location) })),
    pluginMap: { typescript, operations, documentNodes },
    plugins: [{ typescript: {} }, { operations: {} }, { documentNodes: {} }],
    config: {
      useTypeImports: true,
      enumsAsTypes: true,
      disableDescriptions: true,
      skipTypename: true,
      onlyOperationTypes: true,
      documentMode: 'string',
      scalars: {
        JSONObject: 'Record<string, unknown>',
        JSON: 'unknown',
        ImageInput: 'unknown',
        LocalizedText: { input: 'Record<string, string | null>', output: 'Record<string, string>' },
        CountryCode: 'string',
        DateTime: 'string',
        SafeInt: 'number',
      },
    },
  });
  const strict = types.replaceAll(/\bany\b/g, 'unknown');
  return `// Generated from ${folder}/*.graphql by "npm run generate".\n${strict}`;
}

const OUTPUTS = {
  'examples/storefront/src/generated/operations.ts': () =>
    operationTypes('schema/storefront.graphql', 'examples/storefront/src'),
  'src/panel/api/generated/operations.ts': () =>
    operationTypes('schema/admin.graphql', 'src/panel/api'),
  'src/storefront/generated/resolvers.ts': () =>
    resolverTypes('schema/storefront.graphql', {
      contextType: '../context.js#StorefrontContext',
      mappers: {
        Category: '../context.js#CategoryInWindow',
        AttributeFacet: '../product-loaders.js#FilteredFacet',
        ProductAttribute: '../../catalog/model.js#ProductAttribute as CatalogAttribute',
        CategoryFilters: '../product-loaders.js#FacetScope',
        Product: '../shown-product.js#ShownProduct',
        ProductPage: '../shown-product.js#ShownPage',
        ProductTile: '../shown-product.js#ShownOffer',
        ProductVariant: '../shown-product.js#ShownVariant',
        Shop: '../../catalog/edition.js#Edition',
      },
    }),
  'src/admin/generated/resolvers.ts': () =>
    resolverTypes('schema/admin.graphql', {
      contextType: '../context.js#AdminContext',
      mappers: {
        Category: '../sources.js#CategorySource',
        CategoryCountry: '../sources.js#CountrySource',
        Conflict: '../context.js#ConflictSource',
        CountryEffect: '../context.js#CountryTransition',
        Draft: '../../store/tables/drafts.js#Draft as StoredDraft',
        Effect: '../../changes/effect.js#Transition',
        FileImportPayload: '../sources.js#ImportOutcome',
        Findings: '../sources.js#FindingsSource',
        Image: '../../catalog/model.js#Image as CatalogImage',
        ShopCountry: '../../catalog/model.js#ShopCountry as CatalogCountry',
        Product: '../../catalog/model.js#Product as CatalogProduct',
        ProductSet: '../sources.js#ProductSetSource',
        Version: '../../store/tables/history.js#Version as StoredVersion',
        WritePayload: '../context.js#WriteOutcome',
      },
    }),
  'schema/catalog.schema.json': async () => {
    const { documentShape } = await import('../dist/catalog/document/document.js');
    const schema = z.toJSONSchema(documentShape, { io: 'input', target: 'draft-7' });
    return JSON.stringify({ title: 'Rootline catalog, format 1', ...schema });
  },
};

for (const [filepath, generate] of Object.entries(OUTPUTS)) {
  const text = await format(await generate(), { ...(await resolveConfig(filepath)), filepath });
  if (!process.argv.includes('--check')) {
    writeFileSync(filepath, text);
  } else if (readFileSync(filepath, 'utf8') !== text) {
    console.error(`${filepath} is out of date. Run "npm run generate".`);
    process.exitCode = 1;
  }
}
