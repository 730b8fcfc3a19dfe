import { z } from 'zod';
import { parseShape } from '../../catalog/shapes/parse-shape.js';
import { firstProblems, type Problem, type ProblemCode } from '../../catalog/problem.js';
import type { Budget } from '../../snapshot/budget.js';
import type { Snapshot } from '../../snapshot/snapshot.js';
import { changesPlan, type Plan } from '../../store/plans.js';
import { forbidden, type Actor } from '../../store/roles.js';
import type { Store } from '../../store/store.js';
import type { AnswerSlot } from '../../store/tables/receipts.js';
import { NEEDS_STORE } from '../../store/write.js';
import { parseParameters, readQuery } from '../parameters.js';
import { RestError } from '../rest-error.js';
import { type Address, statusOf, type Write } from './operation.js';
import { findOperation } from './routes.js';

export interface AdminCall extends Actor {
  readonly method: string;
  readonly path: string;
  readonly search: string;
  /** Called only for an operation that takes a body. */
  readonly readBody: () => unknown;
  readonly snapshot: Snapshot;
  readonly store?: Store;
  readonly idempotencyKey?: string;
  readonly answerSlot?: AnswerSlot;
  readonly budget: Budget;
}

export interface AdminResult {
  readonly status: number;
  /** Undefined with status 204. */
  readonly data: unknown;
  /** After a write. */
  readonly revision?: number;
}

const NO_QUERY = z.strictObject({});
const CONFLICTS: readonly ProblemCode[] = ['ALREADY_EXISTS', 'IN_USE', 'CYCLE', 'SLUG_TAKEN'];

/** Answers a call of SCAYLE's Admin API, or throws a `RestError`. */
export async function callAdmin(call: AdminCall): Promise<AdminResult> {
  const { operation, address } = findOperation(call.method, call.path);
  const queryShape = operation.method === 'GET' ? operation.query : undefined;
  const query = parseParameters(queryShape ?? NO_QUERY, readQuery(call.search));
  if (operation.method !== 'GET') return write(operation, address, call);
  const place = { ...address, catalog: call.snapshot.catalog };
  return { status: statusOf(operation), data: operation.show(place, query, call.budget) };
}

async function write(operation: Write, address: Address, call: AdminCall): Promise<AdminResult> {
  const { store, author, role, idempotencyKey: key, answerSlot: slot } = call;
  // Every write here is an edit of the live catalog.
  const refused = forbidden(call, 'publish');
  if (refused) throw new RestError(403, refused.problems);
  const sent = operation.body && call.readBody();
  const parsed = parseShape(operation.body ?? z.undefined(), sent);
  if (!parsed.ok) throw new RestError(400, firstProblems(parsed.problems));
  if (!store) throw new RestError(409, [{ code: 'NO_STORE', message: NEEDS_STORE }]);

  let addressError: RestError | undefined;
  // The URL is looked up within the write: a replica may lag, and a repeated DELETE finds nothing.
  const plan: Plan = (latest) => {
    try {
      const change = operation.change({ ...address, catalog: latest.catalog }, parsed.value);
      return changesPlan([change])(latest);
    } catch (error) {
      if (!(error instanceof RestError)) throw error;
      // Thrown later: an error inside the transaction makes the store drop its connection.
      addressError = error;
      return { ok: false, problems: [] };
    }
  };
  const request = JSON.stringify([operation.name, address, sent]);
  const result = await store.write(plan, {
    author,
    role,
    // No alias of a GraphQL mutation has a colon, so the two APIs' keys cannot collide.
    idempotency: key ? { key, writes: request, step: 'rest:', request, slot } : undefined,
  });
  if (!result.ok) throw addressError ?? toRestError(operation, result.problems);
  const { after: catalog, revision } = result.value;
  const data = operation.show?.({ ...address, catalog }, parsed.value, result.value);
  return { status: statusOf(operation), data, revision };
}

function toRestError({ body, bodyPaths = {} }: Write, problems: readonly Problem[]): RestError {
  const has = (codes: readonly ProblemCode[]) => problems.some(({ code }) => codes.includes(code));
  // 404 is for what the URL names. An unknown id in a body makes a bad request.
  const status = has(CONFLICTS) ? 409 : !body && has(['NOT_FOUND']) ? 404 : 400;
  const faults = firstProblems(problems).map(({ code, message, path }) => {
    if (typeof path[0] !== 'number') return { code, message, path };
    const [, field, ...rest] = path;
    const inBody = body && field !== undefined ? [...(bodyPaths[field] ?? [field]), ...rest] : [];
    return { code, message, path: inBody };
  });
  return new RestError(status, faults);
}
