import iconv from 'iconv-lite';
import { z } from 'zod';
import { present } from '../catalog/collections/freeze.js';
import type { Category } from '../catalog/model.js';
import { type Problem, quote } from '../catalog/problem.js';
import { parseShape } from '../catalog/shapes/parse-shape.js';
import * as value from '../catalog/shapes/values.js';
import { allCategories, rootline } from '../catalog/tree.js';
import { affectedCountries, type Transition } from '../changes/effect.js';
import { CatalogError, type Finding } from '../files/catalog-error.js';
import { IGNORE } from '../files/formats/reading.js';
import { type Imported, mergeReadFilesInSlices } from '../files/load-files.js';
import { readUpload } from '../files/upload/read-upload.js';
import { writeCategoryCsv } from '../files/write/write-csv.js';
import { writeLabelsCsv } from '../files/write/write-labels.js';
import { writeTranslationCsv } from '../files/write/write-translations.js';
import { finishWithin } from '../store/finish-within.js';
import type { Plan } from '../store/plans.js';
import { forbiddenToWrite } from '../store/roles.js';
import { editionFor, withinLimit } from './arguments.js';
import type {
  FileImportPayloadResolvers,
  MutationResolvers,
  QueryResolvers,
} from './generated/resolvers.js';
import { NO_STORE, refusal, write } from './mutation-resolvers.js';
import { countrySource } from './sources.js';

const MOST_REMARKS = 100;
const MOST_NAME_LENGTH = 255;

const inputShape = z.object({
  name: value.name.max(MOST_NAME_LENGTH),
  base64: z.string().refine((text) => !/[^\w+/=\s-]/.test(text), 'This is not Base64.'),
  shopKey: value.shopKey.nullish(),
  countryCode: value.countryCode.nullish(),
  locale: value.locale.nullish(),
  currencyCode: value.currencyCode.nullish(),
  columns: z.array(z.object({ header: z.string(), field: z.string().nullish() })).nullish(),
  encoding: z
    .string()
    .refine((name): boolean => iconv.encodingExists(name), 'This is no known encoding.')
    .nullish(),
  decimal: z.enum(['point', 'comma']).nullish(),
  dateOrder: z.enum(['dmy', 'mdy']).nullish(),
  replace: z.boolean().nullish(),
});

const sentenceOf = ({ place, message }: Finding) => (place ? `${place}: ${message}` : message);
const locate = () => ['input'];

export const fileMutations: MutationResolvers = {
  async fileImport(_, args, context, info) {
    if (!context.store) return NO_STORE;
    // The store refuses it too, but only after the file has been read.
    const refused = forbiddenToWrite(context, context.draft?.id);
    if (refused) return refusal(refused.problems);
    const parsed = parseShape(z.object({ input: inputShape }), args);
    if (!parsed.ok) return refusal(parsed.problems, locate);

    const { name, base64, shopKey, countryCode, currencyCode, columns, ...others } =
      parsed.value.input;
    const options = {
      ...present({ ...others, shop: shopKey, country: countryCode, currency: currencyCode }),
      map: columns?.map(({ header, field }) => [field ?? IGNORE, header] as const),
      limits: context.limits,
    };
    const file = await readUpload({
      file: name,
      base64,
      options,
      shops: context.snapshot.catalog.shops,
    });

    let imported: Imported | undefined;
    const plan: Plan = async (latest) => {
      try {
        imported = await finishWithin(
          latest,
          mergeReadFilesInSlices(latest.catalog, [file], options),
        );
      } catch (error) {
        if (!(error instanceof CatalogError)) throw error;
        const problems = error.findings.map((finding): Problem => ({
          code: 'INVALID',
          path: ['input', 'base64'],
          message: sentenceOf(finding),
        }));
        return { ok: false, problems };
      }
      const { catalog: after, changedIds } = imported;
      return {
        ok: true,
        value: { catalog: after, changedIds, categoryIds: [], summary: `Imported ${quote(name)}` },
      };
    };
    const outcome = await write(plan, { args, context, info, locate });
    const sentences = (findings: readonly Finding[] = []) =>
      findings.slice(0, MOST_REMARKS).map(sentenceOf);
    return {
      ...outcome,
      shopKey: options.shop,
      countryCode: options.country,
      tables: file.tables,
      warnings: sentences(imported?.warnings).map((message) => ({
        field: ['input', 'base64'],
        message,
      })),
      notes: sentences(imported?.notes),
    };
  },
};

function countChanges({ before, after }: Transition, kind: 'categories' | 'products') {
  const counts = { created: 0, changed: 0, deleted: 0 };
  const ids =
    kind === 'products'
      ? after.products.idsChangedSince(before.products)
      : after.categories.idsChangedSince(before.categories);
  for (const id of ids) {
    const [wasThere, isThere] = [before, after].map((catalog) =>
      kind === 'products' ? catalog.products.has(id) : catalog.categories.get(id) !== undefined,
    );
    counts[wasThere ? (isThere ? 'changed' : 'deleted') : 'created']++;
  }
  return counts;
}

export const fileImportPayloadResolvers: FileImportPayloadResolvers = {
  revision: ({ written }) => written?.revision,
  effect: ({ written }) => written,
  warnings: ({ warnings }) => warnings ?? [],
  notes: ({ notes }) => notes ?? [],
  tables: ({ tables }) => tables ?? [],
  categoryCounts: ({ written }) => written && countChanges(written, 'categories'),
  productCounts: ({ written }) => written && countChanges(written, 'products'),

  tree({ written, shopKey, countryCode }, { first }, { limits }) {
    const most = withinLimit(limits, 'pageSize', 'first', first);
    const where = (written ? affectedCountries(written) : []).find(
      ({ shop, country }) =>
        shop.key === (shopKey ?? shop.key) &&
        country.countryCode === (countryCode ?? country.countryCode),
    );
    if (!written || !where) return [];
    const { before, after: catalog } = written;
    const depths = new Map<Category, number>();
    for (const id of catalog.categories.idsChangedSince(before.categories)) {
      const category = catalog.categories.get(id);
      if (category) rootline(catalog, category).forEach((each, depth) => depths.set(each, depth));
    }
    const touched = allCategories(catalog, where.shop.key).filter(
      (category) =>
        depths.has(category) && category.categoryTreeId === where.country.categoryTreeId,
    );
    const upper = new Set(
      touched.toSorted((a, b) => (depths.get(a) ?? 0) - (depths.get(b) ?? 0)).slice(0, most),
    );
    return touched
      .filter((category) => upper.has(category))
      .flatMap((category) => countrySource({ catalog, category }, where.country.countryCode) ?? []);
  },
};

export const fileQueries: QueryResolvers = {
  categoriesCsv(_, { shopKey, countryCode, locale }, { snapshot: { catalog } }) {
    const edition = editionFor(catalog.shops, {
      shopKey,
      countryCode,
      locale: locale ?? undefined,
    });
    return locale
      ? writeTranslationCsv(catalog, edition)
      : writeCategoryCsv(catalog, edition.shop, edition.country);
  },
  labelsCsv: (_, __, { snapshot }) => writeLabelsCsv(snapshot.catalog),
};
