import { z } from 'zod';
import { isDeeperThan } from '../custom-data.js';
import { MAX_ID, type Json, type JsonObject, type Locale } from '../model.js';
import { quote, type FieldPath } from '../problem.js';
import { countryMeantBy, isCountryCode, parseLocale } from '../text/locale.js';
import { isValidSlug, pathSegments } from '../text/slug.js';
import { expected } from './parse-shape.js';

export type Refuse = (message: string, path?: FieldPath) => never;

/**
 * A shape checked by a function, with its JSON Schema beside it. Zod's own records drop a key
 * named `__proto__`, and its unions cannot say which branch was meant.
 */
export function checkedBy<T>(
  jsonSchema: z.core.JSONSchema.BaseSchema,
  read: (input: unknown, refuse: Refuse) => T,
) {
  return z
    .unknown()
    .meta({ ...jsonSchema })
    .transform((input, context) =>
      read(input, (message, path = []) => {
        context.issues.push({ code: 'custom', message, input, path: [...path] });
        return z.NEVER;
      }),
    );
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

const matching = (pattern: RegExp, what: string) =>
  z.string().regex(pattern, { error: ({ input }) => expected(what, input), abort: true });

export const id = z.int().min(1).max(MAX_ID);
/** An id, or 0 for "none". */
export const idOrZero = z.int().min(0).max(MAX_ID);
export const key = z.string().min(1);
export const flag = z.boolean().nullish();
export const shopKey = matching(/^[\w-]{1,64}$/, 'a key of up to 64 letters, digits, "-" or "_"');
export const countryCode = matching(/^[A-Z]{2}$/, 'a country code such as "DE"').refine(
  isCountryCode,
  {
    error({ input }) {
      const meant = countryMeantBy(String(input));
      const hint = meant ? ` Did you mean ${quote(meant)}?` : '';
      return `No country has the ISO code ${quote(String(input))}.${hint}`;
    },
  },
);
export const currencyCode = matching(/^[A-Z]{3}$/, 'a currency code such as "EUR"');
export const color = matching(/^#(?:[\da-fA-F]{3}|[\da-fA-F]{6})$/, 'a colour such as "#1b2a4a"');
export const name = matching(/\S/, 'a name that is not blank');

/** With its offset, so that it means the same on every server. */
export const instant = z.iso.datetime({
  offset: true,
  error: ({ input }) =>
    expected('a time with an offset, such as "2027-03-01T06:00:00+01:00"', input),
});

const A_LOCALE = 'a locale such as "de_DE"';

export const locale = checkedBy({ type: 'string' }, (input, refuse) => {
  return (typeof input === 'string' && parseLocale(input)) || refuse(expected(A_LOCALE, input));
});

export const path = z
  .string()
  .refine((text) => pathSegments(text).length > 0, 'Expected a path such as "/women/shoes".');

/** Parsed as a browser would, so that no space or tab can hide a scheme such as `javascript:`. */
export function isWebUrl(text: string): boolean {
  const protocol = URL.parse(text, 'https://relative.invalid')?.protocol;
  return /\S/.test(text) && !/\p{Cc}/u.test(text) && /^https?:$/.test(protocol ?? '');
}

const urlRule: TextRule = (text) =>
  isWebUrl(text) ? undefined : expected('an http, https or relative URL', text);

export const url = z.string().refine(isWebUrl, { error: ({ input }) => urlRule(String(input)) });

type TextRule = (text: string) => string | undefined;

function localized<Gap extends null = never>(rule: TextRule, isPatch = false) {
  const jsonSchema = {
    type: isPatch ? ['string', 'null'] : 'string',
  } as z.core.JSONSchema.BaseSchema;
  return checkedBy<string | Readonly<Record<Locale, string | Gap>>>(
    { anyOf: [{ type: 'string' }, { type: 'object', additionalProperties: jsonSchema }] },
    (input, refuse) => {
      const readText = (text: unknown, at: FieldPath) => {
        if (typeof text !== 'string') return refuse(expected('text', text), at);
        const fault = rule(text);
        return fault ? refuse(fault, at) : text;
      };
      if (typeof input === 'string') return readText(input, []);
      if (!isRecord(input)) return refuse(expected('text, or an object of texts by locale', input));
      const texts: Record<Locale, string | Gap> = {};
      for (const [written, text] of Object.entries(input)) {
        const canonical = parseLocale(written);
        if (!canonical) refuse(expected(A_LOCALE, written), [written]);
        else if (canonical in texts) refuse(`The locale ${canonical} is given twice.`, [written]);
        else
          texts[canonical] = isPatch && text === null ? (text as Gap) : readText(text, [written]);
      }
      return texts;
    },
  );
}

const anyText: TextRule = () => undefined;
const nameRule: TextRule = (text) => (text.trim() ? undefined : 'A name must not be blank.');
const slugRule: TextRule = (text) =>
  isValidSlug(text)
    ? undefined
    : `${quote(text)} cannot be a slug: it must not be empty, "." or "..", or hold a space, /, \\, ?, # or %.`;

export const localizedName = localized(nameRule);
export const localizedSlug = localized(slugRule);
export const localizedText = localized(anyText);
export const localizedUrl = localized(urlRule);

/** By rule. In a patch, null removes a locale's text. */
export const LOCALIZED_SHAPES = {
  name: { shape: localizedName, patchShape: localized<null>(nameRule, true) },
  slug: { shape: localizedSlug, patchShape: localized<null>(slugRule, true) },
  text: { shape: localizedText, patchShape: localized<null>(anyText, true) },
};

/** Far above any useful `customDataNesting`; it keeps copying clear of the call stack's end. */
const DEEPEST_JSON = 500;

/** Copies, so that freezing never reaches the caller's objects. */
function readJson(input: unknown, refuse: Refuse): Json {
  if (input === undefined) return refuse(expected('a JSON value', input));
  if (isDeeperThan(input, DEEPEST_JSON)) return refuse('The data is nested too deeply.');
  const text = JSON.stringify(input, (member, value: unknown) =>
    typeof value === 'number' && !Number.isFinite(value)
      ? refuse(`The number in ${quote(member)} is too large.`)
      : value,
  );
  return JSON.parse(text) as Json;
}

export const json = checkedBy({}, readJson);
export const jsonObject = checkedBy({ type: 'object' }, (input, refuse) =>
  isRecord(input) ? (readJson(input, refuse) as JsonObject) : refuse(expected('an object', input)),
);

/** A list in which no two items have the same `field`. */
export function distinctBy<Item extends z.ZodObject>(
  field: keyof z.output<Item> & string,
  item: Item,
) {
  return z.array(item).check(({ value, issues }) => {
    const seen = new Set<unknown>();
    value.forEach((each, index) => {
      const member = each[field] ?? null;
      if (seen.has(member)) {
        const what =
          member === null ? `An entry without ${field}` : `The ${field} ${quote(String(member))}`;
        issues.push({
          code: 'custom',
          message: `${what} is given twice.`,
          input: each,
          path: [index, field],
        });
      }
      seen.add(member);
    });
  });
}
