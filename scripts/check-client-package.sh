#!/usr/bin/env bash
# Packs and installs plinth-client as docs/reference/clients.md says, then compiles and runs that page's set-up code.
# Usage: check-client-package.sh <repository> [<installed plinth-gateway>, whose copy of the client is tried too]
set -euo pipefail
repository=$(cd "$1" && pwd)
gateway=${2:+$(cd "$2" && pwd)}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
export npm_config_audit=false npm_config_fund=false npm_config_loglevel=error npm_config_prefer_offline=true

(cd "$repository" && npm pack ./packages/client --pack-destination "$work")
cd "$work"
echo '{ "private": true, "type": "module" }' >package.json
npm install ./plinth-client-*.tgz
count=$(npm ls --all --parseable | tail -n +2 | wc -l)
((count == 1)) || { echo "plinth-client installed $count packages, not 1." >&2 && exit 1; }
node --input-type=module -e "import { createClient } from 'plinth-client'; createClient({ url: '/graphql' });"
cmp "$(node -p "require.resolve('plinth-client/schema.graphql')")" "$repository/schema/schema.graphql"
echo "ok: plinth-client installs as 1 package, of $(du -sk --apparent-size node_modules | cut -f1) KiB"

for name in @apollo @urql graphql relay-runtime rxjs; do ln -s "$repository/node_modules/$name" node_modules/; done
if [[ $gateway ]]; then
  mkdir node_modules/plinth-gateway
  cp -r "$gateway/package.json" "$gateway/dist" node_modules/plinth-gateway/
fi
node --input-type=module - "$repository/docs/reference/clients.md" <<'JS'
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
const blocks = [...readFileSync(process.argv[2], 'utf8').matchAll(/```ts\n(.*?)```/gs)].map(([, text]) => text);
for (const library of ['apollo', 'relay', 'urql']) {
  const code = blocks.find((text) => text.includes(`plinth-client/${library}`));
  writeFileSync(`${library}.ts`, code);
  if (existsSync('node_modules/plinth-gateway'))
    writeFileSync(`${library}-gateway.ts`, code.replaceAll('plinth-client', 'plinth-gateway/client'));
}
JS
tools=$repository/node_modules/.bin
"$tools/tsc" --noEmit --strict --skipLibCheck --module preserve --target es2022 ./*.ts
for file in *.ts; do
  "$tools/esbuild" "$file" --bundle --platform=browser --log-level=warning --outfile=bundle.cjs
  node bundle.cjs
done
echo 'ok: the cache settings compile, bundle and load'
