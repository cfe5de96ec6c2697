// Light traffic against a gateway whose upstreams keep failing. Usage: npm run soak -- [minutes] [seed]
import { setTimeout as sleep } from 'node:timers/promises';
import { hasSharedData } from '../tests/support/shared-data.js';
import { closeAll, startUpstreams } from '../tests/support/stand-ins.js';
import { FAULTS } from '../tests/upstreams/faults.js';
import { seeded } from './random.js';
import { startChild } from './soak/child.js';
import { requestKinds } from './soak/traffic.js';

const SCHEDULED = ['philart', 'offentligkonst', 'wikipedia'];
const CLIENTS = 3;
const WARM_UP_SHARE = 0.2;
const HEAP_GROWTH_ALLOWED = 0.1;
// An outage may cause these. Any other code is a fault in the gateway, or in the soak's queries.
const EXPECTED_CODES = ['SOURCE_UNAVAILABLE'];

const [minutes = 5, seed = 1] = process.argv.slice(2).map(Number);
if (!(minutes >= 0.5 && minutes <= 1440) || !Number.isInteger(seed)) {
  console.error('Usage: npm run soak -- [minutes, from 0.5 to 1440] [seed, a whole number]');
  process.exit(2);
}

const [failures, requests, faultsMet, states] = [{}, {}, {}, {}];
const latencies = [];
const heaps = [];
const tally = (counts, name) => (counts[name] = (counts[name] ?? 0) + 1);
const median = (values) => quantile(values, 0.5);
const quantile = (values, share) => values.toSorted((a, b) => a - b)[Math.floor((values.length - 1) * share)];

async function send(url, request) {
  const signal = AbortSignal.timeout(30_000);
  const isExport = typeof request === 'string';
  const post = {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(request),
  };
  const response = await fetch(url + (isExport ? request : '/graphql'), { signal, ...(!isExport && post) });
  const body = await response.text();
  if (!response.ok) throw new Error(`HTTP ${response.status}: ${body.slice(0, 200)}`);
  if (isExport) return undefined;
  const { data, errors = [] } = JSON.parse(body);
  const error = errors.find(({ extensions }) => !EXPECTED_CODES.includes(extensions?.code));
  if (error) throw new Error(`${error.extensions?.code}: ${error.message}`);
  return data;
}

/** The ids of the datasets' records, which unlike the works' do not depend on merging. */
async function listRecords(url) {
  const query = `query ($sources: [String!], $after: String) {
    artworks(filter: { sources: $sources }, first: 100, after: $after) {
      nodes { records { id } } pageInfo { hasNextPage endCursor } } }`;
  const ids = new Set();
  for (let page = { hasNextPage: true }; page.hasNextPage;) {
    const { artworks } = await send(url, {
      query,
      variables: { sources: SCHEDULED, after: page.endCursor },
    });
    for (const { id } of artworks.nodes.flatMap(({ records }) => records))
      if (SCHEDULED.includes(id.split(':')[0])) ids.add(id);
    page = artworks.pageInfo;
  }
  return ids;
}

async function datasetStates(url) {
  const { sources } = await send(url, { query: '{ sources { id state } }' });
  return sources.filter(({ id }) => SCHEDULED.includes(id)).map(({ state }) => state);
}

async function firstLoad(url) {
  for (const giveUp = Date.now() + 120_000; Date.now() < giveUp; await sleep(500))
    if ((await datasetStates(url)).every((state) => ['OK', 'STALE'].includes(state))) return listRecords(url);
  throw new Error('The datasets did not load within two minutes.');
}

function injectFault(standIn, { next, pick }) {
  // The stand-ins' own logs would grow for the whole run.
  standIn.calls.length = 0;
  standIn.requests?.splice(0);
  const name = next() < 0.5 ? pick(Object.keys(FAULTS)) : undefined;
  // A fault that spares some calls breaks a refresh halfway.
  const spared = pick([0, 0, 1, 3]);
  standIn.intercept = (call, response) => {
    if (!name || standIn.calls.length <= spared) return undefined;
    tally(faultsMet, name);
    return FAULTS[name](call, response);
  };
}

async function soak({ url, memory }, standIns) {
  const records = await firstLoad(url);
  console.log(`Soaking ${records.size} records for ${minutes} min with seed ${seed}.`);
  const duration = minutes * 60_000;
  const end = Date.now() + duration;
  async function repeat(name, pause, step) {
    while (Date.now() < end) {
      await attempt(name, step);
      await sleep(Math.max(0, Math.min(pause, end - Date.now())), undefined, { ref: false });
    }
  }
  const attempt = (name, step) => step().catch((error) => tally(failures, `${name}: ${error.message}`));

  const lost = new Set();
  async function census() {
    const present = await listRecords(url);
    for (const id of records) if (!present.has(id)) lost.add(id);
    for (const state of await datasetStates(url)) tally(states, state);
  }
  function client(_, index) {
    const random = seeded(seed + 1 + index);
    const kinds = requestKinds(random, [...records]);
    return repeat('request', 400, async () => {
      const kind = random.pick(Object.keys(kinds));
      const start = performance.now();
      tally(requests, kind);
      await send(url, kinds[kind]());
      latencies.push(performance.now() - start);
    });
  }
  const dice = seeded(seed);
  await Promise.all([
    ...Array.from({ length: CLIENTS }, client),
    repeat('faults', 6000, async () => standIns.forEach((standIn) => injectFault(standIn, dice))),
    repeat('census', 20_000, census),
    repeat('memory', duration / 60, async () => {
      const { heapUsed, external } = await memory();
      if (end - Date.now() < duration * (1 - WARM_UP_SHARE)) heaps.push((heapUsed + external) / 2 ** 20);
    }),
  ]);
  await attempt('census', census);
  if (lost.size > 0) tally(failures, `${lost.size} records were lost, such as ${[...lost][0]}`);
  report(lost.size);
}

function report(lost) {
  const third = Math.floor(heaps.length / 3);
  const [early, late] = [median(heaps.slice(0, third)), median(heaps.slice(-third))];
  if (!(late <= early * (1 + HEAP_GROWTH_ALLOWED))) tally(failures, 'memory is not flat');
  if (Object.keys(faultsMet).length === 0) tally(failures, 'no upstream call met a fault');
  const [half, most, all] = [0.5, 0.95, 1].map((share) => quantile(latencies, share)?.toFixed(0));
  console.log('Requests:', requests);
  console.log(`Latency: median ${half} ms, 95th percentile ${most} ms, longest ${all} ms`);
  console.log('Upstream calls that met a fault:', faultsMet);
  console.log('States of the datasets at each census:', states);
  console.log(`Records lost: ${lost}`);
  console.log(`Memory: ${early?.toFixed(1)} MB in the first third, ${late?.toFixed(1)} MB in the last`);
  console.log('Failures:', failures);
}

try {
  const { sources, philart, offentligkonst, wiki, wikidata, soch, osm } = await startUpstreams({
    real: hasSharedData,
  });
  for (const settings of Object.values(sources)) Object.assign(settings, { refresh: '20s', timeout: '3s' });
  const gateway = await startChild({ contact: 'soak@example.org', rateLimit: false, sources });
  await Promise.race([soak(gateway, [philart, offentligkonst, wiki, wikidata, soch, osm]), gateway.ended]);
} finally {
  await closeAll();
}
process.exit(Object.keys(failures).length > 0 ? 1 : 0);
