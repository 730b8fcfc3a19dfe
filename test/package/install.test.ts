import { execFile } from 'node:child_process';
import { readdirSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { ROOT, rootline, scratchFolder, serve } from '../support/command.js';

const project = scratchFolder();
const installed = join(project, 'node_modules/rootline');
const bin = join(project, 'node_modules/.bin/rootline');

// npm hands its own settings to scripts, and they would point the install at this checkout.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(?!config_registry)/.test(name)),
);
const run = (command, args, cwd = project) =>
  promisify(execFile)(command, args, { cwd, env }).catch((error) => {
    throw new Error(`${command} failed:\n${error.stdout}${error.stderr}`);
  });

const INSTALL = ['install', '--ignore-scripts', '--prefer-offline'];
let tarball, installOutput;

beforeAll(async () => {
  await run('npm', ['pack', '--pack-destination', project], ROOT);
  tarball = join(project, readdirSync(project)[0]);
  writeFileSync(join(project, 'package.json'), '{ "private": true, "type": "module" }');
  installOutput = await run('npm', [...INSTALL, tarball]);
}, 600_000);

test('no package asks for another Node', () => {
  expect(installOutput.stdout).toContain('added');
  expect(installOutput.stderr).not.toContain('EBADENGINE');
});

test('beside graphql 17, npm names the conflict', async () => {
  const other = scratchFolder();
  writeFileSync(join(other, 'package.json'), '{ "dependencies": { "graphql": "^17.0.0" } }');
  await expect(run('npm', [...INSTALL, '--dry-run', tarball], other)).rejects.toThrow(
    /ERESOLVE.*peer graphql@"\^16/s,
  );
});

test('the demo, the panel and GraphiQL are served with no install script run', async () => {
  const server = await serve(['--generate-token'], {}, bin);
  expect(await server.query('{ byId(id: 8) { path } }')).toEqual({
    data: { byId: { path: '/women/clothing/shirts' } },
  });
  for (const page of ['/admin', '/graphiql']) {
    const response = await fetch(server.url + page);
    const [, script] = /<script[^>]* src="([^"]+)"/.exec(await response.text());
    const loaded = await fetch(new URL(script, response.url));
    expect([loaded.status, loaded.headers.get('content-type')]).toEqual([
      200,
      expect.stringContaining('javascript'),
    ]);
  }
});

test('spreadsheets are read', async () => {
  const { code, stdout } = await rootline(
    ['check', join(installed, 'fixtures/categories.xlsx')],
    {},
    bin,
  );
  expect([code, stdout]).toEqual([0, expect.stringContaining('categories')]);
});

const importDemo = (store) =>
  rootline(
    ['import', join(installed, 'fixtures/demo.json'), '--store', join(project, store)],
    {},
    bin,
  );

test('a SQLite store needs no compiler', async () => {
  expect(await importDemo('shop.db')).toMatchObject({ code: 0, stderr: '' });
  const server = await serve(['--store', join(project, 'shop.db')], {}, bin);
  expect(await server.query('{ byId(id: 6) { name } }')).toEqual({
    data: { byId: { name: 'Women' } },
  });
});

test('without the optional package, files are served, and a store has Node’s SQLite or says what it needs', async () => {
  const optional = join(project, 'node_modules/@photostructure');
  renameSync(optional, `${optional}-away`);
  try {
    const server = await serve([], {}, bin);
    expect(await server.query('{ byId(id: 6) { id } }')).toEqual({ data: { byId: { id: 6 } } });
    const hasOwn = process.versions.sqlite?.localeCompare('3.51.3', 'en', { numeric: true }) >= 0;
    expect(await importDemo('other.db')).toMatchObject(
      hasOwn
        ? { code: 0 }
        : {
            code: 1,
            stderr: expect.stringContaining('the optional package @photostructure/sqlite'),
          },
    );
  } finally {
    renameSync(`${optional}-away`, optional);
  }
});

test('the library API compiles with its types, and runs', async () => {
  writeFileSync(
    join(project, 'use.ts'),
    `import { createGateway, loadCatalog } from 'rootline';
     const gateway = await createGateway(await loadCatalog('node_modules/rootline/fixtures/demo.json'));
     const { data } = await gateway.query<{ byId: { name: string } }>('{ byId(id: 6) { name } }', { shopId: 1 });
     // @ts-expect-error The options are typed.
     void (() => gateway.query('', { shopId: 'GB' }));
     console.log(data?.byId.name, import.meta.resolve('rootline/schema/storefront.graphql').endsWith('.graphql'));
     await gateway.close();`,
  );
  const options = ['--strict', '--module', 'nodenext', '--target', 'es2023', '--types', 'node'];
  await run(join(ROOT, 'node_modules/.bin/tsc'), [
    ...options,
    '--typeRoots',
    join(ROOT, 'node_modules/@types'),
    'use.ts',
  ]);
  expect((await run(process.execPath, ['use.js'])).stdout).toBe('Women true\n');
});
