import type { Limits } from '../../catalog/limits.js';
import { callAdmin } from '../../rest/admin/call-admin.js';
import { ADMIN_BASE } from '../../rest/admin/operation.js';
import { RestError } from '../../rest/rest-error.js';
import type { AdminRoute } from './admin-side.js';
import {
  type Answer,
  jsonAnswer,
  NO_BODY,
  pathOf,
  type Request,
  searchOf,
} from '../http/exchange.js';
import { readJsonBody } from '../http/json-body.js';

function toAnswer({ status, faults, headers }: RestError): Answer {
  const errors = faults.map(({ code, message, path, limit }) => ({
    errorKey: code,
    message,
    context: { field: path?.length ? path.map(String) : undefined, limit },
  }));
  return jsonAnswer(status, { errors }, headers);
}

function bodyOf(request: Request, limits: Limits): unknown {
  if (request.body.length === 0) {
    const message = 'This route needs a JSON body. swagger-client takes it in its second argument.';
    throw new RestError(400, [{ code: 'BAD_REQUEST', message }]);
  }
  const read = readJsonBody(request, limits);
  if ('status' in read) throw new RestError(read.status, [read]);
  return read.body;
}

export const adminRestRoute: AdminRoute = {
  urls: [ADMIN_BASE, `${ADMIN_BASE}/*`],
  fail: (failure) => toAnswer(new RestError(failure.status, [failure])),
  async answer(request, context) {
    const { method, url } = request;
    try {
      const { status, data, revision } = await callAdmin({
        ...context,
        method,
        path: pathOf(url),
        search: searchOf(url),
        readBody: () => bodyOf(request, context.limits),
      });
      const headers = revision === undefined ? undefined : { 'x-revision': String(revision) };
      return data === undefined
        ? { status, headers: { ...headers }, body: NO_BODY }
        : jsonAnswer(status, data, headers);
    } catch (error) {
      if (error instanceof RestError) return toAnswer(error);
      throw error;
    }
  },
};
