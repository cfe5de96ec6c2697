import { z } from 'zod';
import { isArray, isObject } from './parse-json.js';

const TOTALS = ['numberMatched', 'totalFeatures', 'total', 'total_count', 'totalCount', 'nhits', 'numFound'];
const ADVICE = "give the portal's address in place of the saved file, so that every page is read";

const totalSchema = z.union([z.number(), z.string().regex(/^\d+$/).transform(Number)]);
const nextLinkSchema = z.object({ rel: z.literal('next') });

/** Why `held` rows are one page of more, going by the objects around them. */
export function findMissingRows(parents: Record<string, unknown>[], held: number): string | undefined {
  const places = parents.flatMap((parent) => [parent, parent.properties, parent.meta].filter(isObject));
  const totals = places.flatMap((place) =>
    TOTALS.flatMap((key) => totalSchema.safeParse(place[key]).data ?? []),
  );
  const total = totals.find((count) => count > held);
  if (total !== undefined) return `The file holds ${held} of ${total} rows; ${ADVICE}.`;

  const isCut = places.some(({ exceededTransferLimit }) => exceededTransferLimit === true);
  // Some servers link to a next page from the last one too, so a total that is met outranks the link.
  const hasNext =
    totals.length === 0 &&
    places.some(
      ({ links }) => isArray(links) && links.some((link) => nextLinkSchema.safeParse(link).success),
    );
  if (!isCut && !hasNext) return undefined;
  return `The file holds ${held} ${held === 1 ? 'row' : 'rows'} and says that more follow; ${ADVICE}.`;
}
