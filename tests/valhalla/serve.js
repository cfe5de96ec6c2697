// Real Valhalla on loopback: node serve.js <extract.osm.pbf> <an empty folder>. It prints its address when it is ready.
// The package has no HTTP server, so this one passes on Valhalla's own requests, and puts OSRM's to its OSRM format.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { Actor } from '@valhallajs/valhallajs';

const [extract, folder] = process.argv.slice(2);
const command = join(import.meta.dirname, 'node_modules/.bin/valhalla');
const run = (...args) => execFileSync(command, args, { stdio: 'pipe', maxBuffer: Infinity });
const config = join(folder, 'valhalla.json');
const tiles = ['--mjolnir-tile-dir', folder, '--mjolnir-tile-extract', join(folder, 'none.tar')];
writeFileSync(config, run('build_config', ...tiles));
run('build_tiles', '-c', config, extract);
const actor = await Actor.fromConfigFile(config);

const OSRM_CODES = { 150: 'TooBig', 170: 'NoRoute', 171: 'NoSegment', 442: 'NoRoute' };

async function answer({ pathname, searchParams }) {
  const [, service, coordinates] = /^\/(route|table)\/v1\/foot\/(.+)$/.exec(pathname) ?? [];
  try {
    if (pathname === '/route') return [200, await actor.route(JSON.parse(searchParams.get('json')))];
    if (pathname === '/sources_to_targets')
      return [200, await actor.matrix(JSON.parse(searchParams.get('json')))];
    if (!service) return [404, {}];
    const locations = coordinates.split(';').map((pair) => {
      const [lon, lat] = pair.split(',').map(Number);
      return { lat, lon };
    });
    const options = { costing: 'pedestrian', format: 'osrm' };
    const result = await (service === 'route'
      ? actor.route({ ...options, locations, shape_format: searchParams.get('geometries') })
      : actor.matrix({ ...options, sources: locations, targets: locations }));
    return [200, result];
  } catch ({ code, message, httpCode = 500 }) {
    const body = service
      ? { code: OSRM_CODES[code] ?? 'InvalidQuery', message }
      : { error_code: code, error: message };
    return [httpCode, body];
  }
}

// An actor takes one call at a time.
let last = Promise.resolve();
const server = createServer((request, response) => {
  last = last.then(async () => {
    const [status, body] = await answer(new URL(request.url, 'http://127.0.0.1'));
    response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
  });
});
server.listen(0, '127.0.0.1', () => console.log(`Listening on http://127.0.0.1:${server.address().port}`));
