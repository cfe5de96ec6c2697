import { type Entity, nameOf, recordsOf } from '../model/entity.js';
import { sourceOf } from '../model/ids.js';
import type { ArtworkKind } from '../model/kinds.js';
import type { ArtworkRecord } from '../model/records.js';
import { fold } from '../normalize/fold.js';

interface Evidence {
  work: ArtworkRecord;
  /** The most specific first. */
  kinds: readonly ArtworkKind[];
  artists: readonly Entity[];
  /** The tours and exhibits that list the work. */
  lists: readonly Entity[];
}

/** A signal's points when it occurs once. Each doubling of its count adds as many again, or `more` if it is given. */
const SIGNALS = {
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
} satisfies Record<string, Signal>;

interface Signal {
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
  const points = countSignals(evidence).reduce((sum, [signal, count]) => sum + pointsFor(signal, count), 0);
  const factor =
    (kinds[0] ? KIND_FACTORS[kinds[0]] : 1) *
    (work.indoors ? INDOORS_FACTOR : 1) *
    (work.status === 'REMOVED' ? REMOVED_FACTOR : 1);
  return Math.round(1000 * (1 - 0.5 ** ((points * factor) / HALF_WAY))) / 1000;
}

function countSignals({ work, artists, lists }: Evidence): [Signal, number | boolean][] {
  const hosts = hostsOf(work);
  const articles = new Set(hosts.flatMap((host) => WIKIPEDIA.exec(host)?.[1] ?? []));
  return [
    [SIGNALS.furtherSource, new Set(recordsOf(work).map(({ id }) => sourceOf(id))).size - 1],
    [SIGNALS.wikipediaArticle, articles.size],
    [SIGNALS.otherSite, hosts.filter((host) => !WIKIPEDIA.test(host)).length],
    [SIGNALS.picture, work.images.length],
    [SIGNALS.list, lists.length],
    [SIGNALS.highlights, lists.some((list) => HIGHLIGHTS.test(fold(nameOf(list) ?? '')))],
    // A house number or a registry number is no title to look for.
    [SIGNALS.title, /\p{L}/u.test(work.title ?? '')],
    [SIGNALS.description, work.description !== undefined],
    [SIGNALS.namedArtist, artists.length > 0],
    [SIGNALS.knownArtist, artists.some(isKnown)],
  ];
}

function pointsFor({ once, more = once }: Signal, count: number | boolean): number {
  return Number(count) > 0 ? once + more * Math.log2(Number(count)) : 0;
}

function isKnown(artist: Entity): boolean {
  const hasItem = artist.kind === 'artist' && artist.wikidataId !== undefined;
  return hasItem || hostsOf(artist).some((host) => WIKIPEDIA.test(host));
}

function hostsOf({ links }: Entity): string[] {
  return [...new Set(links.flatMap(({ url }) => /^https?:\/\/(?:www\.)?([^/:?#]+)/.exec(url)?.[1] ?? []))];
}
