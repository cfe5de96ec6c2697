// The thread that reads a large file.
import { serve } from '../../util/thread.js';
import { FileReader } from './reader.js';

serve(new FileReader());
