import {
  chmodSync,
  copyFileSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  renameSync,
  rmSync,
  statSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { build } from 'esbuild';
import { buildEpsgTable } from './build-epsg-table.js';
import { buildGazetteer } from './build-gazetteer.js';
import { buildWorldOutline } from './build-world-outline.js';

const filesIn = (folder) =>
  readdirSync(folder, { recursive: true }).filter((name) => statSync(join(folder, name)).isFile());

// Built aside and moved in file by file, so that a server running from dist/ never misses one.
const staging = mkdtempSync('.plinth-build-');
try {
  // `npm run typecheck` checks the types; leaving that out makes the first start quicker.
  await build({
    entryPoints: ['src/**/*.ts'],
    outbase: 'src',
    outdir: staging,
    format: 'esm',
    platform: 'node',
    target: 'node20',
  });
  chmodSync(join(staging, 'cli/main.js'), 0o755);
  await buildGazetteer(staging);
  buildEpsgTable(staging);

  await build({
    entryPoints: [
      'web/graphiql/graphiql.tsx',
      'web/graphiql/graphiql.html',
      'web/map/map.tsx',
      'web/map/map.html',
      'web/map/icon.svg',
    ],
    entryNames: '[name]',
    assetNames: '[name]',
    outdir: join(staging, 'web'),
    bundle: true,
    minify: true,
    format: 'esm',
    // The stylesheets nest their rules, which older phones cannot read.
    supported: { nesting: false },
    loader: { '.graphql': 'text', '.html': 'copy', '.svg': 'copy', '.png': 'dataurl' },
    // GraphiQL loads this only for subscriptions, and the schema has none.
    external: ['graphql-ws'],
    logLevel: 'warning',
  });
  // MapLibre looks for its worker beside the script that holds it.
  for (const file of ['node_modules/maplibre-gl/dist/maplibre-gl-worker.mjs', 'web/map/preview.png'])
    copyFileSync(file, join(staging, 'web', basename(file)));
  buildWorldOutline(join(staging, 'web'));

  const built = filesIn(staging);
  for (const name of built) {
    mkdirSync(dirname(join('dist', name)), { recursive: true });
    renameSync(join(staging, name), join('dist', name));
  }
  for (const name of filesIn('dist')) if (!built.includes(name)) rmSync(join('dist', name), { force: true });
} finally {
  rmSync(staging, { recursive: true });
}
