import { contains } from '../../src/model/geometry.js';

const infoOf = (id, more) => ({ id, name: id, attribution: `The makers of ${id}`, ...more });

export const datasetSource = (id, records, info = {}) => ({
  info: infoOf(id, info),
  check: async () => 'ok',
  datasets: [{ load: async () => ({ records, failedPages: [], skipped: [] }) }],
});

/** An on-demand source over the given records. `questions` lists what it was asked; `fault` makes it fail. */
export function onDemandSource(id, records, { cap = Infinity, lookups = {}, ...info } = {}) {
  const works = records.filter(({ kind }) => kind === 'art');
  const others = records.filter(({ kind }) => kind !== 'art');
  const source = { info: infoOf(id, info), check: async () => 'ok', questions: [], fault: undefined };
  const asked = async (question) => {
    source.questions.push(question);
    await source.fault?.();
  };
  const found = (hits) => ({
    records: [...hits.slice(0, cap), ...others],
    truncated: hits.length > cap ? 'capped' : undefined,
  });
  source.search = {
    kinds: ['art'],
    area: (_kind, box) =>
      asked(box).then(() =>
        found(works.filter(({ location }) => location?.point && contains(box, location.point))),
      ),
    text: (_kind, text) =>
      asked(text).then(() => found(works.filter(({ title }) => title.toLowerCase().includes(text)))),
    artworksOf: (artist) =>
      asked(artist).then(() =>
        found(works.filter(({ credits }) => credits.some((credit) => credit.artist === artist))),
      ),
    async lookup(ids) {
      await asked(ids);
      const known = records.map((record) => [record.id, { id: record.id, records: [record, ...others] }]);
      return new Map([...known, ...Object.entries(lookups)].filter(([key]) => ids.includes(key)));
    },
  };
  return source;
}
