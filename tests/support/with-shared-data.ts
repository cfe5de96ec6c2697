import { hasSharedData } from './shared-data.js';

/** Jest runs the body of a skipped `describe` too: read the data in hooks and tests only. */
export const describeWithSharedData = hasSharedData ? describe : describe.skip;
