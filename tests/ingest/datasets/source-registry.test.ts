import { Holding } from '../../../src/ingest/source.js';
import { Holdings } from '../../../src/ingest/source-registry.js';
import { recordingLog } from '../../support/source-environment.js';
import { info, many, record } from './harness.js';

it('builds a new catalog only when a source’s data changes', () => {
  const town = { records: many(1) };
  const holdings = new Holdings([new Holding(info, [town])], undefined, recordingLog());
  const before = holdings.catalog();
  expect(holdings.catalog()).toBe(before);
  town.records = many(2);
  expect(holdings.catalog().get('town:art:1')).toEqual(record('art', 1));
  expect(before.get('town:art:1')).toBeUndefined();
});

it('serves the fallback, announced once and kept apart, until a source has data', () => {
  const [town, log] = [{ records: undefined }, recordingLog()];
  const work = record('art', 1, { id: 'sample:art:1' });
  const sample = Holding.fixed(
    { info: { ...info, id: 'sample' }, records: [work], refreshedAt: 1 },
    'Built in.',
  );
  const holdings = new Holdings([new Holding(info, [town])], sample, log);

  expect(holdings.needsFallback).toBe(true);
  expect(holdings.useFallback().holding).toBe(holdings.find('sample'));
  expect(holdings.useFallback().catalog().get(work.id)).toBe(work);
  expect(log.lines).toEqual([expect.stringContaining('as source "sample"')]);

  town.records = many(1);
  expect([holdings.needsFallback, holdings.useFallback()]).toEqual([false, undefined]);
  expect(holdings.catalog().get(work.id)).toBeUndefined();
});
