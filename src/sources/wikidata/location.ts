import type { Location, Point } from '../../model/values.js';
import { normalizePoint } from '../../normalize/coordinates.js';
import { cleanText } from '../../normalize/text.js';
import { countryCodeOf } from './country.js';
import type { Draft } from './draft.js';
import { current } from './statements.js';
import { ENTITY_PREFIX, ITEM, PROPERTY } from './vocabulary.js';
import { itemValue, placeValue, textValue, valueOf } from './wire.js';

export function readLocation(draft: Draft): Location | undefined {
  const { entity, summaries } = draft;
  const location = {
    point: readPoint(draft),
    address:
      draft.takeFirst(current(entity, PROPERTY.address), textValue, ({ text }) => cleanText(text)) ??
      draft.takeFirst(current(entity, PROPERTY.location), itemValue, draft.label),
    municipality: draft.takeFirst(current(entity, PROPERTY.administrativeArea), itemValue, draft.label),
    country: draft.takeFirst(current(entity, PROPERTY.country), itemValue, (item) =>
      countryCodeOf(item, summaries),
    ),
  };
  return Object.values(location).some((part) => part !== undefined) ? location : undefined;
}

function readPoint(draft: Draft): Point | undefined {
  const { entity, warnings } = draft;
  const statements = current(entity, PROPERTY.coordinates);
  if (statements.some(({ mainsnak }) => mainsnak.snaktype === 'value' && !valueOf(mainsnak, placeValue)))
    warnings.push('Dropped coordinates that cannot be read.');

  const point = draft.takeFirst(statements, placeValue, ({ latitude, longitude, globe }) => {
    if (globe !== ENTITY_PREFIX + ITEM.earth) {
      warnings.push(`The coordinates "${latitude}, ${longitude}" were dropped: they are not on Earth.`);
      return undefined;
    }
    // Wikibase allows longitudes up to 360 degrees either way.
    const beyond = Math.abs(longitude) > 180;
    if (beyond) warnings.push(`The longitude ${longitude} was brought within 180 degrees.`);
    return normalizePoint(latitude, beyond ? longitude - Math.sign(longitude) * 360 : longitude, warnings);
  });
  if (point && statements.length > 1)
    warnings.push(`It has ${statements.length} coordinates of equal rank; the others are in the attributes.`);
  return point;
}
