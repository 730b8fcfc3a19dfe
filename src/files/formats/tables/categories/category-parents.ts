import { quote } from '../../../../catalog/problem.js';
import type { CategoryRow, NamePath } from '../../../../catalog/document/rows.js';
import type { RowPaths } from './category-paths.js';
import type { Column } from '../header.js';
import { idReader } from '../cells/ids.js';
import { pathKey, splitList } from '../cells/name-paths.js';
import type { Table, TableRow } from '../table.js';
import { textsOf } from '../cells/texts.js';

/** What other rows may call a row. */
export interface Identity extends Pick<CategoryRow, 'referenceKey' | 'name'> {
  readonly row: TableRow;
  readonly id?: string;
  readonly code?: string;
  /** Its name in the table's language. */
  readonly step?: string;
}

type Parent = CategoryRow['parent'];

const NO_PARENT = /^(?:0|-1?|null|none|\\N)$/i;

/** A step that is not its row's name, as in `/women/tops`, stands for that row. */
export function parentsByPath({ paths, endsIn }: RowPaths, identities: readonly Identity[]) {
  if (endsIn === 'parent') return paths.map((path): Parent => path && { path });
  const renamed = new Map<string, string>();
  paths.forEach((path, index) => {
    const step = identities[index]?.step;
    if (path && step !== undefined && step !== path.at(-1)) renamed.set(pathKey(path), step);
  });
  const inNames = (path: NamePath) =>
    renamed.size === 0
      ? path
      : path.map((step, level) => renamed.get(pathKey(path.slice(0, level + 1))) ?? step);
  return paths.map((path): Parent =>
    path?.length ? { path: inNames(path.slice(0, -1)) } : undefined,
  );
}

/** A parent that no row has is left for the catalog to know. */
export function parentsByColumn(
  table: Table,
  column: Column,
  identities: readonly Identity[],
  deepest: number,
): Parent[] {
  const readId = idReader(table, column);
  const written = new Map(identities.map((identity) => [identity, readId(identity.row)]));
  const lookups = lookupsFor(identities, [...written.values()], column.field === 'parentKey');

  const parentOf = (child: Identity, level = 0): Parent => {
    const text = written.get(child);
    if (text === undefined) return null;
    const found = lookups.map((lookup) => lookup.get(text)).find(Boolean) ?? [];
    // Women > Sale > Sale: by name, a row does not mean itself.
    const [parent, twin] = found.length > 1 ? found.filter((each) => each !== child) : found;
    if (!parent) {
      if (NO_PARENT.test(text)) return null;
      return text.includes(' > ') ? { path: splitList(text, '>').filter(Boolean) } : { id: text };
    }
    const address = addressOf(parent);
    if (twin && (address === undefined || address !== addressOf(twin))) {
      const message = `${quote(text)} may be row ${parent.row.number} or row ${twin.row.number}. Name the parent by an id, or by its path, as "A > B".`;
      table.refuse(child.row, column, message);
      return undefined;
    }
    if (address !== undefined) return { id: address };
    if (level > deepest) {
      table.refuse(child.row, column, 'The parents of this row form a cycle, or too long a line.');
      return undefined;
    }
    const above = parentOf(parent, level + 1);
    if (above === undefined || parent.step === undefined) return undefined;
    if (above === null || 'path' in above) return { path: [...(above?.path ?? []), parent.step] };
    table.refuse(
      child.row,
      column,
      `The parent in row ${parent.row.number} needs an id, or a parent that this table names.`,
    );
    return undefined;
  };
  return identities.map((identity) => parentOf(identity));
}

function addressOf({ id, referenceKey }: Identity): string | undefined {
  return id ?? referenceKey;
}

/** FileRows by id, key, code and name. What the column names most often is tried first. */
function lookupsFor(
  identities: readonly Identity[],
  written: readonly (string | undefined)[],
  prefersKeys: boolean,
) {
  const by = (wordsOf: (identity: Identity) => readonly (string | undefined)[]) => {
    const lookup = new Map<string | undefined, Identity[]>();
    for (const identity of identities) {
      for (const word of new Set(wordsOf(identity))) {
        const rows = lookup.get(word) ?? [];
        // Three are enough to tell that a word is ambiguous.
        if (word !== undefined && rows.length < 3) lookup.set(word, [...rows, identity]);
      }
    }
    return { lookup, hits: written.filter((word) => lookup.has(word)).length };
  };
  const ids = by(({ id }) => [id]);
  const keys = [by(({ referenceKey }) => [referenceKey]), by(({ code }) => [code])];
  const codes = (prefersKeys ? [...keys, ids] : [ids, ...keys]).sort((a, b) => b.hits - a.hits);
  // A number is an id, perhaps of the catalog, even where a category is called "2026".
  const names = by(({ name, id }) => textsOf(name).filter((text) => !id || !/^\d+$/.test(text)));
  return [...codes, names].map(({ lookup }) => lookup);
}
