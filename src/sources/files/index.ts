import { parse, resolve } from 'node:path';
import { type Remote, Thread } from '../../util/thread.js';
import { defineFamily, type Progress } from '../source.js';
import { type Content, isUrl, openFile } from './bytes.js';
import { nameFromAddress } from './portals/portals.js';
import { FileReader } from './reader.js';
import { fileSettings } from './settings.js';

/** A smaller file is read sooner than a worker starts. */
const LARGE_FILE_BYTES = 200_000;

export const files = defineFamily({
  id: 'files',
  entry: fileSettings,
  problemWith: ({ path, url }) =>
    (path === undefined) === (url === undefined) ? 'expected either "path" or "url"' : undefined,

  entryForFile(given) {
    const url = isUrl(given) ? URL.parse(given) : null;
    const name = (url && nameFromAddress(url)) ?? parse(isUrl(given) ? (url?.pathname ?? '') : given).name;
    return { name: name || 'file', path: given.includes('://') ? given : resolve(given) };
  },

  create(id, settings, environment) {
    const { name = id, attribution = name, license } = settings;
    const file = openFile(settings.path ?? settings.url ?? '', environment);
    async function withReader<T>(
      work: (reader: Remote<FileReader>, content: Content) => Promise<T>,
      onProgress?: Progress,
    ): Promise<T> {
      const content = await file.read(onProgress);
      const size = content.pages.reduce((sum, { length }) => sum + length, 0);
      const thread = new Thread<FileReader>({
        entry: 'sources/files/worker.js',
        // A file is parsed whole, which takes some ten times its size.
        resourceLimits: { maxOldGenerationSizeMb: 4096, maxYoungGenerationSizeMb: 48 },
        inProcess: size < LARGE_FILE_BYTES && (() => new FileReader()),
      });
      return thread.use((reader) => work(reader, content)).finally(() => thread.close());
    }
    const warn = (problem: string): void => {
      environment.log.warn(`${id}: ${problem}; "plinth check" says more.`);
    };
    return {
      // No coverage: it is not known until the file is read, and the next edit may change it.
      info: { id, name, attribution, license },
      check: () => withReader((reader, content) => reader.describe(id, content, settings)),
      datasets: [
        {
          version: file.version,
          load: (onProgress, emit) =>
            withReader(async (reader, content) => {
              const { columns, hasTitles, hasPoints, refused, incomplete } = await reader.read(
                id,
                content,
                settings,
              );
              environment.log.info(`${id}: ${columns}`);
              if (!hasTitles) warn('no column of titles was found');
              if (!hasPoints) warn('no row has a usable position, so none is on the map');
              for (let batch; (batch = await reader.nextBatch());) await emit(batch);
              const skipped = refused.map(({ line, reason }) => ({ reason: `line ${line}: ${reason}` }));
              return { records: [], skipped, failedPages: incomplete === undefined ? [] : [incomplete] };
            }, onProgress),
        },
      ],
    };
  },
});
