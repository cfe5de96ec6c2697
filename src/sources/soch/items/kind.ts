import { contains } from '../../../model/geometry.js';
import { makeId } from '../../../model/ids.js';
import { SWEDEN_AREA } from '../../../normalize/sweden.js';
import type { OnDemandKind } from '../../source.js';
import { pathOf, SOURCE_ID } from './ids.js';
import type { SochItem } from './item.js';

/** The id of the Artwork or Landmark that the item is, if it is either. */
export function entityIdOf(item: SochItem): string | undefined {
  const [kind, path] = [kindOf(item), pathOf(item.uri)];
  return kind && path && makeId(SOURCE_ID, kind, path);
}

/** The one rule for what a record is, however it was found. The selecting queries only find candidates. */
export function kindOf(item: SochItem): OnDemandKind | undefined {
  if (isAbroad(item)) return undefined;
  const { details, label = '' } = item;
  // RDF has a code. A presentation has free text, which is mostly the code's Swedish name.
  switch (details?.type ?? item.type?.toLowerCase()) {
    case 'art':
    case 'konstverk':
      return item.point || isCalledPublicArt(item) ? 'art' : undefined;
    case 'object':
    case 'föremål':
    case 'objekt/föremål':
      return isCalledPublicArt(item) ? 'art' : undefined;
    case 'building':
    case 'byggnad':
      return 'landmark';
    case 'monument':
    case 'kulturlämning':
      // The register of monuments labels a record with its class.
      if ([label, ...(details?.classes ?? [])].some((name) => /^minnesmärke(,|$)/i.test(name))) return 'art';
      return details?.descriptions.some(({ value }) => /^ej synlig ovan mark$/i.test(value))
        ? undefined
        : 'landmark';
    default:
      return undefined;
  }
}

function isCalledPublicArt({ tags, description = '', details }: SochItem): boolean {
  const { keywords = [], classes = [], collections = [] } = details ?? {};
  return [description, ...tags, ...keywords, ...classes, ...collections].some((text) =>
    /offentlig[at]? konst/i.test(text),
  );
}

function isAbroad({ point, details }: SochItem): boolean {
  const { countryCode = 'SE', country = 'Sverige' } = details?.contexts.find((one) => one.point) ?? {};
  return (
    (point !== undefined && !contains(SWEDEN_AREA, point)) ||
    countryCode !== 'SE' ||
    !/^(sverige|sweden)$/i.test(country)
  );
}
