import type { AnyRecord, ArtworkRecord } from '../model/records.js';
import type { CountryFinder } from '../places/borders.js';

const WITHHELD = 'Pictures are withheld: the work is in Sweden and is not known to be free of copyright.';

/**
 * Swedish courts held that an online database may not show pictures of public works that are in copyright.
 * A Commons file's licence says nothing of the work, so those are shown only for works known to be free.
 * `work` is the merged work that `record` is part of.
 */
export function withPermittedPictures(
  record: AnyRecord,
  work: AnyRecord,
  countryAt: CountryFinder,
): AnyRecord {
  if (
    record.kind !== 'art' ||
    work.kind !== 'art' ||
    record.images.length === 0 ||
    !isRestricted(work, countryAt)
  )
    return record;
  const images =
    work.copyright === 'PROTECTED' ? [] : record.images.filter(({ commonsFile }) => !commonsFile);
  if (images.length === record.images.length) return record;
  return { ...record, images, warnings: [...record.warnings, WITHHELD] };
}

function isRestricted({ copyright, location }: ArtworkRecord, countryAt: CountryFinder): boolean {
  if (copyright === 'PUBLIC_DOMAIN' || copyright === 'FREE_LICENSE') return false;
  if (location?.country) return location.country === 'SE';
  return location?.point !== undefined && countryAt(location.point) === 'SE';
}
