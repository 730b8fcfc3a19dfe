import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import type { Logger } from 'pino';
import { enterDraft } from '../../admin/draft-resolvers.js';
import type { Limits } from '../../catalog/limits.js';
import { today } from '../../snapshot/shop-view.js';
import { StoreError } from '../../store/drivers/database.js';
import { errorCode } from '../../store/error-code.js';
import type { Actor } from '../../store/roles.js';
import type { SnapshotSource } from '../../store/source.js';
import { Store } from '../../store/store.js';
import { bodyTooLarge } from '../http/body.js';
import {
  type Answer,
  type Failure,
  header,
  NO_BODY,
  type Request,
  UNEXPECTED,
} from '../http/exchange.js';
import { awaitMinRevision } from '../http/min-revision.js';
import { type MeteredContext, withBudget } from './admin-budget.js';
import type { Authenticate } from './admin-tokens.js';
import { answerOnce } from './answer-once.js';

/** A route behind the token. `addAdminRoute` gives each the same access check, limit and headers. */
export interface AdminRoute {
  /** In Fastify's syntax. */
  readonly urls: readonly string[];
  /** Whether it works inside the draft that the header `X-Draft` names. */
  readonly takesDrafts?: boolean;
  answer(request: Request, context: MeteredContext): Promise<Answer>;
  fail(failure: Failure, request: Pick<Request, 'headers'>): Answer;
  close?(): Promise<void>;
}

export interface AdminSide {
  readonly source: SnapshotSource;
  readonly authenticate: Authenticate;
  readonly limits: Limits;
  readonly logger: Logger;
}

/** Fastify's error codes for a body that is malformed or cut off. */
const BAD_BODY = /^(?:FST_ERR_CTP_|FST_ERR_ROUTE_MISSING_CONTENT|ECONNRESET$)/;

const NO_DRAFTS_HERE: Failure = {
  status: 400,
  code: 'BAD_REQUEST',
  message: 'This route works on the live catalog only. Send X-Draft to /admin/graphql.',
};

export function storeFailure({ message }: StoreError): Failure {
  return { status: 503, code: 'STORE_UNAVAILABLE', message };
}

export async function addAdminRoute(
  app: FastifyInstance,
  route: AdminRoute,
  side: AdminSide,
): Promise<void> {
  const { authenticate, limits } = side;
  await app.register((scope, _options, done) => {
    scope.decorateRequest('actor', null);
    // Before the body is read: a stranger must not make the server take in megabytes.
    scope.addHook('onRequest', (request, reply, next) => {
      const actor = authenticate(request.headers);
      if ('author' in actor) {
        request.setDecorator('actor', actor);
        next();
      } else {
        send(reply.header('www-authenticate', 'Bearer'), route.fail(actor, request));
      }
    });
    scope.removeAllContentTypeParsers();
    scope.addContentTypeParser('*', { parseAs: 'buffer' }, (_request, body, parsed) =>
      parsed(null, body),
    );
    scope.setErrorHandler((error, request, reply) =>
      send(reply, route.fail(toFailure(error, side), request)),
    );
    scope.addHook('onClose', async () => route.close?.());

    const bodyLimit = limits.adminBodyBytes;
    for (const url of route.urls) {
      scope.all<{ Body?: Buffer }>(url, { bodyLimit }, async (request, reply) => {
        send(reply, await answer(route, request, side));
        return reply;
      });
    }
    done();
  });
}

async function answer(
  route: AdminRoute,
  request: FastifyRequest<{ Body?: Buffer }>,
  { source, limits, logger }: AdminSide,
): Promise<Answer> {
  const { method, url, headers, body = NO_BODY } = request;
  const failure = await awaitMinRevision(source, headers);
  if (failure) return route.fail(failure, request);
  const live = {
    snapshot: source.snapshot,
    store: source instanceof Store ? source : undefined,
    ...request.getDecorator<Actor>('actor'),
    idempotencyKey: header(request, 'idempotency-key'),
    limits,
    day: today(),
  };
  // An empty header is refused too: a write that was meant for a draft must never go live.
  const draft = 'x-draft' in headers ? header(request, 'x-draft') : undefined;
  if (draft !== undefined && !route.takesDrafts) return route.fail(NO_DRAFTS_HERE, request);
  const context = draft === undefined ? live : await enterDraft(live, draft);
  if (typeof context === 'string')
    return route.fail({ status: 404, code: 'DRAFT_NOT_FOUND', message: context }, request);
  const sent = { method, url, headers, body };
  return answerOnce(sent, context, logger, (keyed) => route.answer(sent, withBudget(keyed)));
}

export function send(reply: FastifyReply, { status, headers, body }: Answer): void {
  void reply
    .code(status)
    .headers({ ...headers, 'cache-control': 'no-store', 'x-content-type-options': 'nosniff' })
    .send(body);
}

function toFailure(error: unknown, { limits, logger }: AdminSide): Failure {
  const code = errorCode(error) ?? '';
  if (code === 'FST_ERR_CTP_BODY_TOO_LARGE') return bodyTooLarge(limits, 'adminBodyBytes');
  if (BAD_BODY.test(code)) {
    return { status: 400, code: 'BAD_REQUEST', message: 'The body does not match its headers.' };
  }
  logger.error({ err: error }, 'An admin request failed');
  return error instanceof StoreError ? storeFailure(error) : UNEXPECTED;
}
