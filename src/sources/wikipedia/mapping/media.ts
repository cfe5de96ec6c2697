import { decodeHTMLStrict } from 'entities';
import type { ArtworkRecord } from '../../../model/records.js';
import type { Image, Link } from '../../../model/values.js';
import { commonsCategoryUrl, commonsImage } from '../../../normalize/commons.js';
import { richTextFromHtml } from '../../../normalize/html.js';
import { normalizeLinks } from '../../../normalize/links.js';
import { normalizeUrl } from '../../../normalize/url.js';
import { articleUrl } from '../wikitext/links.js';
import { anchorsIn, type Anchor } from './anchors.js';
import type { Cells } from './cells.js';

type Media = Pick<ArtworkRecord, 'images' | 'links' | 'description'>;

const FILE_PREFIX = /^(?:file|image|datei|bild|fil) ?: ?/i;

export function readMedia(cells: Cells, titleAnchors: Anchor[]): Media {
  const [article, official] = [cells.html('article'), cells.html('link')];
  const category = cells.text('commonsCategory');
  const links: Link[] = [
    ...titleAnchors.map(({ url, label }) => ({ url, label: url.includes('/wiki/') ? 'Wikipedia' : label })),
    ...linksOf(article, 'Wikipedia', (name) => addressOfArticle(cells, name)),
    ...linksOf(official, 'Official page', (url) => url),
    ...(category ? [{ url: commonsCategoryUrl(category), label: 'Wikimedia Commons' }] : []),
  ];
  return {
    images: readImages(cells),
    links: normalizeLinks([...new Map(links.map((link) => [link.url, link])).values()], cells.warnings),
    description: richTextFromHtml(cells.html('description')),
  };
}

/** Swedish courts ruled against showing, or even linking to, pictures of unfree works. */
export function withoutPictures({ images, links, description }: Media, warnings: string[]): Media {
  const linksToPictures = anchorsIn(description?.html).some(leadsToPictures);
  if (images.length > 0 || links.some(leadsToPictures) || linksToPictures) {
    warnings.push('Withheld pictures and links to them: the work is not known to be free.');
  }
  return {
    images: [],
    links: links.filter((link) => !leadsToPictures(link)),
    description: description && linksToPictures ? { plain: description.plain } : description,
  };
}

function linksOf(
  html: string | undefined,
  label: string,
  toUrl: (text: string) => string | undefined,
): Link[] {
  const text = richTextFromHtml(html)?.plain;
  const url = text && (anchorsIn(html)[0]?.url ?? toUrl(text));
  return url ? [{ url, label }] : [];
}

/** Takes a title, or a rendered link's address. */
function addressOfArticle({ wiki }: Cells, text: string): string | undefined {
  if (text.includes('redlink=1') || text.startsWith('#')) return undefined;
  return /^(?:https?:)?\//.test(text) ? normalizeUrl(text, wiki) : articleUrl(wiki, text);
}

/** A bare name, "File:Name" or a whole image link. Not read as wikitext: a name may hold apostrophes. */
function readImages(cells: Cells): Image[] {
  const images = cells.written('image').flatMap((written) => {
    const name = decodeHTMLStrict(/^(?:\[\[)?([^|\]]*)/.exec(written)?.[1] ?? '').trim();
    const image = commonsImage(name.replace(FILE_PREFIX, ''));
    if (!image && written !== '') {
      cells.warnings.push(`Dropped "${written}": it is not the name of a file on Commons.`);
    }
    return image ?? [];
  });
  return [...new Map(images.map((image) => [image.url, image])).values()];
}

function leadsToPictures({ url }: Link): boolean {
  const { hostname, pathname } = new URL(url);
  return hostname.endsWith('.wikimedia.org') || /\.(?:jpe?g|png|gif|webp|tiff?)$/i.test(pathname);
}
