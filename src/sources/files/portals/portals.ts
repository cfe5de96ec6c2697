import { arcgis } from './arcgis.js';
import { ckan } from './ckan.js';
import { ogcFeatures } from './ogc-features.js';
import { opendatasoft } from './opendatasoft.js';
import type { Portal } from './portal.js';
import { socrata } from './socrata.js';
import { wfs } from './wfs.js';

/** The first that matches is used. */
export const PORTALS: readonly Portal[] = [wfs, arcgis, ckan, opendatasoft, ogcFeatures, socrata];

export function nameFromAddress(url: URL): string | undefined {
  return PORTALS.map((portal) => portal.nameOf?.(url)).find(Boolean);
}
