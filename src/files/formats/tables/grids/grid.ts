/** Only a workbook knows numbers and dates; in a text file every cell is a string. */
export type Cell = string | number | Date;

/** Every row of a sheet, the empty ones too, so that an index is a row's number less one. */
export interface Grid {
  readonly sheet?: string;
  readonly rows: readonly (readonly Cell[])[];
}

export function isBlank(cell: Cell | undefined): boolean {
  return cell === undefined || (typeof cell === 'string' && cell.trim() === '');
}

/** As a spreadsheet labels it: 0 is A, 26 is AA. */
export function columnLetters(index: number): string {
  const last = String.fromCharCode(65 + (index % 26));
  return index < 26 ? last : columnLetters(Math.floor(index / 26) - 1) + last;
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}
