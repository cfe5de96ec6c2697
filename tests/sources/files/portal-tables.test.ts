import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readSharedJson, sharedDataFolder } from '../../support/shared-data.js';
import { describeWithSharedData } from '../../support/with-shared-data.js';
import { read } from './read-bytes.js';

describeWithSharedData("cities' own files", () => {
  it('give every row', async () => {
    const { files } = readSharedJson('portals/index.json');
    expect(files.length).toBeGreaterThan(0);
    for (const { file, rows } of files) {
      const table = await read(readFileSync(join(sharedDataFolder, 'portals', file)));
      expect([file, table.rows.length, table.refused]).toEqual([file, rows, []]);
    }
  });
});
