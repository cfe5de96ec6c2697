import type { ArtworkRecord } from '../../model/records.js';
import type { Link } from '../../model/values.js';
import { commonsCategoryUrl, commonsImage } from '../../normalize/commons.js';
import { normalizeLinks } from '../../normalize/links.js';
import { cleanText } from '../../normalize/text.js';
import type { Columns } from './columns.js';
import type { WorkRow } from './wire.js';

const COPYRIGHT = new Map<string, ArtworkRecord['copyright']>([
  ['pd', 'PUBLIC_DOMAIN'],
  ['cc', 'FREE_LICENSE'],
  ['unfree', 'PROTECTED'],
]);

/** Swedish courts ruled against showing, or even linking to, pictures of unfree works in this database. */
export function readPicturesAndLinks(
  columns: Columns<keyof WorkRow>,
): Pick<ArtworkRecord, 'copyright' | 'images' | 'links'> {
  const { row, warnings } = columns;
  const copyright = columns.read('free', (text) => COPYRIGHT.get(text.toLowerCase()), 'not a known status');
  const category = cleanText(row.commons_cat);
  const official = cleanText(row.official_url) ? [{ url: row.official_url, label: 'Official page' }] : [];
  const commons = category ? [{ url: commonsCategoryUrl(category), label: 'Wikimedia Commons' }] : [];
  const links = normalizeLinks([...official, ...commons], warnings);

  if (copyright === 'PUBLIC_DOMAIN' || copyright === 'FREE_LICENSE') {
    const image = columns.read('image', commonsImage, 'not the name of a file on Commons');
    return { copyright, images: image ? [image] : [], links };
  }
  if (cleanText(row.image) || links.some(leadsToPictures)) {
    warnings.push('Withheld pictures and links to them: the work is not known to be free.');
  }
  return { copyright, images: [], links: links.filter((link) => !leadsToPictures(link)) };
}

function leadsToPictures({ url }: Link): boolean {
  const { hostname, pathname } = new URL(url);
  return (
    /^(?:commons|upload|thumb)\.(?:m\.)?wikimedia\.org$/.test(hostname) ||
    /\.(?:jpe?g|png|gif|webp|tiff?)$/i.test(pathname)
  );
}
