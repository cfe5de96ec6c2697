import { statSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { z } from 'zod';
import { messageOf, SetupError } from '../../../model/errors.js';
import type { SourceInfo } from '../../../model/source-info.js';
import { Thread } from '../../../util/thread.js';
import type { DatasetAdapter, Emit, FetchResult, Progress } from '../../source.js';
import { openExtract, versionOf } from './file.js';
import { readHeader } from './header.js';
import { ExtractReader } from './reader.js';

/** A smaller file is read sooner than a worker starts. */
const LARGE_FILE_BYTES = 50_000;
const PATH_HINT = 'expected the path of a .osm.pbf file; download it first if it is a URL';

export const extractsSetting = z
  .array(
    z
      .string(PATH_HINT)
      .trim()
      .refine((path) => path !== '' && !path.includes('://'), PATH_HINT),
    'expected a list of paths, such as [austria-latest.osm.pbf]',
  )
  .optional();

/** Whether `--file` means an extract. OpenStreetMap's XML files count, so that the reader says how to convert them. */
export function isExtractName(path: string): boolean {
  return /\.(pbf|osm(\.bz2|\.gz)?)$/i.test(path);
}

/** A file that cannot be opened stops the start. One that is refused does not, since earlier data may be served. */
export function extractDatasets(paths: readonly string[], folder: string): DatasetAdapter[] {
  const files = [...new Set(paths.map((path) => resolve(folder, path)))];
  return files.map((path, index) => {
    const namesakes = files.slice(0, index).filter((other) => basename(other) === basename(path)).length;
    return extractDataset(path, basename(path) + (namesakes > 0 ? ` (${namesakes + 1})` : ''));
  });
}

/** Reads the whole extract, since damage may be anywhere in it. */
export async function describeExtract({ name = '', localFile }: DatasetAdapter): Promise<string> {
  let [works, unlocated] = [0, 0];
  const count: Emit = (records) => {
    const artworks = records.filter((record) => record.kind === 'art');
    works += artworks.length;
    unlocated += artworks.filter(({ location }) => !location?.point).length;
    return Promise.resolve();
  };
  await readExtract(localFile?.path ?? '', () => undefined, count).catch((error: unknown) => {
    throw new Error(`${name}: ${messageOf(error)}`, { cause: error });
  });
  return `${works} ${works === 1 ? 'work' : 'works'} in ${name}${unlocated > 0 ? ` (${unlocated} with no position)` : ''}`;
}

function extractDataset(path: string, name: string): DatasetAdapter {
  try {
    openExtract(path).close();
  } catch (error) {
    throw new SetupError(`Cannot read ${path}: ${messageOf(error)}.`);
  }
  const dataset: DatasetAdapter = {
    name,
    isSubset: true,
    coverage: coverageOf(path),
    localFile: { path, version: () => versionOf(path) },
    async load(onProgress, emit) {
      const result = await readExtract(path, onProgress, emit);
      dataset.coverage = coverageOf(path);
      return result;
    },
  };
  return dataset;
}

/** The box in the file's header. A fault in the header is reported when the file is loaded. */
function coverageOf(path: string): SourceInfo['coverage'] {
  let file;
  try {
    const { box } = readHeader((file = openExtract(path)));
    return box && { area: box, countries: [] };
  } catch {
    return undefined;
  } finally {
    file?.close();
  }
}

async function readExtract(path: string, onProgress: Progress, emit: Emit): Promise<FetchResult> {
  openExtract(path).close();
  const thread = new Thread<ExtractReader>({
    entry: 'sources/osm/extract/worker.js',
    // A low limit makes V8 collect garbage early. The reader holds only a few blocks.
    resourceLimits: { maxOldGenerationSizeMb: 256 },
    inProcess: statSync(path).size < LARGE_FILE_BYTES && (() => new ExtractReader()),
  });
  const reading = thread.use(async (reader) => {
    await reader.open(path);
    let batch = await reader.nextBatch();
    let total = batch.records.length;
    while (!batch.isLast) {
      onProgress(batch.blocksRead, batch.blockCount);
      const [next, emitted] = [reader.nextBatch(), emit(batch.records)];
      // The reader must not be closed in the middle of a batch.
      await Promise.allSettled([next, emitted]);
      [batch] = await Promise.all([next, emitted]);
      total += batch.records.length;
    }
    await emit(batch.records);
    const reason = `works with no id in OpenStreetMap, as they were never uploaded: ${batch.withoutId}`;
    const skipped = batch.withoutId > 0 ? [{ reason }] : [];
    if (total === 0) throw new Error(skipped[0]?.reason ?? 'the file holds no artwork, memorial or monument');
    return { records: [], skipped, failedPages: [] };
  });
  return reading.finally(() => thread.close());
}
