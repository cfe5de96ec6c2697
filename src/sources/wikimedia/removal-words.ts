import { fold } from '../../normalize/fold.js';

// Patterns for folded English, German and Swedish text.
const GONE =
  '(?:removed|destroyed|demolished|stolen|lost|missing|dismantled|disassembled|melted down|taken down|toppled|scrapped|' +
  'in storage|no longer (?:extant|exists|in situ|in place|on display|there)|' +
  'entfernt|abgebaut|abgetragen|abgerissen|demontiert|zerstort|gestohlen|verschollen|eingeschmolzen|nicht mehr (?:vorhanden|existent)|' +
  'borttag(?:en|et)|nedtag(?:en|et)|nedmonterad|riven|stulen|forstord|forsvunnen|magasinerad)';
const WORK =
  '(?:it|(?:the|this) (?:work|artwork|statue|sculpture|mural|bust|fountain|memorial|monument)|' +
  '(?:das|der|die) (?:werk|kunstwerk|denkmal|skulptur|plastik|statue|brunnen|tafel|gedenktafel)|verket|skulpturen)';
const FILLER =
  '(?:was|is|has|been|now|since|later|currently|permanently|presumed|probably|in|wurde|ist|seit|inzwischen|ar|numera|\\d{4})';
/** What may follow the word. Anything else makes it part of another phrase, as in "lost wax". */
const CIRCUMSTANCE = '(?:$|(?:in|on|by|during|after|since|around|circa|c|and|im|am|seit|\\d+)\\b)';

const SAYS_GONE = new RegExp(`^(?:${WORK} )?(?:${FILLER} ){0,5}${GONE}(?: |$)${CIRCUMSTANCE}`);
const SAYS_BACK =
  /\b(?:re ?(?:installed|instated|erected|built|cast|created|located|sited|unveiled|dedicated)|replac(?:ed|ement)|replica|copy|returned|recovered|restored|repaired|found|moved|put back|wieder\w*|ersetzt|kopie|neu (?:errichtet|aufgestellt)|ater\w+|ersatt|kopia|flyttad)\b/;

/**
 * Whether a work is said to be gone: a clause says so of the work itself, and none says that it came back.
 * A wrong yes hides a standing work, so prose is split only into sentences: in "Commemorates the old church,
 * destroyed in 1940", the clause after the comma is about something else.
 */
export function saysRemoved({ notes = [], prose = [] }: { notes?: string[]; prose?: string[] }): boolean {
  const clauses = [
    ...notes.flatMap((text) => text.split(/[.,;:()\n]/)),
    ...prose.flatMap((text) => text.split(/[.;\n]/)),
  ].map(fold);
  return (
    clauses.some((clause) => SAYS_GONE.test(clause)) && !clauses.some((clause) => SAYS_BACK.test(clause))
  );
}
