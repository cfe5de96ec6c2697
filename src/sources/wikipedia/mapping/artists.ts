import type { ArtistRecord } from '../../../model/records.js';
import { parseArtist, parseArtists } from '../../../normalize/artist-names.js';
import { escapeHtml } from '../../../util/escape-html.js';
import { fold } from '../../../normalize/fold.js';
import { textFromHtml } from '../../../normalize/html.js';
import { anchorsIn, type Anchor } from './anchors.js';
import type { Cells } from './cells.js';
import { artistIds } from './ids.js';

export interface Credited {
  artist: ArtistRecord;
  role: string | undefined;
}

interface Named {
  name: string;
  role?: string | undefined;
  anchor?: Anchor | undefined;
}

const MOST_LINKS = 100;
/** What precedes a linked name that is not the maker's own, as in "Copy of". */
const DERIVATION = /(?:^| )(?:of|after|nach|efter)$/;

export function readArtists(cells: Cells, retrievedAt: number): Credited[] {
  const lines = cells.written('artists').flatMap((written) => cells.toHtml(written).split(/<br ?\/?>/i));
  const credits = new Map<string, Credited>();
  for (const { name, role, anchor } of lines.flatMap(namesIn)) {
    const ids = anchor?.article
      ? artistIds(languageOf(anchor.url), anchor.article)
      : artistIds(languageOf(cells.wiki), name);
    const url = anchor?.article && anchor.url;
    const links = anchor ? [{ url: anchor.url, label: 'Wikipedia' }] : [];
    const artist: ArtistRecord = {
      kind: 'artist',
      ...ids,
      name,
      url,
      retrievedAt,
      links,
      attributes: [],
      warnings: [],
    };
    if (!credits.has(ids.id)) credits.set(ids.id, { artist, role });
  }
  return [...credits.values()];
}

function namesIn(line: string): Named[] {
  const anchors = anchorsIn(line)
    .filter(({ url }) => url.includes('/wiki/'))
    .slice(0, MOST_LINKS);
  const [first] = anchors;
  // One link is one artist, even "Gilbert & George".
  if (first && first.label === textFromHtml(line)) {
    const artist = parseArtist(escapeHtml(nameOf(first)));
    return artist ? [{ ...artist, anchor: first }] : [];
  }

  const linked = anchors.map((anchor) => ({ anchor, key: fold(nameOf(anchor)) }));
  return parseArtists(line).map((credit) => {
    const name = fold(credit.name);
    const { anchor, key } =
      linked.find(({ key }) => key === name) ??
      linked.find(({ key }) => key.includes(' ') && ` ${name}`.includes(` ${key}`)) ??
      {};
    if (!anchor || !key) return credit;
    const before = name.slice(0, name.indexOf(key)).trim();
    return {
      name: nameOf(anchor),
      role: credit.role ?? (DERIVATION.test(before) ? before : undefined),
      anchor,
    };
  });
}

/** A link without a label of its own shows the article's qualifier: "Joe Brown (sculptor)". */
function nameOf({ label, article }: Anchor): string {
  return label === article ? label.replace(/ \([^()]*\)$/, '') : label;
}

/** A wiki that is no Wikipedia goes by its host. */
function languageOf(url: string): string {
  return new URL(url).hostname.replace(/\.wikipedia\.org$/, '');
}
