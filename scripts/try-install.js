// Run by check-package.sh in a folder where the package is installed. No source that calls an upstream is on.
/* global fetch */
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, writeFileSync } from 'node:fs';
import { createGateway } from 'plinth-gateway';
import { createClient } from 'plinth-gateway/client';

// The cache settings import libraries that only a frontend has, so these are found but not loaded.
for (const library of ['apollo', 'relay', 'urql']) {
  assert.ok(existsSync(new URL(import.meta.resolve(`plinth-gateway/client/${library}`))));
}

const QUERY = '{ artworks(first: 1) { nodes { title } } }';

async function get(url, accept = '*/*') {
  const response = await fetch(url, { headers: { accept }, redirect: 'error' });
  assert.equal(response.status, 200, `${url} answered ${response.status}`);
  return response.text();
}

async function tryPage(url) {
  const html = await get(url, 'text/html');
  const assets = [...html.matchAll(/(?:src|href)="([^":]+\.(?:js|css))"/g)];
  assert.ok(assets.length > 0, `${url} names no script`);
  for (const [, asset] of assets) await get(new URL(asset, url));
  return html;
}

function addressOf(server) {
  return new Promise((resolve, reject) => {
    let log = '';
    server.stderr.on('data', (text) => {
      const [, address] = /(http:\/\/127\.0\.0\.1:\d+)\/graphql/.exec((log += text)) ?? [];
      if (address) resolve(address);
    });
    server.on('close', () => reject(new Error(`plinth serve ended: ${log}`)));
  });
}

writeFileSync('plinth.config.yaml', 'sources: {}\n');
const server = spawn('npx', ['--no', 'plinth', 'serve', '--demo', '--port', '0'], {
  env: { PATH: process.env.PATH, HOME: process.env.HOME, npm_config_update_notifier: 'false' },
  stdio: ['ignore', 'inherit', 'pipe'],
  // In a process group of its own, because npx does not pass a signal on.
  detached: true,
});
const address = await addressOf(server);
try {
  const { artworks } = await createClient({ url: `${address}/graphql` }).query(QUERY);
  assert.equal(artworks.nodes.length, 1);
  const graphiql = await tryPage(`${address}/graphql`);
  assert.match(graphiql, /graphiql/i);
  assert.notEqual(await tryPage(`${address}/`), graphiql);
} finally {
  process.kill(-server.pid);
  await once(server, 'close');
}

const town = { id: 'town', name: 'Town', attribution: 'Town', load: () => [{ id: 1, title: 'Fountain' }] };
const gateway = await createGateway({ sources: {}, ownSources: [town], deadline: '60s' });
const { data } = await gateway.execute(QUERY);
const found = await gateway.execute('{ places(text: "Wien") { name } }');
await gateway.close();
assert.equal(found.data.places[0].name, 'Vienna');
assert.equal(data.artworks.nodes[0].title, 'Fountain');

const osm = { extracts: ['town.osm.pbf'], live: false };
const fromExtract = await createGateway({ sources: { osm }, port: 0, deadline: '60s' });
const walk = await fromExtract.execute(
  '{ planWalk(start: { latitude: 60, longitude: 25 }) { stops { position } } }',
);
const tile = await get(`${await fromExtract.listen()}/tiles/0/0/0.mvt`);
await fromExtract.close();
assert.equal(walk.data.planWalk.stops.length, 3);
assert.match(tile, /artworks/);
