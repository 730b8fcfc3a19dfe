import type { z } from 'zod';
import { expected, parseShape } from '../catalog/shapes/parse-shape.js';
import { didYouMean, firstProblems, quote } from '../catalog/problem.js';
import { checkedBy, type Refuse } from '../catalog/shapes/values.js';
import { RestError } from './rest-error.js';

// Zod shapes that parse a URL's text, and tell the OpenAPI document the type that it stands for.

const DIGITS = /^\d{1,15}$/;

export function isWholeNumber(text: string): boolean {
  return DIGITS.test(text);
}

export function wholeNumber(minimum = 0) {
  const what = minimum > 0 ? `a whole number of at least ${minimum}` : 'a whole number';
  return checkedBy({ type: 'integer', minimum }, (text, refuse) =>
    isWholeNumber(String(text)) && Number(text) >= minimum
      ? Number(text)
      : refuse(expected(what, text)),
  );
}

export const trueOrFalse = checkedBy({ type: 'boolean' }, (text, refuse) => {
  const word = String(text).toLowerCase();
  if (word === 'true' || word === '1') return true;
  return word === 'false' || word === '0' ? false : refuse(expected('true or false', text));
});

export function listOf<Item>(read: (item: string, refuse: Refuse) => Item) {
  return checkedBy({ type: 'string' }, (text, refuse) =>
    String(text)
      .split(',')
      .map((item) => item.trim())
      .filter(Boolean)
      .map((item) => read(item, refuse)),
  );
}

export const idList = listOf((item, refuse) =>
  isWholeNumber(item) ? Number(item) : refuse(expected('an id', item)),
);

export function choiceList<const Choice extends string>(choices: readonly Choice[]) {
  return listOf(
    (item, refuse) =>
      choices.find((choice) => choice === item) ?? refuse(unknownChoice(item, choices)),
  );
}

export function unknownChoice(item: string, choices: readonly string[]): string {
  return `${quote(item)} is not one of ${choices.join(', ')}.${didYouMean(item, choices)}`;
}

function fault(name: string, message: string) {
  return { code: 'BAD_USER_INPUT', path: [name], message: `Parameter ${quote(name)}: ${message}` };
}

export function badParameter(name: string, message: string): never {
  throw new RestError(400, [fault(name, message)]);
}

/** A repeated name is refused: one of its values would be lost. */
export function distinctParameters(entries: Iterable<readonly [string, string]>) {
  const query = new Map<string, string>();
  for (const [name, text] of entries) {
    if (query.has(name)) badParameter(name, 'It is given twice. Separate a list with commas.');
    query.set(name, text);
  }
  return Object.fromEntries(query);
}

export const readQuery = (search: string) => distinctParameters(new URLSearchParams(search));

export function parseParameters<T>(shape: z.ZodType<T>, texts: Record<string, string>): T {
  const parsed = parseShape(shape, texts);
  if (parsed.ok) return parsed.value;
  throw new RestError(
    400,
    firstProblems(parsed.problems).map(({ path, message }) => fault(String(path[0]), message)),
  );
}

export function parseParameter<T>(shape: z.ZodType<T>, name: string, text: string): T {
  const parsed = parseShape(shape, text);
  return parsed.ok ? parsed.value : badParameter(name, parsed.problems[0]?.message ?? '');
}

export function decodeSegment(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    return segment;
  }
}
