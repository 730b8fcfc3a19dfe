import { GraphQLError } from 'graphql';
import type { Edition } from '../catalog/edition.js';
import { describeLimit, type Limits } from '../catalog/limits.js';
import { parseLocale } from '../catalog/text/locale.js';
import type { Locale, Shop } from '../catalog/model.js';
import { expected } from '../catalog/shapes/parse-shape.js';
import { type EditionRequest, selectEdition } from '../snapshot/select-edition.js';

export function badUserInput(message: string): never {
  throw new GraphQLError(message, { extensions: { code: 'BAD_USER_INPUT' } });
}

export function editionFor(shops: readonly Shop[], asked: EditionRequest): Edition {
  const edition = selectEdition(shops, asked);
  return typeof edition === 'string' ? badUserInput(edition) : edition;
}

export function readLocale(text: string): Locale {
  return parseLocale(text) ?? badUserInput(expected('a locale such as "de_DE"', text));
}

export function withinLimit(
  limits: Limits,
  limit: 'ids' | 'pageSize',
  argument: string,
  amount: number,
): number {
  if (amount < 0) badUserInput(`"${argument}" must be at least 0, but is ${amount}.`);
  if (amount <= limits[limit]) return amount;
  const message = `"${argument}" asks for ${amount}: ${describeLimit(limits, limit)}.`;
  throw new GraphQLError(message, { extensions: { code: 'LIMIT_EXCEEDED', limit } });
}

export function readCursor(after: string | null | undefined): number | undefined {
  if (after == null) return undefined;
  return /^\d{1,15}$/.test(after)
    ? Number(after)
    : badUserInput('"after" is not a cursor of this list.');
}

/** `items` goes on past the page when there is a next one. */
export function toPage<T>(items: readonly T[], first: number, keyOf: (item: T) => number) {
  const nodes = items.slice(0, first);
  const last = nodes.at(-1);
  return {
    nodes,
    pageInfo: { hasNextPage: items.length > first, endCursor: last && String(keyOf(last)) },
  };
}
