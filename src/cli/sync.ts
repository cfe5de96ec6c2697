import type { LinkedWorks } from '../ingest/datasets/linked-works.js';
import type { DatasetRefresher } from '../ingest/datasets/refresher.js';
import { messageOf } from '../model/errors.js';
import type { Progress } from '../sources/source.js';
import type { Command } from './command.js';
import { describeRecords } from './describe-records.js';
import { ProgressBoard } from './progress-board.js';
import { withIngest } from './with-upstreams.js';

export const command: Command = (flags) =>
  withIngest(
    flags,
    'The cache is "memory", so a sync would be lost at once.',
    async ({ refreshers, linkedWorks }) => {
      if (refreshers.length === 0)
        console.log('The sources that are on are fetched on demand, so there is nothing to sync.');
      const board = new ProgressBoard(
        [...refreshers, ...(linkedWorks ? [linkedWorks] : [])].map(({ label }) => label),
        process.stdout,
      );
      const outcomes = refreshers.map(async (refresher) => {
        const id = refresher.label;
        const onProgress: Progress = (done, total) => {
          board.update(id, done, total, refresher.progress?.timeLeft);
        };
        try {
          if (!(await refresher.refresh(onProgress)))
            throw new Error('fetched, but the cache did not take it');
          if (flags.details) await syncDetails(refresher, onProgress);
          board.finish(id, true, describeRecords(refresher.stored?.counts ?? {}));
          return true;
        } catch (error) {
          board.finish(id, false, `FAILED: ${messageOf(error)}`);
          return false;
        }
      });
      const areSynced = await Promise.all(outcomes);
      if (linkedWorks) areSynced.push(await syncLinkedWorks(linkedWorks, board));
      return areSynced.every(Boolean) ? 0 : 1;
    },
  );

/** Call it after the extracts have been read. */
async function syncLinkedWorks(linkedWorks: LinkedWorks, board: ProgressBoard): Promise<boolean> {
  const { label } = linkedWorks;
  try {
    await linkedWorks.refresh((done, total) => {
      board.update(label, done, total);
    });
    board.finish(label, true, linkedWorks.describe());
    return true;
  } catch (error) {
    board.finish(label, false, `FAILED: ${messageOf(error)}; another sync goes on from there`);
    return false;
  }
}

/** Fetches details for tours and exhibits only. The other kinds would take thousands of calls, one for each record. */
async function syncDetails(refresher: DatasetRefresher, onProgress: Progress): Promise<void> {
  const { details } = refresher;
  if (!details) return;
  const wanted = (await refresher.readRecords()).filter(
    (record) => ['tour', 'exhibit'].includes(record.kind) && details.fields(record).length > 0,
  );
  const failures: string[] = [];
  for (const [index, record] of wanted.entries()) {
    await details
      .refresh(record)
      .catch((error: unknown) => failures.push(`${record.id}: ${messageOf(error)}`));
    onProgress(index + 1, wanted.length);
  }
  if (failures.length > 0)
    throw new Error(
      `the records are cached, but details are missing for ${failures.length} (${failures[0] ?? ''})`,
    );
}
