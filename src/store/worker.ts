// The thread that runs the queries which are too long for the serving thread.
import { workerData } from 'node:worker_threads';
import { z } from 'zod';
import { serve } from '../util/thread.js';
import { Queries } from './queries.js';
import { IndexReader } from './reader.js';

/** Entities that are read here are sent to the serving thread, and seldom read again. */
const CHARACTERS_KEPT = 1_000_000;

serve(new Queries(new IndexReader(z.string().parse(workerData), { charactersKept: CHARACTERS_KEPT })));
