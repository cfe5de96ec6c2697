import type { SourceInfo } from '../../model/source-info.js';
import type { BoundingBox, License } from '../../model/values.js';

export const SITE = 'https://www.philart.net';
export const CREDIT = 'Philadelphia Public Art, philart.net';

/** All that the API accepts in a geo request. */
export const AREA: BoundingBox = { south: 39, west: -76, north: 41, east: -74 };

export const LICENSE: License = {
  name: 'Copyrighted; non-commercial use with attribution',
  url: `${SITE}/`,
  commercialUse: false,
};

export const info: SourceInfo = {
  id: 'philart',
  name: 'Philadelphia Public Art',
  homepage: `${SITE}/`,
  attribution: CREDIT,
  license: LICENSE,
  terms:
    'The data and pictures are copyrighted and must not be the basis of a commercial application. ' +
    'Show pictures only with attribution and a link to philart.net.',
  coverage: { area: AREA, countries: ['US'] },
};
