import { readdirSync } from 'node:fs';
import { closeAll, temporaryFolder } from '../../support/stand-ins.js';
import { chunkBehaviour } from './chunk-behaviour.js';

afterEach(closeAll);

describe('a large dataset in a folder', () => {
  chunkBehaviour(() => {
    const location = temporaryFolder();
    return {
      location,
      countChunks: () => readdirSync(location).filter((name) => name.includes('-chunk-')).length,
    };
  });
});
