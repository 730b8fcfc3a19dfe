import { hash, timingSafeEqual } from 'node:crypto';
import type { IncomingHttpHeaders } from 'node:http';
import type { Actor, Role } from '../../store/roles.js';
import { type Failure, header } from '../http/exchange.js';

export interface AdminToken {
  /** What history records of the writes made with it. */
  readonly name: string;
  readonly secret: string;
  readonly role?: Role;
}

export const HOW_TO_ENABLE_ADMIN = 'Set ROOTLINE_ADMIN_TOKEN to turn it on.';

/** Who the request's token stands for, or why the request is refused. */
export type Authenticate = (headers: IncomingHttpHeaders) => Actor | Failure;

export function createAuthenticator(tokens: readonly AdminToken[]): Authenticate {
  // Digests are of one length, so comparing them takes the same time whatever was sent.
  const digest = (secret: string) => hash('sha256', secret, 'buffer');
  const known = tokens.map(({ name, secret, role }) => ({
    actor: { author: name, role },
    digest: digest(secret),
  }));
  return (headers) => {
    if (known.length === 0) {
      return {
        status: 404,
        code: 'NOT_FOUND',
        message: `The admin side is off. ${HOW_TO_ENABLE_ADMIN}`,
      };
    }
    const bearer = /^Bearer +(\S+)$/i.exec(headers.authorization ?? '')?.[1] ?? '';
    const sent = [bearer, header({ headers }, 'x-access-token')].map(digest);
    const [match] = sent.flatMap((each) =>
      known.filter((token) => timingSafeEqual(token.digest, each)),
    );
    const message = 'Send an admin token as "Authorization: Bearer …" or "X-Access-Token".';
    return match?.actor ?? { status: 401, code: 'UNAUTHENTICATED', message };
  };
}
