import { SourceRegistry } from '../../../src/ingest/source-registry.js';
import { Source } from '../../../src/ingest/source.js';
import { openIndex } from '../../support/index.js';
import { closeAll } from '../../support/stand-ins.js';
import { info, many, record } from './harness.js';

afterEach(closeAll);

it('the index has a new version only after a publish, which an open reader does not see', async () => {
  const index = await openIndex(['town']).fill(many(1));
  const { version } = index.store;
  const before = index.store.openReader();
  expect(index.store.catchUp().version).toBe(version);
  await index.fill(many(2));
  expect(index.store.version).not.toBe(version);
  expect(index.get('town:art:1')).toMatchObject(record('art', 1));
  expect(before.reader.entities.get('town:art:1')).toBeUndefined();
  before.close();
});

it('serves the fallback, announced once and kept apart, until a source has data', async () => {
  const town = { refreshedAt: undefined };
  const work = record('art', 1, { id: 'sample:art:1' });
  const sample = {
    source: Source.fixed({ ...info, id: 'sample' }, 1, 'Built in.'),
    open: async () => (await openIndex(['sample']).fill([work])).store,
  };
  const { store, log } = openIndex(['town']);
  const registry = new SourceRegistry([new Source(info, [town])], store, log, sample);

  expect(registry.needsFallback).toBe(true);
  expect(registry.find('sample')).toBe(sample.source);
  expect(registry.useFallback()).toBe(registry.useFallback());
  expect((await registry.useFallback()).reader.entities.get(work.id)).toMatchObject(work);
  expect(log.lines).toEqual([expect.stringContaining('as source "sample"')]);

  town.refreshedAt = 1;
  expect([registry.needsFallback, registry.useFallback()]).toEqual([false, undefined]);
  expect(store.reader.entities.get(work.id)).toBeUndefined();
});
