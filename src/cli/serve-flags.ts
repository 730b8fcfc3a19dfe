import { InvalidArgumentError, Option } from 'commander';
import { DEFAULT_SETTINGS } from '../server/settings.js';
import { listOf, type ReadFlags, readFlags, wholeNumber } from './options.js';

export interface ServeFlags extends ReadFlags {
  readonly port: number;
  readonly host: string;
  readonly watch?: boolean;
  readonly cacheMb: number;
  readonly maxAge: number;
  readonly corsOrigin?: readonly string[];
  readonly introspection: boolean;
  readonly sandbox: boolean;
  readonly logLevel: string;
}

export function serveFlags(): Option[] {
  return [
    new Option('--port <number>', 'the port; 0 takes a free one')
      .default(4000)
      .argParser(wholeNumber(0, 65_535)),
    new Option('--host <address>', 'the address to listen on').default('127.0.0.1'),
    ...readFlags(),
    new Option('--watch', 'load the files again when they change'),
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
    new Option('--log-level <level>', 'the least level that is logged')
      .choices(['debug', 'info', 'warn', 'error', 'silent'])
      .default('info'),
  ];
}

function parseOrigin(text: string): string {
  if (/^https?:\/\//.test(text) && URL.canParse(text)) return new URL(text).origin;
  throw new InvalidArgumentError('Expected an origin such as https://shop.example.');
}
