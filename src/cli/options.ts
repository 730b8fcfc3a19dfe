import { type Command, InvalidArgumentError, Option } from 'commander';
import iconv from 'iconv-lite';
import type { z } from 'zod';
import { DEFAULT_LIMITS, type Limits } from '../catalog/limits.js';
import { parseShape } from '../catalog/shapes/parse-shape.js';
import * as value from '../catalog/shapes/values.js';
import type { ReadOptions } from '../files/formats/reading.js';
import { withLimits } from '../library/limit-overrides.js';
import type { ProductKey } from '../storefront/subgraph-type-defs.js';
import { badUsage } from './command-error.js';

export function wholeNumber(least: number, most = Number.MAX_SAFE_INTEGER) {
  return (text: string): number => {
    const number = /^\d+$/.test(text) ? Number(text) : NaN;
    if (number >= least && number <= most) return number;
    const range =
      most === Number.MAX_SAFE_INTEGER ? `${least} or more` : `from ${least} to ${most}`;
    throw new InvalidArgumentError(`Expected a whole number, ${range}.`);
  };
}

/** For a flag that can be repeated, or given as a list with commas. */
export function listOf<T>(parse: (item: string) => T) {
  return (text: string, earlier: readonly T[] = []): T[] => [
    ...earlier,
    ...text.split(',').map((item) => parse(item.trim())),
  ];
}

/** Adds options that also read a variable: `--cache-mb` reads `ROOTLINE_CACHE_MB`. */
export function addOptionsWithVariables(command: Command, options: readonly Option[]): void {
  const variableOf = (option: Option) =>
    `ROOTLINE_${option.name().replace(/^no-/, '').replaceAll('-', '_').toUpperCase()}`;
  for (const option of options) {
    const variable = variableOf(option);
    const value = process.env[variable];
    // Kubernetes sets ROOTLINE_PORT=tcp://… for a service of that name.
    const isUsable = value !== '' && !(variable === 'ROOTLINE_PORT' && value?.startsWith('tcp://'));
    command.addOption(option.required && isUsable ? option.env(variable) : option);
    // Commander takes any value of a switch's variable as "on", even "false".
    if (option.required || !value) continue;
    command.hook('preAction', () => {
      if (command.getOptionValueSource(option.attributeName()) === 'cli') return;
      command.setOptionValueWithSource(option.attributeName(), parseSwitch(variable, value), 'env');
    });
  }
}

function parseSwitch(variable: string, value: string): boolean {
  if (/^(?:true|1|yes|on)$/i.test(value)) return true;
  if (/^(?:false|0|no|off)$/i.test(value)) return false;
  badUsage(`${variable} must be true or false.`);
}

export interface ReadFlags extends Omit<ReadOptions, 'limits' | 'replace'> {
  readonly limit?: Limits;
}

/** The flags of every command that reads files. */
export function readFlags(): Option[] {
  const inCapitals = (shape: z.ZodType<string>) => (text: string) =>
    shaped(shape)(text.toUpperCase());
  return [
    new Option('--locale <locale>', 'the language of names in a file that has no shop').argParser(
      shaped(value.locale),
    ),
    new Option('--shop <key>', 'the shop of such a file').argParser(shaped(value.shopKey)),
    new Option('--country <code>', 'the country whose tree and flags it has').argParser(
      inCapitals(value.countryCode),
    ),
    new Option('--currency <code>', 'the currency of its prices').argParser(
      inCapitals(value.currencyCode),
    ),
    new Option(
      '--map <field=Column>',
      "a column's field, or ignore; FILE:field=Column for one file",
    ).argParser(parseMapping),
    new Option('--encoding <name>', 'for text that is not UTF-8, UTF-16 or Windows-1252').argParser(
      parseEncoding,
    ),
    new Option('--decimal <separator>', 'settles prices such as 1,234').choices(['point', 'comma']),
    new Option('--date-order <order>', 'settles dates such as 03/04/2026').choices(['dmy', 'mdy']),
    new Option('--limit <name=number>', 'change a limit; can be repeated').argParser(parseLimits),
  ];
}

export function toReadOptions(flags: ReadFlags): ReadOptions {
  const { locale, shop, country, currency, map, encoding, decimal, dateOrder } = flags;
  const limits = flags.limit ?? DEFAULT_LIMITS;
  return { locale, shop, country, currency, map, encoding, decimal, dateOrder, limits };
}

function shaped(shape: z.ZodType<string>) {
  return (text: string): string => {
    const parsed = parseShape(shape, text);
    if (parsed.ok) return parsed.value;
    throw new InvalidArgumentError(parsed.problems[0]?.message ?? '');
  };
}

function parseMapping(text: string, earlier: readonly (readonly [string, string])[] = []) {
  const [, field, column] = /^\s*([^=]+?)\s*=\s*(\S.*?)\s*$/s.exec(text) ?? [];
  if (field && column) return [...earlier, [field, column] as const];
  throw new InvalidArgumentError('Expected a field and its column, such as name=Title.');
}

function parseEncoding(text: string): string {
  if (iconv.encodingExists(text)) return text;
  throw new InvalidArgumentError('Expected an encoding such as shift_jis or iso-8859-2.');
}

function parseLimits(text: string, earlier: Limits = DEFAULT_LIMITS): Limits {
  const pairs = text.split(',').map((pair) => {
    const [name = '', value] = pair.split('=');
    return [name.trim(), Number(value)] as const;
  });
  try {
    return withLimits({ ...earlier, ...Object.fromEntries(pairs) });
  } catch (error) {
    throw error instanceof RangeError ? new InvalidArgumentError(error.message) : error;
  }
}

export interface SubgraphFlags {
  readonly subgraph?: boolean;
  readonly productKey: ProductKey;
}

export function subgraphFlags(): Option[] {
  return [
    new Option('--subgraph', 'the storefront as a Federation 2 subgraph'),
    new Option('--product-key <type>', "with --subgraph, the type of id in the shop's own Product")
      .choices(['ID', 'Int'])
      .default('ID'),
  ];
}
