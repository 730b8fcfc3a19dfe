import { createHash, type Hash } from 'node:crypto';
import { finishNow, type Sliced } from '../catalog/collections/sliced.js';
import { EMPTY_CATALOG } from '../catalog/document/build-catalog.js';
import type { FileData } from '../catalog/document/document.js';
import type { FileRows } from '../catalog/document/rows.js';
import type { Catalog } from '../catalog/model.js';
import type { Outcome } from '../changes/finish.js';
import { Snapshot } from '../snapshot/snapshot.js';
import { CatalogError, type Finding } from './catalog-error.js';
import { readJsonBytes } from './formats/read-bytes.js';
import type { ReadOptions } from './formats/reading.js';
import { joinPages } from './formats/scayle/admin-page.js';
import { mergeFiles } from './merge/merge-files.js';
import type { Remark } from './merge/proposal.js';
import { inLocale, readFiles, type ReadFile, type Surroundings } from './read-files.js';

export interface Loaded {
  readonly snapshot: Snapshot;
  readonly warnings: readonly Finding[];
  readonly notes: readonly Finding[];
}

/** Merges files into a snapshot, or throws a `CatalogError` with all that is wrong in them. */
export async function loadFiles(
  files: readonly string[],
  options: ReadOptions,
  onProgress?: Surroundings['onProgress'],
): Promise<Loaded> {
  const hash = createHash('sha256');
  return load(await readFiles(files, options, { hash, onProgress }), options, hash);
}

/** `loadFiles` for JSON that is in memory. */
export function loadBytes(file: string, bytes: Buffer, options: ReadOptions): Loaded {
  const read = inLocale({ ...readJsonBytes(bytes, options), file }, options.locale);
  return load([read], options, createHash('sha256').update(`\n${options.locale}\n`).update(bytes));
}

function load(files: readonly ReadFile[], options: ReadOptions, hash: Hash): Loaded {
  const { catalog, warnings, notes } = mergeReadFiles(EMPTY_CATALOG, files, options);
  // The same bytes read another way are another catalog.
  const { shop, country, currency, map = [], encoding, decimal, dateOrder } = options;
  hash.update(JSON.stringify([shop, country, currency, [...map], encoding, decimal, dateOrder]));
  return { snapshot: new Snapshot(catalog, hash.digest('hex').slice(0, 16)), warnings, notes };
}

export interface Imported extends Outcome {
  readonly warnings: readonly Finding[];
  /** What was left out, folded or assumed. */
  readonly notes: readonly Finding[];
}

/** The catalog with the files merged in, or a `CatalogError` with all that is wrong in them. */
export function mergeReadFiles(
  catalog: Catalog,
  files: readonly ReadFile[],
  options: ReadOptions,
): Imported {
  return finishNow(mergeReadFilesInSlices(catalog, files, options));
}

export function* mergeReadFilesInSlices(
  catalog: Catalog,
  files: readonly ReadFile[],
  options: ReadOptions,
): Sliced<Imported> {
  // What a file that cannot be read would have added is unknown, so later ones cannot be judged.
  const firstUnread = files.findIndex(({ data }) => !data);
  const groups = groupPages(firstUnread < 0 ? files : files.slice(0, firstUnread));
  const merged = yield* mergeFiles(catalog, groups.map(dataOf), options);

  const findings = (kind: 'errors' | 'warnings' | 'notes', ofMerge: readonly Remark[]) => [
    ...files.flatMap(({ file, [kind]: notes = [] }) => notes.map((note) => ({ file, ...note }))),
    ...ofMerge.map(({ path: [group, ...path], message }) =>
      locate(groups[Number(group)] ?? [], { path, message }),
    ),
  ];
  const errors = findings('errors', merged.problems);
  if (!merged.outcome || errors.length > 0) throw new CatalogError(errors);
  return {
    ...merged.outcome,
    warnings: findings('warnings', merged.warnings),
    notes: findings('notes', merged.notes),
  };
}

/** Pages merge as one, since a parent or a product set can stand on a later page. */
function groupPages(files: readonly ReadFile[]): ReadFile[][] {
  const groups: ReadFile[][] = [];
  for (const file of files) {
    const last = groups.at(-1);
    if (file.isPage && last?.[0]?.isPage) last.push(file);
    else groups.push([file]);
  }
  return groups;
}

function rowsOf({ data }: ReadFile): FileRows {
  return data && !('shops' in data) ? data : {};
}

function dataOf(group: readonly ReadFile[]): FileData {
  return group[0]?.isPage ? joinPages(group.map(rowsOf)) : (group[0]?.data ?? {});
}

function locate([first, ...others]: readonly ReadFile[], { path, message }: Remark): Finding {
  if (!first) return { file: '', message };
  const [list, index, ...fields] = path;
  const rowCount = rowsOf(first).categories?.length ?? 0;
  if (others.length > 0 && list === 'categories' && Number(index) >= rowCount) {
    return locate(others, { path: [list, Number(index) - rowCount, ...fields], message });
  }
  return { file: first.file, place: path.length > 0 ? first.placeOf(path) : undefined, message };
}
