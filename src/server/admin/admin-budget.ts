import { setImmediate as nextTurn } from 'node:timers/promises';
import { defaultFieldResolver, type GraphQLSchema, isObjectType } from 'graphql';
import type { AdminContext } from '../../admin/context.js';
import { editionsOf } from '../../catalog/edition.js';
import type { Catalog } from '../../catalog/model.js';
import { Budget, bytesToShow, type Extent } from '../../snapshot/budget.js';
import { meterSchema, STOP } from '../graphql/meter.js';

export interface MeteredContext extends AdminContext {
  readonly budget: Budget;
  /** The response names of the mutations that have run. A refusal must not hide them. */
  readonly mutationsRun: string[];
}

/** What an admin answer shows of a category in four editions is about what a storefront's does. */
const EDITIONS_PER_CATEGORY = 4;
/** Editions raise a limit no further than this many categories would, for the heap's sake. */
const MOST_CATEGORIES_BY_EDITIONS = 50_000;

const bytesByCategories = new WeakMap<Catalog['categories'], number>();

export function withBudget(context: AdminContext): MeteredContext {
  // The latest, since the request's own write may have filled the catalog.
  const catalog = () => (context.draft ? context : (context.store ?? context)).snapshot.catalog;
  const extent: Extent = {
    categories() {
      const { categories, shops } = catalog();
      const editions = Math.max(1, ...shops.map((shop) => editionsOf(shop).length));
      const inEditions = categories.size * Math.ceil(editions / EDITIONS_PER_CATEGORY);
      return Math.max(categories.size, Math.min(inEditions, MOST_CATEGORIES_BY_EDITIONS));
    },
    bytes() {
      const { categories } = catalog();
      const bytes = bytesByCategories.get(categories) ?? bytesToShow([...categories.values()]);
      bytesByCategories.set(categories, bytes);
      return bytes;
    },
  };
  return { ...context, budget: new Budget(context.limits, extent), mutationsRun: [] };
}

const passOverCategories = ({ categories }: Catalog) => categories.size;
const passOverProducts = ({ products }: Catalog) => products.size / 8;

/** The steps of the fields that work much harder than their results show. */
const EXTRA_STEPS: Readonly<Record<string, (catalog: Catalog) => number>> = {
  'Query.categories': (catalog) => passOverCategories(catalog) / 2,
  'Query.productAttributes': passOverProducts,
  'Query.productSearch': ({ products }) => 1000 + products.size * 24,
  'Query.history': () => 2000,
  'Query.draft': () => 500,
  'Query.drafts': () => 2000,
  'Draft.differences': () => 500,
  'Draft.conflicts': () => 500,
  'Version.differences': () => 200,
  'Query.categoriesCsv': (catalog) => passOverCategories(catalog) * 30,
  'Query.labelsCsv': (catalog) => passOverCategories(catalog) + passOverProducts(catalog),
  'FileImportPayload.tree': passOverCategories,
  'Effect.differences': () => 200,
  'Findings.categoryIds': (catalog) => passOverCategories(catalog) * 4,
  'Findings.strayProductCount': (catalog) =>
    passOverCategories(catalog) + passOverProducts(catalog),
  'Findings.strayProducts': (catalog) => passOverCategories(catalog) + passOverProducts(catalog),
  'CountryEffect.newTwins': (catalog) => passOverCategories(catalog) / 8,
  'CountryEffect.timedOut': (catalog) => passOverCategories(catalog) / 8,
  'CountryEffect.productCounts': passOverCategories,
  'Query.products': () => 2000,
  'Category.countries': () => 2,
  'Category.country': ({ shops }) => shops.flatMap(({ countries }) => countries).length / 8,
  'CategoryCountry.shownName': () => 2,
  'CategoryCountry.path': () => 6,
  'CategoryCountry.formerPaths': () => 20,
  'CategoryCountry.properties': () => 4,
  'CategoryCountry.productCount': () => 4,
  'CategoryCountry.products': () => 160,
};

export function meterAdminSchema(schema: GraphQLSchema): void {
  for (const [coordinate, stepsIn] of Object.entries(EXTRA_STEPS)) {
    const [typeName = '', fieldName = ''] = coordinate.split('.');
    const type = schema.getType(typeName);
    const field = isObjectType(type) ? type.getFields()[fieldName] : undefined;
    const resolve = field?.resolve;
    if (!resolve) throw new Error(`The admin schema has no resolver for ${coordinate}.`);
    field.resolve = (source, args, context: MeteredContext, info) => {
      // However large the catalog, a request can afford a few passes over it.
      const steps = Math.min(stepsIn(context.snapshot.catalog), context.limits.steps / 5);
      if (!context.budget.spendSteps(steps)) throw STOP;
      return resolve(source, args, context, info);
    };
  }
  for (const field of Object.values(schema.getMutationType()?.getFields() ?? {})) {
    const resolve = field.resolve ?? defaultFieldResolver;
    field.resolve = async (source, args, context: MeteredContext, info) => {
      // A write to SQLite never waits, so shoppers get their turn between two of them here.
      if (context.mutationsRun.length > 0) await nextTurn();
      context.mutationsRun.push(String(info.path.key));
      const payload: unknown = await resolve(source, args, context, info);
      context.budget.restartClock();
      return payload;
    };
  }
  meterSchema(schema, ({ budget }: MeteredContext) => budget);
}
