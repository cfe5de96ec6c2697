import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeAtomically } from '../../src/util/write-atomically.js';
import { closeAll, temporaryFolder } from '../support/stand-ins.js';

afterAll(closeAll);

it.each(['', 'a'])('writes a large text without splitting a character (%#)', async (start) => {
  const [path, text] = [join(temporaryFolder(), 'large'), start + '🗿'.repeat(1_100_000)];
  await writeAtomically(path, text);
  expect(readFileSync(path, 'utf8') === text).toBe(true);
});
