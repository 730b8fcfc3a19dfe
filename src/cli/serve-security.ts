import { randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { createSecureContext } from 'node:tls';
import type { Logger } from 'pino';
import { Webhook } from 'standardwebhooks';
import { didYouMean, quote } from '../catalog/problem.js';
import { fileErrorCause } from '../files/file-error.js';
import type { AdminToken } from '../server/admin/admin-tokens.js';
import { errorCode } from '../store/error-code.js';
import { ROLE_NAMES, type Role } from '../store/roles.js';
import type { SnapshotSource } from '../store/source.js';
import { Store } from '../store/store.js';
import { WebhookDispatcher } from '../webhooks/dispatcher.js';
import { badUsage, CommandError } from './command-error.js';
import type { ServeFlags } from './serve-flags.js';

export function readTls({
  tlsCert,
  tlsKey,
}: ServeFlags): { cert: Buffer; key: Buffer } | undefined {
  if (tlsCert === undefined && tlsKey === undefined) return undefined;
  if (tlsCert === undefined || tlsKey === undefined) {
    badUsage('Give both --tls-cert and --tls-key, or neither.');
  }
  const tls = { cert: readPem(tlsCert, '--tls-cert'), key: readPem(tlsKey, '--tls-key') };
  try {
    createSecureContext(tls);
  } catch (error) {
    const cause = errorCode(error)?.includes('MISMATCH')
      ? 'the key is not the certificate’s'
      : 'they must be a certificate and its unencrypted key, in PEM';
    throw new CommandError(`${tlsCert} and ${tlsKey} cannot serve HTTPS: ${cause}.`);
  }
  return tls;
}

function readPem(file: string, flag: string): Buffer {
  let cause = 'it is empty';
  try {
    const bytes = readFileSync(file);
    if (bytes.length > 0) return bytes;
  } catch (error) {
    cause = fileErrorCause(error);
  }
  throw new CommandError(`The file of ${flag} cannot be read: ${cause}.`);
}

const SHORTEST_SECRET = 16;

/** From the environment alone: a flag would show in the process list. No message repeats a secret. */
export function readAdminTokens({
  ROOTLINE_ADMIN_TOKEN: one,
  ROOTLINE_ADMIN_TOKENS: many,
}: NodeJS.ProcessEnv) {
  const tokens: AdminToken[] = [];
  const add = (name: string, secret: string, where: string) => {
    if (secret.length < SHORTEST_SECRET || !/^[!-~]+$/.test(secret)) {
      badUsage(
        `${where} must be at least ${SHORTEST_SECRET} ASCII characters, with no space. "openssl rand -hex 24" makes one.`,
      );
    }
    if (tokens.some((token) => token.secret === secret))
      badUsage(`${where} repeats another token.`);
    tokens.push({ name, secret });
  };
  if (one) add('admin', one.trim(), 'ROOTLINE_ADMIN_TOKEN');
  for (const [index, entry] of (many ? many.split(',') : []).entries()) {
    const where = `Token ${index + 1} of ROOTLINE_ADMIN_TOKENS`;
    const [, name, secret = ''] = /^([^:]{1,64}):(.*)$/.exec(entry.trim()) ?? [];
    add(name ?? badUsage(`${where} must be written as name:token.`), secret, where);
  }
  return tokens;
}

/** A mistyped name would leave its token with every right, so it stops the start. */
export function withRoles(tokens: readonly AdminToken[], list = ''): AdminToken[] {
  const roles = new Map<string, Role>();
  for (const [index, entry] of (list.trim() ? list.split(',') : []).entries()) {
    // The entry is not repeated: a token may have been put here by mistake.
    const where = `Entry ${index + 1} of ROOTLINE_ADMIN_ROLES`;
    const [, name = '', written] = /^([^:]+):(.*)$/.exec(entry.trim()) ?? [];
    const role = ROLE_NAMES.find((each) => each === written);
    if (!role)
      badUsage(`${where} must be name:role, with one of the roles ${ROLE_NAMES.join(', ')}.`);
    const names = tokens.map((token) => token.name);
    if (!names.includes(name)) badUsage(`${where} names no token.${didYouMean(name, names)}`);
    if (roles.has(name)) badUsage(`${where} gives ${quote(name)} a second role.`);
    roles.set(name, role);
  }
  return tokens.map((token) => ({ ...token, role: roles.get(token.name) }));
}

export function generateAdminToken(): AdminToken {
  return { name: 'admin', secret: randomBytes(18).toString('hex') };
}

/** At least the 24 bytes that Standard Webhooks asks for, in base64. */
const SECRET = /^(?:whsec_)?(?:[A-Za-z0-9+/]{4}){8,}(?:[A-Za-z0-9+/]{2}==|[A-Za-z0-9+/]{3}=)?$/;

/** Checks the flags at once, and returns what starts the webhooks when the store is open. */
export function prepareWebhooks(
  { webhook: urls = [], store }: ServeFlags,
  { ROOTLINE_WEBHOOK_SECRET: secret = '' }: NodeJS.ProcessEnv,
  logger: Logger,
) {
  urls.forEach((url, index) => {
    // The address is not repeated, since it often holds a secret.
    const parsed = /^https?:\/\//.test(url) && URL.canParse(url) ? new URL(url) : undefined;
    if (!parsed || parsed.username || parsed.password) {
      badUsage(
        `--webhook number ${index + 1} must be an http:// or https:// address with no user or password.`,
      );
    }
    if (store === undefined)
      badUsage('--webhook needs --store, which remembers what was delivered.');
    if (!SECRET.test(secret)) {
      badUsage(
        '--webhook needs ROOTLINE_WEBHOOK_SECRET: 24 bytes or more in base64. "openssl rand -base64 32" makes one.',
      );
    }
  });
  return async (source: SnapshotSource) => {
    if (urls.length === 0 || !(source instanceof Store)) return undefined;
    const dispatcher = new WebhookDispatcher(source, urls, new Webhook(secret), logger);
    await dispatcher.start();
    return dispatcher;
  };
}
