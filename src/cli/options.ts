import { type Command, InvalidArgumentError, type Option } from 'commander';
import { CommandError, EXIT } from './command-error.js';

export { type ReadFlags, readFlags, toReadOptions } from './read-flags.js';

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
  throw new CommandError(`${variable} must be true or false.`, EXIT.badUsage);
}
