import { IGNORE, type ReadOptions } from '../../reading.js';
import type { Grid } from '../grids/grid.js';
import { LEVEL_NAMES, NUMBERED_LEVEL, type NameLists } from './likely-names.js';
import { PLATFORMS, type Platform } from './platforms.js';
import { foldHeader, isSameHeader, namesIn, RANK, wordsOf } from './vocabulary.js';
import type { Meaning, Vocabulary } from './vocabulary.js';

export interface Column<Field extends string = string> extends Meaning<Field> {
  readonly index: number;
  readonly header: string;
}

/** Whether some of a column's values suit a field. */
export type Suits<Field extends string> = Partial<Record<Field, (texts: string[]) => boolean>>;

const LEVELS = new Map(
  LEVEL_NAMES.flatMap((names, level) => namesIn(names).map((name) => [name, level] as const)),
);
const MARKS = PLATFORMS.map(({ marks }) =>
  marks.split(',').map((mark) => mark.split('+').map(foldHeader)),
);

/** Our exports have such columns for people to read. */
export const isRemark = (header: string) => header.endsWith('(not imported)');
/** Whether a `--map` means this header. To ignore a record's field is to ignore all within it. */
export const isMeant = (header: string, field: string, wanted: string) =>
  isSameHeader(wanted, header) || (field === IGNORE && header.startsWith(`${wanted}.`));
export const isMapped = ({ rank }: Meaning) => rank === RANK.mapped;
export const isGuess = ({ rank }: Meaning) => rank >= RANK.likely;

/** A grid's columns, while their meanings are being settled. */
export class Header<Field extends string = string> {
  readonly platform: Platform | undefined;
  columns: Column<Field>[];
  /** Columns whose values leave their meaning open. */
  readonly doubts: { column: Column; what: string; field: string }[] = [];

  constructor(
    readonly grid: Grid,
    vocabulary: Vocabulary<Field>,
    { map = [] }: Pick<ReadOptions, 'map'>,
    namesOn?: (platform: Platform) => NameLists<Field> | undefined,
  ) {
    const folded = grid.headers.map((header) => foldHeader(header.replace(/^g:/, '')));
    const present = new Set([...folded, ...Array.from(grid.listNames, foldHeader)]);
    this.platform = PLATFORMS.find((_, index) =>
      MARKS[index]?.some((mark) => mark.every((name) => present.has(name))),
    );
    const ignored = namesIn(this.platform?.ignored);
    const own = Object.entries<string | undefined>(
      (this.platform && namesOn?.(this.platform)) ?? {},
    ).map(([field, names]) => ({ field: field as Field, names: namesIn(names) }));

    const meaningsOf = (header: string, name: string): Meaning<Field>[] => {
      const mapped = [...map].filter((pair) => isMeant(header, ...pair));
      if (mapped.length > 0) {
        return mapped.map(([field]) => ({
          ...(field !== IGNORE && vocabulary.ofField(field)),
          rank: RANK.mapped,
        }));
      }
      const named = own.filter(({ names }) => names.includes(name));
      if (named.length > 0) {
        return named.map(({ field, names }) => ({
          field,
          rank: RANK.platform + names.indexOf(name),
        }));
      }
      if (ignored.includes(name) || isRemark(header)) return [{ rank: RANK.platform }];
      return [vocabulary.ofHeader(header) ?? { rank: 0 }];
    };
    this.columns = grid.headers.flatMap((header, index) =>
      meaningsOf(header, folded[index] ?? '').map((meaning) => ({ index, header, ...meaning })),
    );
  }

  /** Best first. */
  all(...fields: Field[]): Column<Field>[] {
    const found = this.columns.filter(({ field }) => field && fields.includes(field));
    return found.sort((a, b) => a.rank - b.rank);
  }

  first(...fields: Field[]): Column<Field> | undefined {
    return this.all(...fields)[0];
  }

  has(...fields: Field[]): boolean {
    return this.columns.some(({ field }) => field && fields.includes(field));
  }

  /** Filled columns with no meaning, which neither the user nor the platform has set aside. */
  unknown(): Column<Field>[] {
    return this.columns.filter(
      ({ field, rank, index }) => !field && rank >= 0 && !this.grid.isEmpty(index),
    );
  }

  sample({ index }: Column): string[] {
    return this.grid.sample(index);
  }

  assign(column: Column<Field>, field: Field, key?: string, rank = RANK.values): void {
    this.#replace(column, { field, key, rank });
  }

  clear(column: Column<Field>): void {
    this.#replace(column, { rank: 0 });
  }

  /**
   * Takes the meaning from columns whose values do not suit it. In a sheet, the usual headers keep
   * theirs, so that a bad cell is an error.
   */
  keepSuitable(suits: Suits<Field>, firmInRecords: readonly Field[]): void {
    if (this.grid.size === 0) return;
    for (const column of [...this.columns]) {
      const { field, rank, index } = column;
      if (!field || isMapped(column)) continue;
      const isFirm = this.grid.source === 'sheet' || firmInRecords.includes(field);
      if (isFirm && rank >= 0 && !isGuess(column)) continue;
      // An empty column of a platform can be meant, as a stock that nothing tracks.
      const isSuitable = this.grid.isEmpty(index)
        ? field === 'stockTracker'
        : (suits[field]?.(this.sample(column)) ?? true);
      if (!isSuitable) this.clear(column);
    }
    // Beside the usual header, a guessed one adds no language and no currency.
    for (const column of this.columns.filter(isGuess)) {
      const [best] = column.field ? this.all(column.field) : [];
      if (best && !isGuess(best) && best.key !== column.key) this.clear(column);
    }
  }

  /** The columns that are each one level of a tree, from the top. */
  levels(): Column<Field>[] {
    const byLevel = new Map<number, Column<Field>>();
    for (const column of this.columns.toSorted((a, b) => a.rank - b.rank)) {
      const level = column.rank < 0 ? undefined : levelOf(column.header);
      if (level === undefined || byLevel.has(level)) continue;
      const isText = this.sample(column).some((text) => /\p{L}/u.test(text));
      if (isText || this.grid.size === 0) byLevel.set(level, column);
    }
    return [...byLevel].sort(([a], [b]) => a - b).map(([, column]) => column);
  }

  #replace(column: Column<Field>, meaning: Meaning<Field>): void {
    const { index, header } = column;
    this.columns = this.columns.map((each) =>
      each === column ? { index, header, ...meaning } : each,
    );
  }
}

/** Numbered levels stand below `category`, as in `category, category 2`, and above `subcategory`. */
function levelOf(header: string): number | undefined {
  const words = wordsOf(header);
  const number = NUMBERED_LEVEL.exec(words.join(' '))?.[1];
  if (number !== undefined) return (LEVELS.get('category') ?? 0) + (Number(number) + 1) / 20;
  return LEVELS.get(words.join('').replace(/name$/, ''));
}

/** Whether at least this share of the texts pass. */
export function most(texts: readonly string[], test: (text: string) => boolean, share = 0.8) {
  return texts.length > 0 && texts.filter(test).length >= texts.length * share;
}

export function areDistinct(texts: readonly string[]): boolean {
  return new Set(texts).size === texts.length;
}
