import type { ArtworkRecord } from '../../../model/records.js';
import { fold } from '../../../normalize/fold.js';
import { anyOf } from '../../../normalize/words.js';
import { type Header, means } from '../columns/read-header.js';
import { dateText, isPast } from './dates.js';

type Status = ArtworkRecord['status'];

const REMOVED = new RegExp(
  `^(?:permanently |temporarily |tijdelijk )?${anyOf(`
    removed destroyed demolished stolen lost missing gone deaccessioned decommissioned de_?installed uninstalled
    dismantled painted_over (?:in_)?storage no_longer not_(?:extant|on_(?:view|display)) off_(?:view|display)
    borttag(?:en|et) nedtag(?:en|et) nedmonterad riven stulen forstord forsvunnen magasinerad
    entfernt abgebaut zerstort gestohlen eingelagert verschollen nicht_mehr
    (?:retire|detruit|depose|disparu|vole|demonte|efface)e? en_reserve
    verwijderd verdwenen gestolen gesloopt vernietigd (?:in_)?(?:depot|opslag)
    (?:retirad|desaparecid|destruid|robad|desmontad|demolid|removid|roubad)[oa] en_deposito
    (?:rimoss|distrutt|rubat|scompars)[oa] in_deposito
    fjernet stjalet odelagt forsvundet magasinert poistettu tuhoutunut varastettu varastossa kadonnut`)}\\b`,
);
const STANDING = new RegExp(
  `^${anyOf(`
    standing extant existing exists installed in_place in_situ active current permanent completed? on_(?:view|display)
    uppsatt befintlig pa_plats vorhanden en_place (?:existant|installe)e? aanwezig geplaatst bestaand
    existente (?:instalad|emplazad|activ|ativ)[oa] esistente presente opstillet eksisterende utplassert paikallaan`)}$`,
);
const YES = /^(?:y|yes|true|1|x|ja|j|oui|si|sim|kylla)$/;
const NO = /^(?:n|no|false|0|nej|nein|non|nee|nei|nao|ei)$/;

/**
 * A yes, a no or a date answers the header: "Extant: no", "Removed: yes" and "Deinstalled: 2019" say the same.
 * Undefined where the text is not understood.
 */
export function readStatus(header: Header, text: string, now: number): Status {
  const answer = fold(text);
  const asked = means(header, 'removed')
    ? 'REMOVED'
    : statusOf(fold(header.text).replace(/^(?:is|still) /, ''));
  if (YES.test(answer)) return asked;
  if (NO.test(answer)) return asked && (asked === 'REMOVED' ? 'STANDING' : 'REMOVED');
  if (asked !== 'REMOVED') return statusOf(answer);

  const hasPassed = dateText(text) === undefined ? false : isPast(text, now);
  if (hasPassed === undefined) return statusOf(answer);
  return hasPassed ? 'REMOVED' : 'STANDING';
}

function statusOf(words: string): Status {
  if (REMOVED.test(words)) return 'REMOVED';
  return STANDING.test(words) ? 'STANDING' : undefined;
}
