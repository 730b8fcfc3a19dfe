import { randomBytes } from 'node:crypto';
import type { AdminToken } from '../server/admin/admin-tokens.js';
import { CommandError, EXIT } from './command-error.js';

const SHORTEST_SECRET = 16;

/** From the environment alone: a flag would show in the process list. No message repeats a secret. */
export function readAdminTokens({
  ROOTLINE_ADMIN_TOKEN: one,
  ROOTLINE_ADMIN_TOKENS: many,
}: NodeJS.ProcessEnv) {
  const tokens: AdminToken[] = [];
  const add = (name: string, secret: string, where: string) => {
    if (secret.length < SHORTEST_SECRET || !/^[!-~]+$/.test(secret)) {
      fail(
        `${where} must be at least ${SHORTEST_SECRET} ASCII characters, with no space. "openssl rand -hex 24" makes one.`,
      );
    }
    if (tokens.some((token) => token.secret === secret)) fail(`${where} repeats another token.`);
    tokens.push({ name, secret });
  };
  if (one) add('admin', one.trim(), 'ROOTLINE_ADMIN_TOKEN');
  for (const [index, entry] of (many ? many.split(',') : []).entries()) {
    const where = `Token ${index + 1} of ROOTLINE_ADMIN_TOKENS`;
    const [, name, secret = ''] = /^([^:]{1,64}):(.*)$/.exec(entry.trim()) ?? [];
    add(name ?? fail(`${where} must be written as name:token.`), secret, where);
  }
  return tokens;
}

export function generateAdminToken(): AdminToken {
  return { name: 'admin', secret: randomBytes(18).toString('hex') };
}

function fail(message: string): never {
  throw new CommandError(message, EXIT.badUsage);
}
