import type { Config } from 'jest';

// Tests carry no annotations, so they are transpiled and not type-checked.
const tsconfig = {
  module: 'ESNext',
  moduleResolution: 'Bundler',
  target: 'ES2023',
  isolatedModules: true,
  esModuleInterop: true,
};

const shared: Config = {
  extensionsToTreatAsEsm: ['.ts'],
  transform: { '\\.ts$': ['ts-jest', { useESM: true, tsconfig }] },
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  modulePathIgnorePatterns: ['<rootDir>/dist/', '<rootDir>/bench/'],
};

/** Suites with needs of their own: kills and time-outs, real data, a browser, a packed install. */
const SEPARATE = ['faults', 'corpus', 'browser', 'package'];

const config: Config = {
  testTimeout: 60_000,
  maxWorkers: 2,
  globalSetup: '<rootDir>/test/support/postgres-programs.js',
  // Node never frees the ES modules of a finished test file, so a worker grows by some 27 MB a
  // file. Jest gives it half a second to exit, which a large one on a busy machine can miss.
  workerIdleMemoryLimit: '400MB',
  workerGracefulExitTimeout: 5000,
  projects: [
    {
      ...shared,
      displayName: 'main',
      testMatch: ['<rootDir>/{src,test}/**/*.test.ts'],
      testPathIgnorePatterns: SEPARATE.map((name) => `<rootDir>/test/${name}/`),
    },
    ...SEPARATE.map((name) => ({
      ...shared,
      displayName: name,
      testMatch: [`<rootDir>/test/${name}/*.test.ts`],
    })),
  ],
};

export default config;
