import { readFileSync } from 'node:fs';
import { createSecureContext } from 'node:tls';
import { fileErrorCause } from '../files/file-error.js';
import { errorCode } from '../store/error-code.js';
import { CommandError, EXIT } from './command-error.js';
import type { ServeFlags } from './serve-flags.js';

export function readTls({
  tlsCert,
  tlsKey,
}: ServeFlags): { cert: Buffer; key: Buffer } | undefined {
  if (tlsCert === undefined && tlsKey === undefined) return undefined;
  if (tlsCert === undefined || tlsKey === undefined) {
    throw new CommandError('Give both --tls-cert and --tls-key, or neither.', EXIT.badUsage);
  }
  const tls = { cert: read(tlsCert, '--tls-cert'), key: read(tlsKey, '--tls-key') };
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

function read(file: string, flag: string): Buffer {
  let cause = 'it is empty';
  try {
    const bytes = readFileSync(file);
    if (bytes.length > 0) return bytes;
  } catch (error) {
    cause = fileErrorCause(error);
  }
  throw new CommandError(`The file of ${flag} cannot be read: ${cause}.`);
}
