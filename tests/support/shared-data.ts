import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';

// The upstreams' real data belongs to other people, so it lives outside the repository.
export const sharedDataFolder = resolve(process.env.PLINTH_TEST_DATA ?? '../shared/data');
export const hasSharedData = existsSync(sharedDataFolder);

export const readShared = (path) => readFileSync(resolve(sharedDataFolder, path), 'utf8');
export const readSharedJson = (path) => JSON.parse(readShared(path));
