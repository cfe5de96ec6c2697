import { hasSharedData, sharedDataFolder } from './shared-data';

export default function announceSkips() {
  if (!hasSharedData) {
    console.warn(`\nSkipping the tests on the upstreams' real data: ${sharedDataFolder} is missing.`);
  }
}
