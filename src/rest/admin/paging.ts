import { z } from 'zod';
import type { Limits } from '../../catalog/limits.js';
import { checkedBy } from '../../catalog/shapes/values.js';
import { refusal } from '../../snapshot/budget.js';
import { isWholeNumber, wholeNumber } from '../parameters.js';
import { overLimit } from '../rest-error.js';

const DEFAULT_PAGE_SIZE = 100;

const cursor = checkedBy({ type: 'string' }, (text, refuse) =>
  isWholeNumber(String(text)) ? Number(text) : refuse('This is not a cursor of this list.'),
);

export const pageQuery = z.strictObject({
  limit: wholeNumber(1).optional().describe('100 when left out; at most the limit `pageSize`.'),
  cursor: cursor.optional().describe('The `cursor.next` of the page before.'),
});

export function pageShape(entity: z.ZodType) {
  return z.object({ entities: z.array(entity), cursor: z.object({ next: z.string().nullable() }) });
}

/** By rising id, which neither repeats nor skips an entity while others edit. */
export function toPage<Item extends { readonly id: number }>(
  items: readonly Item[],
  query: z.output<typeof pageQuery>,
  limits: Limits,
  show: (item: Item) => object = (item) => item,
) {
  const { limit = Math.min(DEFAULT_PAGE_SIZE, limits.pageSize), cursor: after = -1 } = query;
  if (limit > limits.pageSize) overLimit(refusal(limits, 'pageSize', `"limit" is ${limit}`));
  const rest = items.filter(({ id }) => id > after).sort((a, b) => a.id - b.id);
  const page = rest.slice(0, limit);
  const next = rest.length > limit ? String(page.at(-1)?.id) : null;
  return { entities: page.map(show), cursor: { next } };
}
