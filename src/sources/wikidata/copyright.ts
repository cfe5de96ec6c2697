import type { ArtworkRecord } from '../../model/records.js';
import { readDates } from './dates.js';
import type { Draft } from './draft.js';
import { best, hasEnded, qualifier, valuesOf } from './statements.js';
import { ITEM, PROPERTY } from './vocabulary.js';
import { type Entity, itemValue, type Statement, valueOf } from './wire.js';

const YEARS_AFTER_DEATH = 70;

/** Pictures are shown or withheld by this, so where statements disagree the strictest holds. */
export function readCopyright(
  { entity, summaries, warnings }: Draft,
  country: string | undefined,
  creators: ReadonlyMap<string, Entity>,
  thisYear: number,
): ArtworkRecord['copyright'] {
  const appliesHere = (statement: Statement): boolean => {
    const jurisdiction = qualifier(statement, PROPERTY.jurisdiction, itemValue);
    const code = jurisdiction && summaries.get(jurisdiction)?.countryCode;
    return !hasEnded(statement) && (code === undefined || code === country);
  };
  const stated = valuesOf(best(entity, PROPERTY.copyright).filter(appliesHere), itemValue);
  if (stated.includes(ITEM.copyrighted)) return 'PROTECTED';
  if (stated.includes(ITEM.publicDomain) || stated.includes(ITEM.dedicatedToPublicDomain))
    return 'PUBLIC_DOMAIN';

  const deaths = best(entity, PROPERTY.creator).map(({ mainsnak }) => {
    const creator = creators.get(valueOf(mainsnak, itemValue) ?? '');
    return (creator && readDates(best(creator, PROPERTY.death))?.to) ?? Infinity;
  });
  if (deaths.length === 0 || Math.max(...deaths) + YEARS_AFTER_DEATH >= thisYear) return undefined;
  warnings.push(`Taken as public domain, since every creator died over ${YEARS_AFTER_DEATH} years ago.`);
  return 'PUBLIC_DOMAIN';
}
