import { z } from 'zod';
import { didYouMean, type Problem, quote, under } from '../problem.js';

export type Parsed<T> =
  | { readonly ok: true; readonly value: T }
  | { readonly ok: false; readonly problems: readonly Problem[] };

/** Validates input, with a located message for each thing that is wrong. */
export function parseShape<T>(shape: z.ZodType<T>, input: unknown): Parsed<T> {
  // Zod is much faster without options, so only a failure pays for good messages.
  const quick = shape.safeParse(input);
  if (quick.success) return { ok: true, value: quick.data };
  const { issues } = shape.safeParse(input, { error: explain }).error ?? quick.error;
  return { ok: false, problems: issues.flatMap(toProblems) };
}

function describeValue(value: unknown): string {
  if (typeof value === 'string') return `the text ${quote(value)}`;
  if (typeof value === 'number' || typeof value === 'boolean') return String(value);
  if (value === null || value === undefined) return 'null';
  return Array.isArray(value) ? 'a list' : 'an object';
}

const TYPE_NAMES: Readonly<Record<string, string>> = {
  string: 'text',
  number: 'a number',
  int: 'a whole number',
  boolean: 'true or false',
  array: 'a list',
  object: 'an object',
};

const typeName = (type: string) => TYPE_NAMES[type] ?? type;

export function expected(what: string, value: unknown): string {
  return value === undefined
    ? `This field is required: give ${what}.`
    : `Expected ${what}, but found ${describeValue(value)}.`;
}

function explain(issue: z.core.$ZodRawIssue): string | undefined {
  switch (issue.code) {
    case 'invalid_type':
      return expected(typeName(issue.expected), issue.input);
    case 'invalid_union': {
      const types = issue.errors.flatMap((branch) => wrongType(branch) ?? []);
      return types.length > 0 ? expected(types.map(typeName).join(' or '), issue.input) : undefined;
    }
    case 'invalid_key':
      return `The key ${quote(String(issue.input))} is not valid here.`;
    case 'invalid_value':
      return expected(issue.values.map((value) => JSON.stringify(value)).join(' or '), issue.input);
    case 'too_small':
      if (issue.origin === 'string' || issue.origin === 'array') return 'This must not be empty.';
      return expected(`at least ${issue.minimum}`, issue.input);
    case 'too_big':
      if (issue.origin === 'array') return `This list must have at most ${issue.maximum} entries.`;
      return issue.origin === 'string'
        ? undefined
        : expected(`at most ${issue.maximum}`, issue.input);
    case 'unrecognized_keys': {
      const known = issue.inst instanceof z.ZodObject ? Object.keys(issue.inst.shape) : [];
      // One line a key; `toProblems` takes them apart again.
      return issue.keys
        .map((key) => `Unknown field ${quote(key)}.${didYouMean(key, known)}`)
        .join('\n');
    }
    default:
      return undefined;
  }
}

/** The type that a union's branch wants, when the input is not even of that type. */
function wrongType([first]: readonly z.core.$ZodIssue[]): string | undefined {
  return first?.code === 'invalid_type' && first.path.length === 0 ? first.expected : undefined;
}

function toProblems(issue: z.core.$ZodIssue): Problem[] {
  const path = issue.path.filter((step) => typeof step !== 'symbol');
  const meant = issue.code === 'invalid_union' && issue.errors.find((each) => !wrongType(each));
  if (meant) return meant.flatMap(toProblems).map((problem) => under(path, problem));
  if (issue.code !== 'unrecognized_keys')
    return [{ code: 'INVALID', path, message: issue.message }];
  const messages = issue.message.split('\n');
  return issue.keys.map((key, index) => ({
    code: 'INVALID',
    path: [...path, key],
    message: messages[index] ?? issue.message,
  }));
}
