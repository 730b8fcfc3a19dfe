import type { FieldPath } from '../catalog/problem.js';
import type { Refusal } from '../snapshot/budget.js';

/** One thing that is wrong with a request. The codes are those of the GraphQL routes. */
export interface Fault {
  readonly code: string;
  readonly message: string;
  /** The parameter, or the place in the body. */
  readonly path?: FieldPath;
  readonly limit?: string;
}

/** Ends a request. Each of the two APIs gives it its own wire format. */
export class RestError extends Error {
  constructor(
    readonly status: number,
    readonly faults: readonly Fault[],
    readonly headers: Readonly<Record<string, string>> = {},
  ) {
    super(faults.map(({ message }) => message).join(' '));
  }
}

export function notFound(message: string): never {
  throw new RestError(404, [{ code: 'NOT_FOUND', message }]);
}

export function overLimit(refusal: Refusal): never {
  throw new RestError(400, [{ code: 'LIMIT_EXCEEDED', ...refusal }]);
}

export function wrongMethod(method: string, allowed: readonly string[]): never {
  const allow = allowed.join(', ');
  const message = `This route takes ${allow}, not ${method}.`;
  throw new RestError(405, [{ code: 'BAD_REQUEST', message }], { allow });
}
