import { load } from 'cheerio/slim';
import { z } from 'zod';
import { imageCreditSchema, imageSchema } from '../../model/values.js';
import { commonsImage } from '../../normalize/commons.js';
import { textFromHtml } from '../../normalize/html.js';
import { normalizeUrl } from '../../normalize/url.js';
import type { ImageCredit, SourceEnvironment } from '../source.js';
import { type MediaWiki, TITLES_PER_CALL } from '../wikimedia/mediawiki.js';
import { resumableLookup } from './batching.js';

const LONGEST_CREDIT = 500;
/** What tools write where a file was moved from a Wikipedia without naming its author. */
const UPLOADER = /(?:the )?original uploader was\b.*/i;

const field = z.object({ value: z.coerce.string() }).optional().catch(undefined);
const metadataSchema = z.object({
  Artist: field,
  Attribution: field,
  LicenseShortName: field,
  LicenseUrl: field,
  NonFree: field,
});
/** A file that is not a picture has a size of 0. */
const pixels = imageSchema.shape.width.catch(undefined);
const fileSchema = z.object({
  imageinfo: z.array(
    z.object({
      descriptionurl: z.string().optional(),
      width: pixels,
      height: pixels,
      extmetadata: metadataSchema.catch({}),
    }),
  ),
});

export function imageDescriber(
  commons: MediaWiki,
  environment: SourceEnvironment,
): (commonsFiles: readonly string[]) => Promise<Map<string, ImageCredit>> {
  const pages = commons.pages({
    prop: 'imageinfo',
    iiprop: ['url', 'size', 'extmetadata'],
    iiextmetadatafilter: Object.keys(metadataSchema.shape),
    iiextmetadatalanguage: 'en',
  });
  const store = environment.cached<ImageCredit>('credits', imageCreditSchema);
  return resumableLookup(store, TITLES_PER_CALL, async function* (names) {
    const credits = new Map<string, ImageCredit>();
    const describe = async (name: string): Promise<void> => {
      const image = commonsImage(name);
      const found = image?.commonsFile ? await pages.load(`File:${image.commonsFile}`) : undefined;
      const info = found?.status === 'found' && fileSchema.safeParse(found.page).data?.imageinfo[0];
      if (!info) return;
      const pageUrl = normalizeUrl(info.descriptionurl) ?? image?.pageUrl;
      credits.set(name, { pageUrl, width: info.width, height: info.height, ...creditOf(info.extmetadata) });
    };
    await Promise.all(names.map(describe));
    yield credits;
  });
}

function creditOf(metadata: z.infer<typeof metadataSchema>): ImageCredit {
  const name = textFromHtml(metadata.LicenseShortName?.value);
  const url = normalizeUrl(metadata.LicenseUrl?.value);
  // Commons accepts only licences that allow commercial use.
  const isFree = !['true', '1'].includes(metadata.NonFree?.value.toLowerCase() ?? '');
  return {
    // The licences oblige a user to give credit in the form that the author asks for.
    credit: authorIn(metadata.Attribution?.value) ?? authorIn(metadata.Artist?.value),
    license: name === undefined ? undefined : { name, url, ...(isFree && { commercialUse: true }) },
  };
}

function authorIn(html = ''): string | undefined {
  const $ = load(html);
  // Templates repeat a name in hidden elements, for machines.
  $('[style]')
    .filter((_, element) => /display ?: ?none/i.test(element.attribs.style ?? ''))
    .remove();
  $('td, th, div, dd, dt').after(' ');
  const author = textFromHtml($.html())?.replace(UPLOADER, '').trim();
  if (!author) return undefined;
  const letters = Array.from(author);
  return letters.length > LONGEST_CREDIT ? `${letters.slice(0, LONGEST_CREDIT).join('')}…` : author;
}
