import { quote } from '../../../../catalog/problem.js';
import type { Column } from '../columns/header.js';
import type { Table, TableRow } from '../table.js';
import { isNull } from './cell-text.js';

/** Undefined for a text that says neither yes nor no. */
export type FlagOf = (text: string) => boolean | undefined;

/** Each pattern is to match a whole text, in small letters and with spaces for `_` and `-`. */
function flagBy(yes: string, no: string, otherwise?: FlagOf): FlagOf {
  const [isYes, isNo] = [yes, no].map((words) => new RegExp(`^(?:${words})$`));
  return (text) => {
    const words = text
      .normalize('NFKC')
      .toLowerCase()
      .replace(/(?<=^\d)(?:[.,]0+)?(?:e\+0+)?$|^https?:\/\/schema\.org\//, '')
      .replace(/(?<=\p{L})[_-]/gu, ' ');
    if (isNo?.test(words)) return false;
    return isYes?.test(words) ? true : otherwise?.(text);
  };
}

export const flagOf = flagBy(
  '1|true|t|yes|y|x|on|enabled|ja|j|wahr|oui|vrai|s[iíì]|sim|vero|verdadero|waar|tak|да|так|evet|ano|ya|是|✓|✔',
  '0|false|f|no|n|off|disabled|nein|falsch|non|não|faux|falso|nee|onwaar|nie|нет|ні|hayır|ne|tidak|nao|否',
);

export const statusOf = flagBy(
  'active|aktiv|actif|activo|ativo|attivo|activa|ativa|aktif|publicado|publié|активен|publish(?:ed)?|live|online|public|visible|enable',
  'ina[ck]tive?|inactif|inactivo|inativo|inactiva|inativa|pasif|borrador|brouillon|rascunho|неактивен|draft|private|archived|unpublished|unlisted|pending|proposed|rejected|offline|deleted|trash|staging|hidden|oculto|disable',
  flagOf,
);

export const visibilityOf = flagBy(
  'visible|sichtbar|both|[ck]atalog(?:, (?:search|suche))?',
  'hidden|versteckt|none|search|suche|not visible individually|einzeln nicht sichtbar',
  flagOf,
);

/** What can be ordered counts as in stock, also if it comes later. */
export const stockOf = flagBy(
  '(?:in|low|on) ?stock.*|(?:on ?)?back ?order|pre ?order|available(?: for order| now)?|limited ?(?:stock|availability)?|(?:sofort )?(?:lieferbar|verfügbar)|auf lager|en stock|disponible|em estoque|disponível|disponibile|op voorraad|dostępny|skladem|stokta|tersedia|unlimited|(?:есть )?в наличии|есть|в наявності|под заказ|[1-9]\\d*\\+?',
  '(?:temporarily |currently )?(?:out ?of ?stock|sold ?out|unavailable)|not? (?:in stock|stock|available)|discontinued|ausverkauft|nicht (?:lieferbar|verfügbar|auf lager|vorrätig)|agotado|sin stock|rupture de stock|épuisé|esaurito|esgotado|indisponível|indisponible|no disponible|sem estoque|uitverkocht|niedostępny|vyprodáno|tükendi|stokta yok|habis|немає в наявності|нет в наличии|-\\d+',
  flagOf,
);

export function readFlag(
  table: Table,
  row: TableRow,
  column: Column | undefined,
  meaningOf = flagOf,
): boolean | undefined {
  const text = table.text(row, column);
  if (!text) return undefined;
  const flag = meaningOf(text);
  if (flag === undefined && !isNull(text)) {
    table.refuse(row, column, `Expected yes or no, but found ${quote(text)}.`);
  }
  return flag;
}

export function areFlags(meaningOf: FlagOf) {
  return (texts: readonly string[]) =>
    [...new Set(texts)].every((text) => isNull(text) || meaningOf(text) !== undefined);
}

/** A status that is 0 in every row may as well mean "normal". */
export function areStatuses(meaningOf: FlagOf) {
  return (texts: readonly string[]) =>
    areFlags(meaningOf)(texts) && texts.some((text) => text !== '0');
}

const ABOUT_AVAILABILITY =
  /\b(?:status|state|active|enabled|published|stock|instock|inventory|availab\w+|sold ?out|lager\w*|\w*bestand|verfuegbar\w*|lieferbar\w*|disponi[bv]\w+|estoque|stok|voorraad|dostepn\w+)\b|налич|наявн|остат/;
const ABOUT_ELSE =
  /\b(?:date|at|from|to|since|by|sizes?|colou?rs?|tax|sort|location|code|id|text|label|manage\w*|track\w*|policy|min\w*|max\w*|low|threshold|unit|depends|only|when|url|image)\b/;

/** In words that can mean nothing else, as "out of stock". */
export function saysSoldOut(text: string): boolean {
  return /\p{L}{4}/u.test(text) && flagOf(text) === undefined && stockOf(text) === false;
}

/** Whether a column seems to say which rows are switched off or sold out. */
export function looksLikeAvailability(words: string, texts: readonly string[]): boolean {
  const values = [...new Set(texts)];
  if (values.some(saysSoldOut)) return true;
  if (!ABOUT_AVAILABILITY.test(words) || ABOUT_ELSE.test(words)) return false;
  // One value for all rows tells none apart, unless it is a no.
  return values.length > 1 || statusOf(values[0] ?? '') === false;
}
