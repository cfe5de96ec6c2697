import { findProgram, OPTIONAL_PROGRAMS } from './programs';
import { hasSharedData, sharedDataFolder } from './shared-data';

export default function announceSkips() {
  if (!hasSharedData) {
    console.warn(`\nSkipping the tests on the upstreams' real data: ${sharedDataFolder} is missing.`);
  }
  for (const program of OPTIONAL_PROGRAMS.filter((name) => !findProgram(name))) {
    if (process.env.PLINTH_TEST_ALL) throw new Error(`${program} is not on the PATH.`);
    console.warn(`\nSkipping the tests that need ${program}: it is not on the PATH.`);
  }
}
