import { findProgram, hasMediaWiki, hasValhalla, MEDIAWIKI_FOLDER, OPTIONAL_PROGRAMS } from './programs';
import { hasSharedData, sharedDataFolder } from './shared-data';

export default function announceSkips() {
  if (!hasSharedData) {
    console.warn(`\nSkipping the tests on the upstreams' real data: ${sharedDataFolder} is missing.`);
  }
  if (!hasMediaWiki) {
    if (process.env.PLINTH_TEST_ALL) throw new Error(`MediaWiki is not in ${MEDIAWIKI_FOLDER}.`);
    console.warn(`\nSkipping the tests against a real MediaWiki: it is not in ${MEDIAWIKI_FOLDER}.`);
  }
  if (!hasValhalla) {
    const advice = 'run "npm ci --prefix tests/valhalla"';
    if (process.env.PLINTH_TEST_ALL) throw new Error(`Valhalla is not installed: ${advice}.`);
    console.warn(`\nSkipping the tests against a real Valhalla: ${advice}.`);
  }
  for (const program of OPTIONAL_PROGRAMS.filter((name) => !findProgram(name))) {
    if (process.env.PLINTH_TEST_ALL) throw new Error(`${program} is not on the PATH.`);
    console.warn(`\nSkipping the tests that need ${program}: it is not on the PATH.`);
  }
}
