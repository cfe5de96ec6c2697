import { DOMParser, type Document } from '@xmldom/xmldom';
import { MARK, removeMarks } from '../repair-marks.js';

/** Entities are never expanded: a few lines of them can unfold to gigabytes. */
export function parseKml(written: string): Document {
  if (written.includes('<!ENTITY'))
    throw new Error('it is KML that declares entities; export it again without them');
  // togeojson finds elements by their bare names.
  const prefix = /<(\w+:)kml[\s>]/.exec(written)?.[1];
  const bare = prefix ? written.replaceAll(`<${prefix}`, '<').replaceAll(`</${prefix}`, '</') : written;
  const text = bare.slice(bare.indexOf('<')).replace(new RegExp(`${MARK.nul}\\s*$`), '');

  let problem: string | undefined;
  const onError = (_level: string, message: string): void => {
    // A bare "&" or an entity of HTML's stays as it is written.
    if (/entity|replacement character/i.test(message)) return;
    problem ??= message;
    throw new Error(message);
  };
  try {
    // Exports often use these prefixes without declaring them.
    const xmlns = { xsi: 'urn:xsi', gx: 'urn:gx', atom: 'urn:atom' };
    return new DOMParser({ onError, xmlns }).parseFromString(text, 'text/xml');
  } catch (error) {
    const reason = removeMarks(problem ?? String(error)).slice(0, 200);
    throw new Error(`it is not valid KML (${reason}); mend it or export the file again`, { cause: error });
  }
}
