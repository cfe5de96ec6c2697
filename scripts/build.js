import { execFileSync } from 'node:child_process';
import { chmodSync, rmSync } from 'node:fs';
import { build } from 'esbuild';

rmSync('dist', { recursive: true, force: true });

// `npm run typecheck` checks the types; leaving that out makes the first start quicker.
execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', '--noCheck'], { stdio: 'inherit' });
chmodSync('dist/cli/main.js', 0o755);

await build({
  entryPoints: ['web/graphiql/graphiql.tsx', 'web/graphiql/graphiql.html'],
  entryNames: '[name]',
  outdir: 'dist/web',
  bundle: true,
  minify: true,
  format: 'esm',
  loader: { '.graphql': 'text', '.html': 'copy' },
  // GraphiQL loads this only for subscriptions, and the schema has none.
  external: ['graphql-ws'],
  logLevel: 'warning',
});
