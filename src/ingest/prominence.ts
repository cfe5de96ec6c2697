import { type Entity, nameOf, recordsOf } from '../model/entity.js';
import { sourceOf } from '../model/ids.js';
import type { ArtworkKind } from '../model/kinds.js';
import type { ArtworkRecord } from '../model/records.js';
import { fold } from '../normalize/fold.js';

export interface Evidence {
  work: ArtworkRecord;
  /** The most specific first. */
  kinds: readonly ArtworkKind[];
  artists: readonly Entity[];
  /** The tours and exhibits that list the work. */
  lists: readonly Entity[];
}

/** A sign's worth when it occurs once. Each doubling of its count adds that worth again, or `more` if it is given. */
const SIGNS = {
  furtherSource: { once: 1 },
  wikipediaArticle: { once: 1.2 },
  otherSite: { once: 0.3 },
  picture: { once: 1, more: 0.05 },
  list: { once: 0.4, more: 0.1 },
  highlights: { once: 2, more: 0 },
  title: { once: 1, more: 0 },
  description: { once: 0.3, more: 0 },
  namedArtist: { once: 0.4, more: 0 },
  knownArtist: { once: 0.8, more: 0 },
} satisfies Record<string, Worth>;

interface Worth {
  once: number;
  more?: number;
}

/** Visitors go out of their way for what stands free and can be seen from afar. */
const KIND_FACTORS: Record<ArtworkKind, number> = {
  SCULPTURE: 1,
  STATUE: 1,
  FOUNTAIN: 1,
  INSTALLATION: 1,
  MURAL: 1,
  MEMORIAL: 0.9,
  WAR_MEMORIAL: 0.9,
  MOSAIC: 0.9,
  BUST: 0.8,
  GRAFFITI: 0.8,
  PAINTING: 0.8,
  STAINED_GLASS: 0.8,
  RELIEF: 0.7,
  ARCHITECTURAL: 0.7,
  PHOTOGRAPH: 0.6,
  GRAPHIC: 0.6,
  TEXTILE: 0.6,
  PLAQUE: 0.4,
  STOLPERSTEIN: 0.3,
};
const UNKNOWN_KIND_FACTOR = 0.9;
const INDOORS_FACTOR = 0.8;
const REMOVED_FACTOR = 0.2;

/** The points at which prominence is one half. */
const HALF_WAY = 5;

/** The name of a curator's own choice, folded. */
const HIGHLIGHTS =
  /\b(?:highlights?|favou?rit\w*|favoriet\w*|must see|best of|top \d+|hojdpunkt\w*|hohepunkt\w*|hoogtepunt\w*|hoydepunkt\w*|incontournables?|imprescindibles?|destacad[ao]s|imperdibili|destaques|suosik\w*)\b/;
const WIKIPEDIA = /^([\w-]+)\.(?:m\.)?wikipedia\.org$/;

/** From 0 to 1. It reads only what the index holds on this one work, so loading another city never changes it. */
export function prominenceOf(evidence: Evidence): number {
  const { work, kinds } = evidence;
  const points = countSigns(evidence).reduce((sum, [worth, count]) => sum + pointsFor(worth, count), 0);
  const factor =
    (kinds[0] ? KIND_FACTORS[kinds[0]] : UNKNOWN_KIND_FACTOR) *
    (work.indoors ? INDOORS_FACTOR : 1) *
    (work.status === 'REMOVED' ? REMOVED_FACTOR : 1);
  return Math.round(1000 * (1 - 0.5 ** ((points * factor) / HALF_WAY))) / 1000;
}

function countSigns({ work, artists, lists }: Evidence): [Worth, number | boolean][] {
  const hosts = hostsOf(work);
  const articles = new Set(hosts.flatMap((host) => WIKIPEDIA.exec(host)?.[1] ?? []));
  return [
    [SIGNS.furtherSource, new Set(recordsOf(work).map(({ id }) => sourceOf(id))).size - 1],
    [SIGNS.wikipediaArticle, articles.size],
    [SIGNS.otherSite, hosts.filter((host) => !WIKIPEDIA.test(host)).length],
    [SIGNS.picture, work.images.length],
    [SIGNS.list, lists.length],
    [SIGNS.highlights, lists.some((list) => HIGHLIGHTS.test(fold(nameOf(list) ?? '')))],
    // A house number or a registry number is no title to look for.
    [SIGNS.title, /\p{L}/u.test(work.title ?? '')],
    [SIGNS.description, work.description !== undefined],
    [SIGNS.namedArtist, artists.length > 0],
    [SIGNS.knownArtist, artists.some(isKnown)],
  ];
}

function pointsFor({ once, more = once }: Worth, count: number | boolean): number {
  return Number(count) > 0 ? once + more * Math.log2(Number(count)) : 0;
}

function isKnown(artist: Entity): boolean {
  const hasItem = artist.kind === 'artist' && artist.wikidataId !== undefined;
  return hasItem || hostsOf(artist).some((host) => WIKIPEDIA.test(host));
}

function hostsOf({ links }: Entity): string[] {
  return [...new Set(links.flatMap(({ url }) => /^https?:\/\/(?:www\.)?([^/:?#]+)/.exec(url)?.[1] ?? []))];
}
