import type { WalkCandidate } from '../store/queries.js';
import { Thread } from '../util/thread.js';
import { type Draft, draftWalk } from './draft.js';
import type { WalkPlan } from './plan.js';
import { chooseStops } from './search.js';
import type { Spot } from './spots.js';
import type { StreetLengths } from './street-lengths.js';

const steps = { draftWalk, chooseStops };

/** Plans walks in a worker thread, since a long one takes a good part of a second. */
export class WalkPlanner {
  private readonly thread: Thread<typeof steps>;

  constructor({ threads }: { threads: boolean }) {
    this.thread = new Thread({ entry: 'walks/worker.js', inProcess: !threads && (() => steps) });
  }

  draft(works: readonly WalkCandidate[], plan: WalkPlan): Promise<Draft> {
    return this.thread.use((worker) => worker.draftWalk(works, plan));
  }

  chooseStops(spots: readonly Spot[], plan: WalkPlan, streets: StreetLengths): Promise<Spot[]> {
    return this.thread.use((worker) => worker.chooseStops(spots, plan, streets));
  }

  close(): Promise<void> {
    return this.thread.close();
  }
}
