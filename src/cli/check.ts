import type { Command } from 'commander';
import { loadFiles } from '../store/load-files.js';
import { type ReadFlags, readFlags, toReadOptions } from './options.js';
import { printWarnings, summarize } from './summary.js';

export function addCheck(program: Command): void {
  const command = program
    .command('check')
    .description('report every problem in the files, or print their totals')
    .argument('<files...>');
  for (const option of readFlags()) command.addOption(option);
  command.action(async (files: string[], flags: ReadFlags) => {
    const { snapshot, warnings } = await loadFiles(files, toReadOptions(flags));
    printWarnings(warnings);
    console.log(`OK: ${summarize(snapshot.catalog)}.`);
  });
}
