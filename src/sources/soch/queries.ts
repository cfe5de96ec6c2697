import { z } from 'zod';
import { messageOf } from '../../model/errors.js';
import { and, type Cql, raw } from './cql.js';

const VISIBLE_MONUMENTS = [
  'Runristning',
  'Hällristning',
  'Fornborg',
  'Borg',
  'Slott/herresäte',
  'Kloster',
  'Kyrka/kapell',
  'Fyr',
  'Stenkammargrav',
];

const ART = [
  'serviceName="kmr_lamningar" AND itemClassName="Minnesmärke"',
  'itemType="konstverk" AND geoDataExists=j',
  'text all "offentlig konst" AND (itemType="konstverk" OR itemType="objekt/föremål")',
];
const LANDMARKS = [
  'itemType="byggnad" AND geoDataExists=j',
  `serviceName="kmr_lamningar" AND (${VISIBLE_MONUMENTS.map((name) => `itemClassName="${name}"`).join(' OR ')})`,
];

const query = z.string().transform((text, context): Cql => {
  try {
    // Every use joins it to a box or a text, so one that cannot be joined must stop the start.
    and(raw(text), raw('*'));
    return raw(text);
  } catch (error) {
    context.addIssue(messageOf(error));
    return z.NEVER;
  }
});

/** The CQL that finds the candidates of each kind. SOCH cannot OR two conjunctions, so there are several. */
export const queriesSetting = z
  .strictObject({ art: z.array(query).prefault(ART), landmark: z.array(query).prefault(LANDMARKS) })
  .prefault({});

export type Queries = z.output<typeof queriesSetting>;
