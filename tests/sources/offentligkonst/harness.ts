import { offentligkonst } from '../../../src/sources/offentligkonst/index.js';
import { testClock } from '../../support/clock.js';
import { sourceEnvironment } from '../../support/source-environment.js';
import { workRow } from '../../upstreams/offentligkonst-tables.js';
import { answer, startOffentligkonst } from '../../upstreams/offentligkonst.js';

/** Runs `use(source, standIn)`. `alter(json, query)` edits a reply in place, or returns another one. */
export async function withSource({ tables, alter = undefined }, use) {
  const standIn = await startOffentligkonst({ tables });
  const clock = testClock();
  standIn.intercept = ({ url }) => {
    // Each call takes the time that the source's rate limit would make the next one wait.
    clock.advance(500);
    if (!alter) return undefined;
    const json = JSON.parse(answer(url, tables).body);
    return alter(json, Object.fromEntries(url.searchParams)) ?? { body: JSON.stringify(json) };
  };
  const environment = sourceEnvironment({ clock });
  try {
    return await use(offentligkonst.create({ url: standIn.apiUrl }, environment), standIn);
  } finally {
    await environment.close();
    await standIn.close();
  }
}

export const load = (options) =>
  withSource(options, async (source, { calls }) => {
    const progress = [];
    const fetched = await source.datasets[0].load((...step) => progress.push(step));
    const byId = new Map(fetched.records.map((record) => [record.id, record]));
    return {
      ...fetched,
      calls,
      progress,
      works: fetched.records.filter(({ kind }) => kind === 'art'),
      work: (id) => byId.get(`offentligkonst:art:${id}`),
      artist: (id) => byId.get(`offentligkonst:artist:${id}`),
      namesOf: ({ credits }) => credits.map(({ artist }) => byId.get(artist).name),
    };
  });

export const tablesOf = (main, artist = [], artist_links = []) => ({ main, artist, artist_links });

export async function loadWork(columns) {
  return (await load({ tables: tablesOf([workRow({ id: 'UGC/1', ...columns })]) })).works[0];
}

export const attributesOf = (record) =>
  Object.fromEntries(record.attributes.map(({ name, value }) => [name, value]));
