const swc = {
  jsc: {
    target: 'es2023',
    parser: { syntax: 'typescript', decorators: true },
    transform: { legacyDecorator: true, useDefineForClassFields: false },
  },
  module: { type: 'commonjs' },
};

const esmOnlyPackages = ['birpc', 'pbf', '@maplibre/vt-pbf', '@mapbox/[\\w-]+'];

/** These run the built command, a browser, Redis, MediaWiki, Valhalla or another program. */
const endToEnd = [
  'cli/',
  'web/',
  'replicas/',
  'docs-commands',
  'client/(codegen|relay)',
  'valhalla/',
  'cache/(redis|folder-faults)',
  'sources/wikipedia/(real-mediawiki|extract/same-as-package)',
];
/** These start no server. */
const unit = [
  'model/',
  'normalize/',
  'places/',
  'matching/',
  'store/',
  'walks/',
  'sources/sample/',
  'sources/files/',
  'sources/wikipedia/(definition|extract|mapping|wikitext)/',
  'fuzz',
  'released-schema',
];

const under = (paths) => paths.map((path) => `/tests/${path}`);
const project = (displayName, paths, except) => ({
  displayName,
  roots: ['<rootDir>/tests', '<rootDir>/src'],
  testRegex: under(paths).map((path) => `${path}.*\\.test\\.ts$`),
  testPathIgnorePatterns: under(except),
  transform: { '\\.m?[jt]s$': ['@swc/jest', swc] },
  transformIgnorePatterns: [`/node_modules/(?!(${esmOnlyPackages.join('|')})/)`],
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  // In Jest's sandbox each read of a global is a call into C++, which slows the index's inner loops.
  sandboxInjectedGlobals: ['Math'],
  setupFiles: ['<rootDir>/tests/support/setup.ts'],
});

export default {
  projects: [
    project('unit', unit, endToEnd),
    // Gateways and adapters in this process, against stand-in upstreams on loopback.
    project('integration', [''], [...unit, ...endToEnd]),
    project('e2e', endToEnd, []),
  ],
  globalSetup: '<rootDir>/tests/support/announce-skips.ts',
  // Jest's default leaves one core idle, which on two cores doubles the time.
  maxWorkers: '100%',
  // A worker with a large heap takes over Jest's default of 500 ms to exit, which Jest reports as a leak.
  workerGracefulExitTimeout: 5000,
  testTimeout: 60_000,
};
