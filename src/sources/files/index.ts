import { parse, resolve } from 'node:path';
import { defineFamily } from '../source.js';
import { isUrl, openFile } from './bytes.js';
import { readWorks, type Works } from './read-works.js';
import { describeWorks } from './report.js';
import { fileSettings } from './settings.js';

export const files = defineFamily({
  id: 'files',
  entry: fileSettings,
  problemWith: ({ path, url }) =>
    (path === undefined) === (url === undefined) ? 'expected either "path" or "url"' : undefined,

  entryForFile(given) {
    const { name } = parse(isUrl(given) ? (URL.parse(given)?.pathname ?? '') : given);
    return { name: name || 'file', path: given.includes('://') ? given : resolve(given) };
  },

  create(id, settings, environment) {
    const { name = id, attribution = name, license } = settings;
    const file = openFile(settings.path ?? settings.url ?? '', environment);
    const read = async (): Promise<Works> => readWorks(id, await file.read(), settings);
    return {
      // No coverage: it is not known until the file is read, and the next edit may change it.
      info: { id, name, attribution, license },
      check: async () => describeWorks(await read()),
      collections: [
        {
          version: file.version,
          async load() {
            const { mapping, rows, artists, refused } = await read();
            const artworks = rows.map(({ artwork }) => artwork);
            const warn = (problem: string): void => {
              environment.log.warn(`${id}: ${problem}; "plinth check" says more.`);
            };
            if (mapping.title === undefined) warn('no column of titles was found');
            if (!artworks.some(({ location }) => location?.point))
              warn('no row has a usable position, so none is on the map');
            return {
              records: [...artworks, ...artists],
              skipped: refused.map(({ line, reason }) => ({ reason: `line ${line}: ${reason}` })),
              gaps: [],
            };
          },
        },
      ],
    };
  },
});
