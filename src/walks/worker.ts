// The thread that plans walks.
import { serve } from '../util/thread.js';
import { chooseStops } from './plan.js';

serve({ chooseStops });
