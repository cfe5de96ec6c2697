// The thread that writes the index.
import { workerData } from 'node:worker_threads';
import { z } from 'zod';
import { serve } from '../util/thread.js';
import { Pipeline } from './pipeline.js';

const ids = z.array(z.string());
const rulesSchema = z.object({ precedence: ids, onDemand: ids, force: z.array(ids), forbid: z.array(ids) });

serve(new Pipeline(rulesSchema.parse(workerData)));
