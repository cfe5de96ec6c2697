import fc from 'fast-check';
import { artist, work } from '../support/records.js';

// Sources that are edited at random. The values are few, so that records often merge, split and compete.

export const SOURCES = ['a', 'b', 'c'];
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined });

const workFields = fc.record({
  title: fc.constantFrom('Silver Spoonbridge', 'The Silver Spoonbridge', 'Spoonbridge', 'Eagle', 'Untitled'),
  latitude: maybe(fc.constantFrom(45, 45.0001, 45.05, 59)),
  wikidataId: fc.constantFrom(undefined, undefined, 'Q1', 'Q2'),
  maker: maybe(fc.nat(2)),
  duplicateOf: fc.constantFrom(undefined, undefined, undefined, 0, 1),
  form: maybe(fc.constantFrom('statue', 'Statue', 'mural')),
});
const artistFields = fc.record({
  name: fc.constantFrom('Emmanuel Frémiet', 'E. Fremiet', 'Anna Berg'),
  birthYear: maybe(fc.constantFrom(1824, 1900)),
});

const edit = fc.oneof(
  { weight: 3, arbitrary: fc.tuple(fc.constant('art'), fc.nat(3), fc.option(workFields, { freq: 4 })) },
  { weight: 1, arbitrary: fc.tuple(fc.constant('artist'), fc.nat(2), fc.option(artistFields, { freq: 4 })) },
);

function recordOf(source, kind, number, fields) {
  const id = `${source}:${kind}:${number}`;
  if (kind === 'artist') return artist(id, fields.name, fields);
  const { latitude, maker, duplicateOf, ...more } = fields;
  return work(id, {
    ...more,
    location: latitude === undefined ? undefined : { point: { latitude, longitude: 10 } },
    credits: maker === undefined ? [] : [{ artist: `${source}:artist:${maker}` }],
    sameAs:
      duplicateOf === undefined || duplicateOf === number ? undefined : [`${source}:art:${duplicateOf}`],
  });
}

/** A list of refreshes. Each gives one source's whole dataset after a few edits. */
export const histories = fc
  .array(fc.tuple(fc.constantFrom(...SOURCES), fc.array(edit, { minLength: 1, maxLength: 5 })), {
    minLength: 4,
    maxLength: 12,
  })
  .map((steps) => {
    const held = Object.fromEntries(SOURCES.map((source) => [source, new Map()]));
    return steps.map(([source, edits], time) => {
      for (const [kind, number, fields] of edits) {
        if (fields) held[source].set(`${kind} ${number}`, recordOf(source, kind, number, fields));
        else held[source].delete(`${kind} ${number}`);
      }
      return {
        source,
        records: [...held[source].values()].map((record) => ({ ...record, retrievedAt: time })),
      };
    });
  });

/** The records that a history ends with. */
export const endOf = (history) =>
  SOURCES.flatMap((source) => history.findLast((step) => step.source === source)?.records ?? []);
