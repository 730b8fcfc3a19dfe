import { stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { EMPTY_CATALOG } from '../catalog/document/build-catalog.js';
import type { Limits } from '../catalog/limits.js';
import type { Catalog } from '../catalog/model.js';
import { quote } from '../catalog/problem.js';
import type { Parsed } from '../catalog/shapes/parse-shape.js';
import type { Transition } from '../changes/effect.js';
import { MissingStore } from '../store/drivers/database.js';
import { openStore } from '../store/open-store.js';
import { CatalogError } from './catalog-error.js';
import type { ReadOptions } from './formats/reading.js';
import { mergeReadFiles, type Imported } from './load-files.js';
import { readFiles, type ReadFile, type Surroundings } from './read-files.js';
import { writeCatalogJson } from './write/write-json.js';
import { stampOf, writeOut } from './write/write-out.js';

export interface ImportOptions extends ReadOptions {
  readonly dryRun?: boolean;
  /** Merges into this draft of the store. */
  readonly draftId?: number;
  readonly onProgress?: Surroundings['onProgress'];
  readonly onStep?: (step: 'Merging' | 'Writing') => void;
}

export interface ImportResult extends Transition, Imported {
  /** The store's revision afterwards, or the draft's. */
  readonly revision?: number;
}

const MOST_FILES_NAMED = 3;

/** Merges files into the catalog file `out`, which need not exist. */
export async function importToFile(
  names: readonly string[],
  out: string,
  options: ImportOptions,
): Promise<ImportResult> {
  const readAs = stampOf(out);
  const before = await catalogIn(out, options.limits);
  const result = merge(before, await read(names, before, options), options);
  if (!options.dryRun && result.after !== before) {
    options.onStep?.('Writing');
    await writeOut(out, writeCatalogJson(result.after), readAs);
  }
  return result;
}

/** Merges files into a store, as one version. */
export async function importToStore(
  names: readonly string[],
  location: string,
  options: ImportOptions,
): Promise<ImportResult> {
  const { limits, dryRun, draftId } = options;
  // How much history to keep is the server's setting, so an import drops none.
  const settings = { limits, keepVersions: Number.MAX_SAFE_INTEGER };
  let store = await openStore(location, { ...settings, mustExist: true, isReadOnly: dryRun }).catch(
    (error: unknown) => unlessMissing(error, draftId),
  );
  try {
    // Read and checked first, so that no write waits for it and a bad file creates no store.
    const before = store ? orThrow(await store.drafts.baseFor(draftId)) : EMPTY_CATALOG;
    const files = await read(names, before, options);
    let result = merge(before, files, options);
    // A draft has rules of its own, which a dry run is to meet too.
    if (dryRun && draftId === undefined) return result;

    options.onStep?.('Writing');
    store ??= await openStore(location, settings);
    const isNew = before === EMPTY_CATALOG && store.snapshot.revision === 0;
    const expected = isNew ? store.snapshot.catalog : before;
    const written = await store.write(
      ({ catalog }) => {
        if (catalog !== expected) result = merge(catalog, files, options);
        const { changedIds, after } = result;
        const planned = { changedIds, categoryIds: [], summary: summaryOf(files) };
        return {
          ok: true,
          value: { ...planned, catalog: after === result.before ? catalog : after },
        };
      },
      { author: 'rootline import', role: undefined, draftId, dryRun },
    );
    return { ...result, revision: orThrow(written).revision };
  } finally {
    await store?.close();
  }
}

/** An import creates a store, but no draft. */
function unlessMissing(error: unknown, draftId?: number): undefined {
  if (!(error instanceof MissingStore) || draftId !== undefined) throw error;
}

function orThrow<T>(result: Parsed<T>): T {
  if (result.ok) return result.value;
  throw new CatalogError(result.problems.map(({ message }) => ({ file: 'The store', message })));
}

function read(names: readonly string[], { shops }: Catalog, options: ImportOptions) {
  return readFiles(names, options, { shops, onProgress: options.onProgress });
}

function merge(before: Catalog, files: readonly ReadFile[], options: ImportOptions): ImportResult {
  options.onStep?.('Merging');
  const imported = mergeReadFiles(before, files, options);
  return { ...imported, before, after: imported.catalog };
}

async function catalogIn(file: string, limits: Limits): Promise<Catalog> {
  const existing = await stat(file).catch(() => undefined);
  if (!existing?.isFile() || existing.size === 0) return EMPTY_CATALOG;
  const files = await readFiles([file], { limits });
  if (files.some(({ data }) => data && !('shops' in data))) {
    const message = 'This is no catalog file, so it is not overwritten. Choose another with --out.';
    throw new CatalogError([{ file, message }]);
  }
  return mergeReadFiles(EMPTY_CATALOG, files, { limits }).catalog;
}

function summaryOf(files: readonly ReadFile[]): string {
  const named = files.slice(0, MOST_FILES_NAMED).map(({ file }) => quote(basename(file)));
  const others = files.length - named.length;
  return `Imported ${named.join(', ')}${others > 0 ? ` and ${others} more` : ''}`;
}
