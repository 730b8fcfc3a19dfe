import type { Command } from 'commander';
import { loadFiles } from '../files/load-files.js';
import { type ReadFlags, readFlags, toReadOptions } from './options.js';
import { printRemarks, Progress, summarize } from './output.js';

export function addCheck(program: Command): void {
  const command = program
    .command('check')
    .description('report every problem in the files, or print their totals')
    .argument('<files...>');
  for (const option of readFlags()) command.addOption(option);
  command.action(async (files: string[], flags: ReadFlags) => {
    const progress = new Progress();
    const loaded = await progress.during(loadFiles(files, toReadOptions(flags), progress.reading));
    printRemarks(loaded);
    console.log(`OK: ${summarize(loaded.snapshot.catalog)}.`);
  });
}
