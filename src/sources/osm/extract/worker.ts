// The thread that reads an extract.
import { serve } from '../../../util/thread.js';
import { ExtractReader } from './reader.js';

serve(new ExtractReader());
