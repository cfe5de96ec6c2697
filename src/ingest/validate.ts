import { locationOf } from '../model/entity.js';
import { parseId } from '../model/ids.js';
import { type AnyRecord, recordSchema } from '../model/records.js';
import { isoCountryCode } from '../normalize/country-code.js';

/** Validates a record from an adapter. Gives it without unknown fields, or says what is wrong with it. */
export function validate(given: unknown, sourceId: string): { record: AnyRecord } | { fault: string } {
  const { data: record, error } = recordSchema.safeParse(given);
  if (!record)
    return { fault: `${error.issues[0]?.path.join('.') ?? ''}: ${error.issues[0]?.message ?? ''}` };
  const fault = faultOfId(record, sourceId);
  if (fault !== undefined) return { fault };
  repairCountry(record);
  return { record };
}

/** Done here and not in each adapter, so that it also reaches what an earlier release cached. */
function repairCountry(record: AnyRecord): void {
  const location = locationOf(record);
  const given = location?.country;
  if (!location || given === undefined) return;
  const code = isoCountryCode(given);
  if (code === given) return;
  location.country = code;
  record.warnings.push(
    code
      ? `The country "${given}" was read as ${code}.`
      : `The country "${given}" was dropped: it is not an ISO 3166 code.`,
  );
}

export const REPEATED_ID = 'its id is used twice';

export function faultOfId({ id, kind }: AnyRecord, sourceId: string): string | undefined {
  const parsed = parseId(id);
  if (parsed?.source !== sourceId || parsed.kind !== kind)
    return `its id is not of the form "${sourceId}:${kind}:<id>"`;
  return isStorable(id) ? undefined : 'its id holds a NUL or half of a surrogate pair';
}

/** False for an id with a NUL or a lone surrogate, which SQLite would not store unchanged. */
export function isStorable(id: string): boolean {
  return !/[\0\p{Cs}]/u.test(id);
}

/** The first three problems in one line, with the number of the others. */
export function summarize(problems: readonly string[], total = problems.length): string {
  const more = total - 3;
  return problems.slice(0, 3).join('; ') + (more > 0 ? `; and ${more} more` : '');
}
