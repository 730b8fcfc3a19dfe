// A spreadsheet runs `=1+1` and turns `3/4` into a date, and our reader trims cells. So the export
// writes such texts behind an apostrophe, and the reader takes it off again.

const FORMULA = /^[=+\-@＝＋－＠]/;
const WHOLE_NUMBER = /^(?:0|[1-9]\d{0,10})$/;
const NUMBER_OR_DATE = /^(?=.*\d)[\d\s.,:/%()+\p{Sc}-]+(?:e[+-]?\d+|[ap]m)?$/iu;
const MONTH = '(?:jan|feb|m[aä]r|apr|ma[iy]|jun|jul|aug|sep|o[ck]t|nov|de[cz])[a-z]{0,6}';
const DATE_IN_WORDS = new RegExp(
  `^(?:\\d+[ ./-]*${MONTH}[\\d ,./-]*|${MONTH}[ ./-]*\\d[\\d ,./-]*)$`,
  'i',
);
const TRUTH_VALUE = /^(?:true|false|wahr|falsch)$/i;
const FORMULA_ERROR =
  /^#(?:N\/A|NV|NAME\?|(?:REF|VALUE|DIV\/0|NUM|NULL|SPILL|BEZUG|WERT|ZAHL|ERROR)!)$/;

/** Stands for a workbook's formula that has not been worked out. */
export const NO_RESULT = '#NO RESULT';

export function isFormulaError(text: string): boolean {
  return text === NO_RESULT || FORMULA_ERROR.test(text);
}

/** What databases and scripts write for no value. */
export function isNull(text: string): boolean {
  return /^(?:null|none|nan|n\/a|\\N)$/i.test(text);
}

function needsGuard(text: string): boolean {
  return (
    /^$|^['\s]|[\s\0]$|\r/.test(text) ||
    FORMULA.test(text) ||
    (NUMBER_OR_DATE.test(text) && !WHOLE_NUMBER.test(text)) ||
    DATE_IN_WORDS.test(text) ||
    TRUTH_VALUE.test(text) ||
    isFormulaError(text)
  );
}

/** The cell that `fromCellText` reads as exactly this text. */
export function toCellText(text: string): string {
  if (!needsGuard(text)) return text;
  return /^$|['\s\0]$/.test(text) ? `'${text}'` : `'${text}`;
}

/** An apostrophe that guards nothing, as in `'90s`, belongs to the text. */
export function fromCellText(cell: string): string {
  // Fixed-width exports pad a text with NULs.
  let end = cell.length;
  while (cell[end - 1] === '\0') end--;
  const text = cell.slice(0, end).trim();
  if (text.length > 1 && text.startsWith("'")) {
    const guarded = text.slice(1, text.endsWith("'") ? -1 : undefined);
    if (needsGuard(guarded)) return guarded;
  }
  return text.includes('\r') ? text.replace(/\r+\n?/g, '\n') : text;
}
