import { InvalidArgumentError, Option } from 'commander';
import { DEFAULT_KEEP_ALIVE_SECONDS, DEFAULT_SETTINGS } from '../server/settings.js';
import { DEFAULT_KEEP_VERSIONS } from '../store/open-store.js';
import {
  listOf,
  type ReadFlags,
  readFlags,
  type SubgraphFlags,
  subgraphFlags,
  wholeNumber,
} from './options.js';

export interface ServeFlags extends ReadFlags, SubgraphFlags {
  readonly tlsCert?: string;
  readonly tlsKey?: string;
  readonly webhook?: readonly string[];
  readonly port: number;
  readonly host: string;
  readonly watch?: boolean;
  readonly store?: string;
  readonly keepVersions: number;
  readonly generateToken?: boolean;
  readonly cacheMb: number;
  readonly maxAge: number;
  readonly corsOrigin?: readonly string[];
  readonly introspection: boolean;
  readonly sandbox: boolean;
  readonly drainSeconds: number;
  readonly keepAliveSeconds: number;
  readonly logLevel: string;
}

export function serveFlags(): Option[] {
  return [
    new Option('--port <number>', 'the port; 0 takes a free one')
      .default(4000)
      .argParser(wholeNumber(0, 65_535)),
    new Option('--host <address>', 'the address to listen on')
      .default('127.0.0.1')
      .argParser(parseHost),
    new Option('--tls-cert <file>', 'serve HTTPS with this certificate, in PEM'),
    new Option('--tls-key <file>', "the certificate's key"),
    ...readFlags(),
    new Option('--watch', 'load the files again when they change'),
    new Option(
      '--store <location>',
      'a SQLite file or a postgres:// address; files seed an empty one',
    ),
    new Option('--keep-versions <number>', 'how much history the store keeps')
      .default(DEFAULT_KEEP_VERSIONS)
      .argParser(wholeNumber(1, 2 ** 31 - 1)),
    new Option('--generate-token', 'make an admin token for this run, and print it'),
    new Option('--webhook <url>', 'tell this address of new versions; can be repeated').argParser(
      // An address can hold a comma, but no space.
      (text, earlier?: readonly string[]) => [...(earlier ?? []), ...text.trim().split(/\s+/)],
    ),
    ...subgraphFlags(),
    new Option('--cache-mb <number>', 'the size of the response cache; 0 turns it off')
      .default(DEFAULT_SETTINGS.cacheMb)
      .argParser(wholeNumber(0, 2 ** 20)),
    new Option('--max-age <seconds>', 'how long browsers and CDNs may keep an answer')
      .default(DEFAULT_SETTINGS.maxAge)
      .argParser(wholeNumber(0)),
    new Option('--cors-origin <origin>', 'allow only this origin; can be repeated').argParser(
      listOf(parseOrigin),
    ),
    new Option('--no-introspection', 'refuse introspection queries'),
    new Option('--no-sandbox', 'do not serve Apollo Sandbox'),
    new Option('--drain-seconds <number>', 'after SIGTERM, how long to serve on while not ready')
      .default(0)
      .argParser(wholeNumber(0, 3600)),
    new Option('--keep-alive-seconds <number>', 'how long an idle connection stays open')
      .default(DEFAULT_KEEP_ALIVE_SECONDS)
      .argParser(wholeNumber(1, 86_400)),
    new Option('--log-level <level>', 'the least level that is logged')
      .choices(['debug', 'info', 'warn', 'error', 'silent'])
      .default('info'),
  ];
}

/** Node takes an empty host, as from an unset shell variable, for every interface. */
function parseHost(text: string): string {
  const host = text.replace(/^\[(.*)\]$/, '$1');
  if (/^[\w.:%-]+$/.test(host)) return host;
  throw new InvalidArgumentError('Expected a name or an address, such as 127.0.0.1.');
}

function parseOrigin(text: string): string {
  if (/^https?:\/\//.test(text) && URL.canParse(text)) return new URL(text).origin;
  throw new InvalidArgumentError('Expected an origin such as https://shop.example.');
}
