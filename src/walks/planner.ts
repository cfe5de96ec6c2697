import { Thread } from '../util/thread.js';
import { chooseStops, type WalkPlan, type Work } from './plan.js';

/** Plans walks in a worker thread, since a long one takes a good part of a second. */
export class WalkPlanner {
  private readonly thread: Thread<{ chooseStops: typeof chooseStops }>;

  constructor({ threads }: { threads: boolean }) {
    this.thread = new Thread({ entry: 'walks/worker.js', inProcess: !threads && (() => ({ chooseStops })) });
  }

  /** The ids of the works to visit, in order. */
  plan(works: readonly Work[], plan: WalkPlan): Promise<string[]> {
    return this.thread.use((worker) => worker.chooseStops(works, plan));
  }

  close(): Promise<void> {
    return this.thread.close();
  }
}
