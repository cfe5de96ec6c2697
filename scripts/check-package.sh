#!/usr/bin/env bash
# Installs the package as a user would, from a tarball and from a git URL, and tries each install.
# It works on a copy of the working tree, since packing rebuilds dist/.
set -euo pipefail
cd "$(dirname "$0")/.."
root=$PWD
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
export npm_config_audit=false npm_config_fund=false npm_config_loglevel=error npm_config_prefer_offline=true

install_into() {
  mkdir "$work/$1"
  echo '{ "private": true, "type": "module" }' >"$work/$1/package.json"
  (cd "$work/$1" && npm install "${@:2}")
}

try_install() {
  cp "$root/scripts/try-install.js" "$work/town.osm.pbf" "$work/$1/"
  (cd "$work/$1" && node try-install.js)
  echo "ok: installed from $1, on Node $(node --version)"
}

node --import tsx --input-type=module - "$work/town.osm.pbf" <<'JS'
import { writeExtract } from './bench/extract/write-pbf.ts';
const tags = (id) => ({ tourism: 'artwork', name: `Statue ${id}` });
writeExtract(process.argv[2], [1, 2, 3].map((id) => ({ type: 'node', id, lat: 60 + id / 1000, lon: 25, tags: tags(id) })));
JS

mkdir "$work/repository"
git ls-files -z --cached --others --exclude-standard |
  tar --null --files-from=- --ignore-failed-read -c | tar -x -C "$work/repository"
cd "$work/repository"
git init -q
git add -A
git -c user.name=check -c user.email=check@example.org -c commit.gpgsign=false commit -qm 'Copy to check'

ln -s "$root/node_modules" node_modules
mkdir dist
touch dist/stale.js
npm pack --pack-destination "$work"
tarball=$(echo "$work"/*.tgz)
install_into tarball "$tarball"
if [[ -e $work/tarball/node_modules/plinth-gateway/dist/stale.js ]]; then
  echo 'The tarball holds a file from an earlier build.' >&2
  exit 1
fi
try_install tarball

# Only the public declarations are packed, so this fails if they name an internal type.
cat >"$work/tarball/types.ts" <<'TS'
import { createGateway, type OwnSource } from 'plinth-gateway';
import { createClient } from 'plinth-gateway/client';
const town: OwnSource = { id: 'town', name: 'Town', attribution: 'Town', load: () => [{ id: 1 }] };
createClient({ url: await (await createGateway({ ownSources: [town] })).listen() });
// @ts-expect-error A port is a number.
await createGateway({ port: true });
TS
(cd "$work/tarball" && "$root/node_modules/.bin/tsc" --noEmit --strict --module nodenext \
  --typeRoots "$root/node_modules/@types" --types node types.ts)
echo 'ok: the declarations compile'

"$root/scripts/check-client-package.sh" "$work/repository" "$work/tarball/node_modules/plinth-gateway"

cd "$work/tarball"
echo "Tarball: $(du -k --apparent-size "$tarball" | cut -f1) KiB." \
  "Runtime install: $(du -sm --apparent-size node_modules | cut -f1) MiB" \
  "in $(npm ls --all --parseable | tail -n +2 | wc -l) packages."

# The `node` package fetches its binary in an install script.
install_into node-24 --ignore-scripts=false node@24
(
  PATH=$work/node-24/node_modules/.bin:$PATH
  [[ $(node --version) == v24.* ]] || { echo 'Node 24 was not installed.' >&2 && exit 1; }
  try_install tarball
)

install_into git "git+file://$work/repository"
try_install git
PATH=$work/node-24/node_modules/.bin:$PATH try_install git
