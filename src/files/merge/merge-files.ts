import { isDeepStrictEqual } from 'node:util';
import { mapInSlices, type Sliced } from '../../catalog/collections/sliced.js';
import { buildCatalog } from '../../catalog/document/build-catalog.js';
import type { CatalogDocument, FileData } from '../../catalog/document/document.js';
import { ROOT, type Catalog, type Counters } from '../../catalog/model.js';
import { under, type FieldPath, type Problem } from '../../catalog/problem.js';
import { EMPTY_SETTINGS, settingsOf } from '../../catalog/settings.js';
import { warnOfDoubtfulTexts } from '../../catalog/text/doubtful-text.js';
import { allCategories } from '../../catalog/tree.js';
import { applyChangesInSlices } from '../../changes/apply-changes.js';
import type { Change } from '../../changes/change.js';
import { changesProducts } from '../../changes/effect.js';
import type { Outcome } from '../../changes/finish.js';
import { Named, Proposal, treeKey, type MergeOptions, type Remark } from './proposal.js';
import { proposeDocument } from './propose-document.js';
import { proposeRows } from './propose-rows.js';
import { repeatedProduct, reviewDocument } from './review-document.js';

/** Each path starts with the index of a file, and goes on in its data. */
export interface Merged {
  /** Absent when there are problems. */
  readonly outcome?: Outcome;
  readonly problems: readonly Problem[];
  readonly warnings: readonly Remark[];
  readonly notes: readonly Remark[];
}

/**
 * Merges files into a catalog, in order, through the same changes as any edit. It is pure. Only a
 * catalog file that meets an empty catalog is taken as it is, since no change can write history.
 */
export function* mergeFiles(
  catalog: Catalog,
  files: readonly FileData[],
  options: MergeOptions,
): Sliced<Merged> {
  const applyOptions = { limits: options.limits, isImport: true };
  const named = new Named();
  const remarks = { warnings: [] as Remark[], notes: [] as Remark[] };
  const proposals: Proposal[] = [];
  let start = catalog;
  let outcome: Outcome = { catalog, changedIds: [] };

  for (const [index, file] of files.entries()) {
    const warn = (path: FieldPath, message: string) =>
      remarks.warnings.push({ path: [index, ...path], message });
    warnOfDoubtfulTexts(file, options.limits, warn);
    let data = 'shops' in file ? reviewDocument(outcome.catalog, file, options.limits, warn) : file;
    const repeat = 'shops' in data ? repeatedProduct(data) : -1;
    if (repeat >= 0)
      warn(['products', repeat, 'id'], 'An earlier product has this id. The two are merged.');
    const refused = (problems: readonly Problem[]) => ({
      ...remarks,
      problems: problems.map((problem) => under([index], problem)),
    });
    if ('shops' in data && isEmpty(outcome.catalog)) {
      const built = adopt(catalog, repeat < 0 ? data : { ...data, products: [] }, options, named);
      if (!built.ok) return refused(built.problems);
      start = built.value;
      outcome = { catalog: start, changedIds: [] };
      if (repeat < 0) continue;
      // Only a merge can join two entries of one product.
      data = { shops: [], products: data.products };
    }
    yield;
    const proposal = new Proposal(outcome.catalog, options, named);
    if ('shops' in data) yield* proposeDocument(proposal, data);
    else yield* proposeRows(proposal, data);
    if (options.replace && index === files.length - 1) yield* proposeDeletions(proposal);
    for (const kind of ['warnings', 'notes'] as const) {
      for (const { path, message } of proposal[kind])
        remarks[kind].push({ path: [index, ...path], message });
    }
    const base = withProducts(outcome.catalog, proposal.products);
    const applied = yield* applyChangesInSlices(base, proposal.changes, applyOptions);
    const located = (applied.ok ? [] : applied.problems).map(
      ({ path: [change, ...rest], ...problem }) => ({
        ...problem,
        path: [...(proposal.origins[Number(change)] ?? []), ...rest],
      }),
    );
    if (!applied.ok || proposal.problems.length > 0)
      return refused([...proposal.problems, ...located]);
    proposals.push(proposal);
    outcome = applied.value;
  }

  // As one write, so that what a later file overrides leaves no former path and no version.
  if (proposals.length > 1) {
    const changes = proposals.flatMap((proposal) => proposal.changes).filter(isEdit);
    const applied = yield* applyChangesInSlices(start, changes, applyOptions);
    if (!applied.ok) {
      return {
        ...remarks,
        problems: applied.problems.map((each) => ({ ...each, path: [files.length - 1] })),
      };
    }
    const isRestocked = changesProducts({ before: start, after: outcome.catalog });
    const { products } = isRestocked ? outcome.catalog : start;
    outcome = { ...applied.value, catalog: withProducts(applied.value.catalog, products) };
  }
  if (start !== catalog) {
    outcome = {
      ...outcome,
      changedIds: Array.from(outcome.catalog.categories.values(), ({ id }) => id),
    };
  }
  return { ...remarks, problems: [], outcome };
}

/** Products keep no past, so the result of merging the files in turn stands for them. */
const isEdit = ({ type }: Change) => type !== 'offersUpdate' && type !== 'productsDelete';

function withProducts(catalog: Catalog, products: Catalog['products']): Catalog {
  return products === catalog.products ? catalog : Object.freeze({ ...catalog, products });
}

function isEmpty(catalog: Catalog): boolean {
  return catalog.products.size === 0 && isDeepStrictEqual(settingsOf(catalog), EMPTY_SETTINGS);
}

/** An empty catalog can still have given out ids, before a revert. */
function adopt(empty: Catalog, document: CatalogDocument, options: MergeOptions, named: Named) {
  const built = buildCatalog(document, options.limits);
  if (!built.ok) return built;
  const counters = { ...built.value.counters };
  for (const kind of Object.keys(counters) as (keyof Counters)[]) {
    counters[kind] = Math.max(counters[kind], empty.counters[kind]);
  }
  if (options.replace) {
    for (const { id } of built.value.categories.values()) named.categoryIds.add(id);
    for (const { id } of built.value.products.values()) named.productIds.add(id);
  }
  return { ...built, value: Object.freeze({ ...built.value, counters: Object.freeze(counters) }) };
}

/** Only of the kinds that the files have, so a table of categories deletes no product. */
function* proposeDeletions(proposal: Proposal): Sliced<void> {
  const { catalog, named } = proposal;
  const isKept = (id: number) => id === ROOT || named.categoryIds.has(id);
  for (const category of allCategories(catalog)) {
    if (named.trees.has(treeKey(category)) && !isKept(category.id) && isKept(category.parentId)) {
      proposal.add([], { type: 'categoryDelete', id: category.id });
    }
  }
  if (named.productIds.size === 0) return;
  const ids = yield* mapInSlices(catalog.products.facts(), ({ id }) => id);
  proposal.add([], { type: 'productsDelete', ids: ids.filter((id) => !named.productIds.has(id)) });
}
