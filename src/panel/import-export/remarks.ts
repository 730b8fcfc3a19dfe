import { fieldName } from '../history/field-names.js';
import { quoted, shownSentence } from '../ui/wording.js';

/** The label of each choice under "How to read it", by the flag of `rootline import` that it is. */
export const CHOICE_LABELS = {
  locale: 'Language of the texts',
  currency: 'Currency of the prices',
  decimal: 'Decimal sign',
  'date-order': 'Order in dates',
  encoding: 'Encoding',
  replace: 'Delete what the file does not have',
};

/** The fields of `--map` that name a list of a document, and so no column. */
export const LIST_LABELS = new Map([
  ['rows', 'List to read'],
  ['children', 'List of subcategories'],
]);

const FLAG_LABELS = new Map(Object.entries(CHOICE_LABELS));
const IGNORE = 'ignore';

const QUOTED = String.raw`"(?:[^"\\]|\\.)*"`;
const MAP = String.raw`--map (?<pair>${QUOTED}|[\w./:-]+=[\w./:=-]*[\w/:=-])(?<next> (?=--map))?`;
/** With its values, as in `--decimal point or --decimal comma`. */
const FLAG = String.raw`--(?<flag>[a-z-]+)(?: \w+ or --\k<flag> \w+)?`;
/** Quoted text is the user's. It is matched so that a flag within it is not. */
const PIECE = new RegExp(`${MAP}|${QUOTED}|${FLAG}`, 'g');
const SENTENCE = new RegExp(String.raw`(?:${QUOTED}|[^.]|\.(?! ))+\.? ?`, 'g');

function meaningInWords(pair: string): string {
  const plain = pair.startsWith('"') ? (JSON.parse(pair) as string) : pair;
  const [field = '', header = ''] = plain.split(/=(.*)/s);
  const list = LIST_LABELS.get(field);
  if (list) return `${quoted(list)} below`;
  const meaning = quoted(field === IGNORE ? 'Leave out' : fieldName(field.split('.')));
  return /^(COLUMN|FIELD|NAME)$/.test(header)
    ? `the meaning ${meaning}`
    : `${meaning} for the column ${quoted(header)}`;
}

/** The list of formats is left out, and so is advice about a flag that the page has no choice for. */
function sentenceInWords(sentence: string): string {
  if (/^--map \S+ says what/.test(sentence)) return 'Say below what each column holds.';
  if (sentence.startsWith('Tried: ')) return '';
  const flags = [...sentence.matchAll(PIECE)].flatMap(({ groups }) => groups?.flag ?? []);
  if (flags.some((flag) => !FLAG_LABELS.has(flag))) return '';
  return sentence
    .replace(/\b([Gg])ive (?=--)/, (_, first) => (first === 'G' ? 'Choose ' : 'choose '))
    .replaceAll(PIECE, (piece, pair?: string, next?: string, flag?: string) => {
      if (pair) return meaningInWords(pair) + (next ? ' and ' : '');
      return flag ? `${quoted(FLAG_LABELS.get(flag) ?? flag)} below` : piece;
    })
    .replace(/^the meaning/, 'The meaning');
}

/** The readers' messages name the command's flags. Here they name the choices on the page. */
export function remarkInWords(message: string): string {
  return shownSentence(message.replaceAll(SENTENCE, sentenceInWords).trim() || message);
}
