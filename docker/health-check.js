// Asks the container's server for /readyz, at the address that its flags and variables give it.
import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';

const serverPid = process.argv[2] ?? 1;
const { values: flags } = parseArgs({
  args: readFileSync(`/proc/${serverPid}/cmdline`, 'utf8').split('\0'),
  options: { port: { type: 'string' }, host: { type: 'string' }, 'tls-cert': { type: 'string' } },
  strict: false,
});
const { ROOTLINE_PORT, ROOTLINE_HOST, ROOTLINE_TLS_CERT } = process.env;

const { get } = await import(flags['tls-cert'] || ROOTLINE_TLS_CERT ? 'node:https' : 'node:http');
const request = get({
  host: (flags.host || ROOTLINE_HOST || '127.0.0.1').replace(/^\[(.*)\]$/, '$1'),
  // Kubernetes can set the variable to tcp://…, which the server ignores too.
  port: Number(flags.port ?? ROOTLINE_PORT) || 4000,
  path: '/readyz',
  // The certificate is for the shop's name, not for the container's own address.
  rejectUnauthorized: false,
});
request.on('response', ({ statusCode }) => process.exit(statusCode === 200 ? 0 : 1));
request.on('error', ({ message }) => {
  console.error(message);
  process.exit(1);
});
