import { makeId } from '../../../model/ids.js';
import { uniqueBy } from '../../../util/lists.js';
import type { YearSpan } from '../../../model/values.js';
import { parseArtists } from '../../../normalize/artist-names.js';
import { parseYears } from '../../../normalize/years.js';
import { SOURCE_ID } from '../items/ids.js';
import type { SochContext, SochItem } from '../items/item.js';

/** Who made a work, and when, as one context tells it. */
interface Creation {
  name?: string;
  role?: string;
  time?: string;
}

const CREATION =
  /tillverk|skapa|utför|formgiv|design|konstnär|skulptör|upphov|produ[ck]|uppför|tillkom|datering/i;
const NOT_CREATION = /foto|photo|beställ|ägare|givare|förvärv|avbild/i;

export function readDate(item: SochItem): YearSpan | undefined {
  return parseYears(creationsOf(item).find(({ time }) => time)?.time);
}

export function readArtists(item: SochItem): { id: string; name: string; role?: string }[] {
  const artists = creationsOf(item).flatMap(({ name: names, role }) =>
    parseArtists(names).flatMap((artist) => {
      // SOCH mostly has only a name. Its accents stay in the id, so that the id can be searched for.
      const key = (artist.name.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? []).join('-');
      return key
        ? [{ id: makeId(SOURCE_ID, 'artist', `name/${key}`), role: role?.toLowerCase(), ...artist }]
        : [];
    }),
  );
  return uniqueBy(artists, ({ id }) => id);
}

/** The RDF's contexts say what happened. The presentation's labels only stand in for what those lack. */
function creationsOf({ details, contexts }: SochItem): Creation[] {
  const stated = (details?.contexts ?? []).filter(isCreation).map((context) => ({
    name: context.name ?? context.organization,
    role: context.title,
    time: timeOf(context),
  }));
  const labelled = contexts
    .filter(
      ({ event = '', name = '' }) =>
        CREATION.test(event) && !NOT_CREATION.test(`${event} ${roleIn(name) ?? ''}`),
    )
    .map(({ name, time }) =>
      stated.some(({ name }) => name)
        ? { time }
        : { name: name?.slice(name.indexOf(':') + 1), role: roleIn(name), time },
    );
  return [...stated, ...labelled];
}

/** As in "Konstnär: Milles, Carl". */
function roleIn(name = ''): string | undefined {
  return /^([^:]+):/.exec(name)?.[1];
}

function isCreation({ superType, type, label, title }: SochContext): boolean {
  const creates = type ? ['design', 'produce', 'start', 'create'].includes(type) : superType === 'create';
  return creates && !NOT_CREATION.test(`${label ?? ''} ${title ?? ''}`);
}

function timeOf({ fromTime, toTime, fromPeriod, toPeriod }: SochContext): string | undefined {
  const bounds = (fromTime ?? toTime) ? [fromTime, toTime] : [fromPeriod, toPeriod];
  return [...new Set(bounds.filter(Boolean))].join(' - ') || undefined;
}
