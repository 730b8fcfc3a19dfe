import type { Command } from 'commander';
import { destination, pino, type Logger } from 'pino';
import { HOW_TO_ENABLE_ADMIN } from '../server/admin/admin-tokens.js';
import { keepTicksFast } from '../server/keep-ticks-fast.js';
import { DEFAULT_SETTINGS } from '../server/settings.js';
import type { RunningServer, ServerOptions } from '../server/start-server.js';
import { prepareProducts } from '../snapshot/shop-view.js';
import { errorCode } from '../store/error-code.js';
import type { SnapshotSource } from '../store/source.js';
import { CommandError } from './command-error.js';
import { openSource, withTightHeap } from './open-source.js';
import { addOptionsWithVariables, toReadOptions } from './options.js';
import { summarize } from './output.js';
import { serveFlags, type ServeFlags } from './serve-flags.js';
import {
  generateAdminToken,
  prepareWebhooks,
  readAdminTokens,
  readTls,
  withRoles,
} from './serve-security.js';

export function addServe(program: Command): void {
  const command = program
    .command('serve')
    .description('serve the files, or with none the demo shop')
    .argument('[files...]');
  addOptionsWithVariables(command, serveFlags());
  command.action(serve);
}

async function serve(files: string[], flags: ServeFlags): Promise<void> {
  keepTicksFast();
  const logger = pino({ level: flags.logLevel }, destination({ fd: 2, sync: true }));
  const generated = flags.generateToken ? [generateAdminToken()] : [];
  const options: ServerOptions = {
    ...flags,
    clock: DEFAULT_SETTINGS.clock,
    tokens: withRoles(
      [...readAdminTokens(process.env), ...generated],
      process.env.ROOTLINE_ADMIN_ROLES,
    ),
    tls: readTls(flags),
    limits: toReadOptions(flags).limits,
    corsOrigins: flags.corsOrigin ?? [],
  };
  const startWebhooks = prepareWebhooks(flags, process.env, logger);
  let opened: SnapshotSource | undefined;
  let webhooks;
  try {
    const source = await withTightHeap(async () => {
      opened = await openSource(files, flags, logger);
      await prepareProducts(opened.snapshot);
      return opened;
    });
    webhooks = await startWebhooks(source);
    const server = await listen(source, options, logger);
    const stopped = nextStopSignal();
    const lines = [
      `Rootline serves ${summarize(source.snapshot.catalog)}.`,
      `Storefront: ${server.url}/graphql`,
      options.tokens.length > 0
        ? `Panel: ${server.url}/admin\nAdmin API: ${server.url}/admin/graphql`
        : `The admin side is off. ${HOW_TO_ENABLE_ADMIN}`,
      ...generated.map(({ secret }) => `Token: ${secret}`),
    ];
    console.log(lines.join('\n'));
    logger.info({ url: server.url, version: source.snapshot.version }, 'Listening');
    logger.info({ signal: await stopped }, 'Stopping');
    await server.close();
  } finally {
    await webhooks?.close();
    await opened?.close();
  }
}

const LISTEN_FAULTS: Readonly<Record<string, string>> = {
  EADDRINUSE: 'the port is in use. Choose another with --port',
  EACCES: 'permission is denied. Choose a port above 1023 with --port',
  EADDRNOTAVAIL: 'this machine has no such address. Check --host',
  EAFNOSUPPORT: 'this machine has no such address. Check --host',
  EINVAL: 'the address is not usable. Check --host',
  ENOTFOUND: 'the name is unknown. Check --host',
  EAI_AGAIN: 'the name cannot be resolved. Check --host',
};

async function listen(
  source: SnapshotSource,
  options: ServerOptions,
  logger: Logger,
): Promise<RunningServer> {
  // Loaded here, so that help and bad usage do not wait for the HTTP and GraphQL libraries.
  const { startServer } = await import('../server/start-server.js');
  try {
    return await startServer(source, options, logger);
  } catch (error) {
    const fault = LISTEN_FAULTS[errorCode(error) ?? ''];
    throw fault
      ? new CommandError(`Cannot listen on ${options.host}:${options.port}: ${fault}.`)
      : error;
  }
}

/** A second signal finds no listener, and so ends the process at once. */
function nextStopSignal(): Promise<string> {
  return new Promise((resolve) => {
    const onSignal = (signal: string) => {
      process.off('SIGTERM', onSignal).off('SIGINT', onSignal);
      resolve(signal);
    };
    process.on('SIGTERM', onSignal).on('SIGINT', onSignal);
  });
}
