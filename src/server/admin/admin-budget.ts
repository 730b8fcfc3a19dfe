import { setImmediate as nextTurn } from 'node:timers/promises';
import { defaultFieldResolver, type GraphQLSchema, isObjectType } from 'graphql';
import type { AdminContext } from '../../admin/context.js';
import { editionsOf } from '../../catalog/edition.js';
import type { Catalog, Product } from '../../catalog/model.js';
import type { CategoryFilter } from '../../catalog/tree.js';
import { Budget, bytesToShow, type Extent } from '../../snapshot/budget.js';
import { meterSchema, STOP } from '../graphql/meter.js';

export interface MeteredContext extends AdminContext {
  readonly budget: Budget;
  /** The response names of the mutations that have run. A refusal must not hide them. */
  readonly mutationsRun: string[];
}

/** A category's stored fields cost about as much as a storefront's, and so do each four editions. */
const EDITIONS_PER_CATEGORY = 4;
/** Editions add no more to a limit than this many categories would, for the heap's sake. */
const MOST_CATEGORIES_BY_EDITIONS = 50_000;

const bytesByCategories = new WeakMap<Catalog['categories'], number>();

function bytesOf({ categories }: Catalog): number {
  const bytes = bytesByCategories.get(categories) ?? bytesToShow([...categories.values()]);
  bytesByCategories.set(categories, bytes);
  return bytes;
}

export function withBudget(context: AdminContext): MeteredContext {
  // The latest, since the request's own write may have filled the catalog.
  const catalog = () => (context.draft ? context : (context.store ?? context)).snapshot.catalog;
  const extent: Extent = {
    categories() {
      const { categories, shops } = catalog();
      const editions = Math.max(1, ...shops.map((shop) => editionsOf(shop).length));
      const inEditions = categories.size * Math.ceil(editions / EDITIONS_PER_CATEGORY);
      return categories.size + Math.min(inEditions, MOST_CATEGORIES_BY_EDITIONS);
    },
    bytes: () => bytesOf(catalog()),
  };
  return { ...context, budget: new Budget(context.limits, extent), mutationsRun: [] };
}

/** What a field costs beyond what the meter sees in its arguments and its result. */
interface ExtraCost {
  readonly before: (catalog: Catalog, args: { readonly filter?: CategoryFilter | null }) => number;
  /** The most of the budget that `before` takes, so that no catalog is too large for the field. */
  readonly share?: number;
  /** Whether the result is a list of products, each of which has been decoded. */
  readonly decodes?: boolean;
}

const USUAL_SHARE = 1 / 5;
const STEPS_PER_DECODING = 8;

const fixed = (steps: number): ExtraCost => ({ before: () => steps });
const pass = (perCategory: number, perProduct = 0): ExtraCost => ({
  before: ({ categories, products }) => categories.size * perCategory + products.size * perProduct,
});

const EXTRA_COSTS: Readonly<Record<string, ExtraCost>> = {
  'Query.categories': {
    before({ categories, childIds }, { filter }) {
      const siblings = filter?.parentId == null ? undefined : (childIds.get(filter.parentId) ?? []);
      return 2 * ((filter?.ids ?? siblings)?.length ?? categories.size);
    },
  },
  'Query.productAttributes': pass(0, 1 / 4),
  'Query.productSearch': { before: ({ products }) => 1000 + products.size * 24 },
  'Query.products': { ...fixed(100), decodes: true },
  'Query.history': fixed(2000),
  'Query.draft': fixed(500),
  'Query.drafts': fixed(2000),
  // Of a large catalog, a request can afford one export.
  'Query.categoriesCsv': { before: (catalog) => bytesOf(catalog) / 12, share: 3 / 5 },
  'Query.labelsCsv': pass(1, 1 / 2),
  'Draft.differences': fixed(500),
  'Draft.conflicts': fixed(500),
  'Version.differences': fixed(200),
  'Effect.differences': fixed(200),
  'FileImportPayload.tree': pass(1),
  'Findings.categoryIds': pass(4),
  'Findings.strayProductCount': pass(2, 1 / 4),
  'Findings.strayProducts': pass(2, 1 / 4),
  'CountryEffect.newTwins': pass(1 / 8),
  'CountryEffect.timedOut': pass(1 / 8),
  'CountryEffect.productCounts': pass(1),
  'Category.countries': fixed(2),
  'Category.country': {
    before: ({ shops }) => shops.flatMap(({ countries }) => countries).length / 8,
  },
  'CategoryCountry.shownName': fixed(2),
  'CategoryCountry.path': fixed(6),
  'CategoryCountry.formerPaths': fixed(60),
  'CategoryCountry.properties': fixed(4),
  'CategoryCountry.productCount': fixed(4),
  'CategoryCountry.products': { ...fixed(160), decodes: true },
};

function stepsToDecode(products: readonly (Product | undefined)[]): number {
  const rows = products.reduce((sum, each) => sum + 1 + (each?.variants?.length ?? 0), 0);
  return rows * STEPS_PER_DECODING;
}

export function meterAdminSchema(schema: GraphQLSchema): void {
  for (const [coordinate, cost] of Object.entries(EXTRA_COSTS)) {
    const [typeName = '', fieldName = ''] = coordinate.split('.');
    const type = schema.getType(typeName);
    const field = isObjectType(type) ? type.getFields()[fieldName] : undefined;
    const resolve = field?.resolve;
    if (!resolve) throw new Error(`The admin schema has no resolver for ${coordinate}.`);
    const { before, share = USUAL_SHARE, decodes } = cost;
    field.resolve = (source, args: object, context: MeteredContext, info) => {
      const { budget, limits, snapshot } = context;
      const steps = before(snapshot.catalog, args);
      const isCheap = steps <= share * limits.steps;
      if (!budget.spendSteps(isCheap ? steps : Math.min(steps, share * budget.mostSteps)))
        throw STOP;
      const result = resolve(source, args, context, info);
      if (decodes) budget.spendSteps(stepsToDecode(result as Product[]));
      return result;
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
