import type { FastifyInstance, FastifyReply } from 'fastify';
import type { GraphQLError } from 'graphql';
import type { Logger } from 'pino';
import { createAdminSchema } from '../../admin/schema.js';
import type { Limits } from '../../catalog/limits.js';
import { CREATION_ONLY, creationOnly } from '../../changes/edits/update-category.js';
import { callAdmin } from '../../rest/admin/call-admin.js';
import { openApiDocument } from '../../rest/admin/openapi.js';
import { ADMIN_BASE } from '../../rest/admin/operation.js';
import { OPENAPI_PATH } from '../../rest/admin/routes.js';
import { overLimit, RestError } from '../../rest/rest-error.js';
import { StoreError } from '../../store/drivers/database.js';
import { askApollo, createApollo } from '../graphql/apollo.js';
import { createDocumentGuard } from '../graphql/document-limits.js';
import { graphqlFailure, readGraphQLCall } from '../graphql/graphql-call.js';
import { readJsonBody } from '../http/body.js';
import {
  type Answer,
  type Failure,
  JSON_TYPE,
  jsonAnswer,
  limitFailure,
  NO_BODY,
  pathOf,
  type Request,
  searchOf,
} from '../http/exchange.js';
import { toJsonBytes } from '../http/json.js';
import { meterNullVariables } from '../graphql/null-variables.js';
import { meterAdminSchema, type MeteredContext } from './admin-budget.js';
import {
  addAdminRoute,
  type AdminRoute,
  type AdminSide,
  send,
  storeFailure,
} from './admin-side.js';

export async function addAdminRoutes(app: FastifyInstance, side: AdminSide): Promise<void> {
  await addAdminRoute(app, await createAdminGraphQLRoute(side.limits, side.logger), side);
  await addAdminRoute(app, adminRestRoute, side);
  // With no token: a client reads it to learn how to send one, and it says nothing of the catalog.
  let document: string | undefined;
  app.get(OPENAPI_PATH, (_request, reply) =>
    reply.type(JSON_TYPE).send((document ??= JSON.stringify(openApiDocument()))),
  );
}

/** Fastify refuses it before any route is known. Only the REST routes take text in their paths. */
export function refuseBadUrl(reply: FastifyReply): void {
  const message = 'The path is not valid percent-encoding.';
  send(reply, restFailure({ status: 400, code: 'BAD_REQUEST', message }));
}

const NOT_IN_UPDATE = new RegExp(
  `Field "(${CREATION_ONLY.join('|')})" is not defined by type "CategoryUpdateInput".*`,
);

function explainError(error: GraphQLError, logger: Logger): void {
  // Validation rejects these fields before a resolver could say where they belong.
  error.message = error.message.replace(NOT_IN_UPDATE, (_, field: string) => creationOnly(field));
  // A store's failure is not masked: it is a 503, which a client may retry.
  if (!(error.originalError instanceof StoreError)) return;
  logger.error({ err: error.originalError }, 'The store failed');
  const { code, status } = storeFailure(error.originalError);
  Object.assign(error.extensions, { code, http: { status } });
}

async function createAdminGraphQLRoute(limits: Limits, logger: Logger): Promise<AdminRoute> {
  const didEncounterErrors = ({ errors }: { errors: readonly GraphQLError[] }) => {
    for (const error of errors) explainError(error, logger);
    return Promise.resolve();
  };
  const plugins = [
    { requestDidStart: () => Promise.resolve({ didEncounterErrors }) },
    meterNullVariables(({ budget }: MeteredContext) => budget),
  ];
  const schema = createAdminSchema();
  meterAdminSchema(schema);
  const costOf = createDocumentGuard(schema, limits);
  const apollo = await createApollo<MeteredContext>({
    schema,
    logger,
    introspection: true,
    plugins,
  });
  return {
    urls: ['/admin/graphql'],
    takesDrafts: true,
    fail: graphqlFailure,
    close: () => apollo.stop(),
    async answer(request, context) {
      const call = readGraphQLCall(request, limits);
      if ('status' in call) return graphqlFailure(call, request);
      const { query } = call.parameters;
      const refusal = typeof query === 'string' ? costOf(query).refusal : undefined;
      if (refusal) return graphqlFailure(limitFailure(refusal), request);
      const { budget, mutationsRun } = context;
      const answer = await askApollo(apollo, request, call, context, budget);
      if (!budget.refusal) return answer;
      const ran =
        mutationsRun.length > 0 ? ` These mutations ran: ${mutationsRun.join(', ')}.` : '';
      const message = budget.refusal.message + ran;
      return graphqlFailure(limitFailure({ ...budget.refusal, message }), request);
    },
  };
}

function toAnswer({ status, faults, headers }: RestError): Answer {
  const errors = faults.map(({ code, message, path, limit }) => ({
    errorKey: code,
    message,
    context: { field: path?.length ? path.map(String) : undefined, limit },
  }));
  return jsonAnswer(status, { errors }, headers);
}

function restFailure(failure: Failure): Answer {
  return toAnswer(new RestError(failure.status, [failure], failure.headers));
}

function bodyOf(request: Request, limits: Limits): unknown {
  if (request.body.length === 0) {
    const message = 'This route needs a JSON body. swagger-client takes it in its second argument.';
    throw new RestError(400, [{ code: 'BAD_REQUEST', message }]);
  }
  const read = readJsonBody(request, limits);
  if ('status' in read) throw new RestError(read.status, [read], read.headers);
  return read.body;
}

const adminRestRoute: AdminRoute = {
  urls: [ADMIN_BASE, `${ADMIN_BASE}/*`],
  fail: restFailure,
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
      if (data === undefined) return { status, headers: { ...headers }, body: NO_BODY };
      const body = toJsonBytes(data, context.budget);
      if (context.budget.refusal) overLimit(context.budget.refusal);
      return { status, headers: { ...headers, 'content-type': JSON_TYPE }, body };
    } catch (error) {
      if (error instanceof RestError) return toAnswer(error);
      throw error;
    }
  },
};
