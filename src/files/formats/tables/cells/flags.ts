import { quote } from '../../../../catalog/problem.js';
import type { Column } from '../header.js';
import type { Table, TableRow } from '../table.js';

export type FlagWords = ReadonlyMap<string, boolean>;

export function flagWords(yes: readonly string[], no: readonly string[]): FlagWords {
  return new Map([
    ...yes.map((word) => [word, true] as const),
    ...no.map((word) => [word, false] as const),
  ]);
}

const COMMON_WORDS = flagWords(
  '1 true t yes y x on enabled ja j wahr oui vrai si sí sì vero verdadero waar ✓ ✔'.split(' '),
  '0 false f no n off disabled nein falsch non faux falso nee onwaar'.split(' '),
);

/** `ownWords` are those that only this column understands. */
export function readFlag(
  table: Table,
  row: TableRow,
  column: Column | undefined,
  ownWords?: FlagWords,
): boolean | undefined {
  const text = table.text(row, column);
  if (!text) return undefined;
  const word = text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/(?<=^\d)(?:[.,]0+)?(?:e\+0+)?$/, '');
  const flag = ownWords?.get(word) ?? COMMON_WORDS.get(word);
  if (flag === undefined)
    table.refuse(row, column, `Expected yes or no, but found ${quote(text)}.`);
  return flag;
}
