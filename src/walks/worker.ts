// The thread that plans walks.
import { serve } from '../util/thread.js';
import { draftWalk } from './draft.js';
import { chooseStops } from './search.js';

serve({ draftWalk, chooseStops });
