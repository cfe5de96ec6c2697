import type { ArtworkRecord } from '../../model/records.js';
import { fold } from '../../normalize/fold.js';

const REMOVED =
  /^(?:permanently |temporarily )?(?:removed|destroyed|demolished|stolen|lost|missing|deaccessioned|decommissioned|de ?installed|dismantled|in storage|no longer|not (?:extant|on (?:view|display))|borttag(?:en|et)|nedtag(?:en|et)|nedmonterad|riven|stulen|forstord|magasinerad|entfernt|abgebaut|zerstort|gestohlen|eingelagert|(?:retire|detruit|depose|disparu|vole|demonte)e?)\b/;
const STANDING =
  /^(?:standing|extant|existing|installed|in place|active|on (?:view|display)|uppsatt|befintlig|pa plats|vorhanden|en place)$/;
const YES = /^(?:y|yes|true|1|ja|oui)$/;
const NO = /^(?:n|no|false|0|nej|nein|non)$/;

/** A bare yes or no answers the header: "extant: no" and "removed: yes" say the same. */
export function readStatus(header: string | undefined, text: string | undefined): ArtworkRecord['status'] {
  const [question, answer] = [fold(header ?? ''), fold(text ?? '')];
  if (!YES.test(answer) && !NO.test(answer)) return statusOf(answer);
  const asked = statusOf(question);
  if (asked === undefined || YES.test(answer)) return asked;
  return asked === 'REMOVED' ? 'STANDING' : 'REMOVED';
}

function statusOf(words: string): ArtworkRecord['status'] {
  if (REMOVED.test(words)) return 'REMOVED';
  return STANDING.test(words) ? 'STANDING' : undefined;
}
