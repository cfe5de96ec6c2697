import type { ArtworkRecord } from '../../../model/records.js';
import { fold } from '../../../normalize/fold.js';
import type { SochItem } from '../items/item.js';

/** The names under which providers state a condition, such as "Skadestatus" and "Antikvarisk bedömning". Folded. */
const CONDITION = /status$|bedomning$|^(?:skick|tillstand|kondition)$/;
/** Folded. A monument that is wholly excavated ("helt undersökt") is no longer in the ground. */
const GONE =
  /^(?:helt |undersokt och )?(?:forstor[dt]|borttag(?:en|et)|riv(?:en|et)|forsvunn(?:en|et)|stul(?:en|et)|nedmontera[dt])\b|^helt undersokt$/;
/** The context type for a thing that was destroyed or discarded. */
const DISMISSED = 'dismiss';

/** Prose is not read: "förstörd" in a description is as often about a part, or a neighbour. */
export function readStatus({ details }: SochItem): ArtworkRecord['status'] {
  if (!details) return undefined;
  const isGone =
    [...details.specifications, ...details.descriptions].some(
      ({ type = '', value }) => CONDITION.test(fold(type)) && GONE.test(fold(value)),
    ) || details.contexts.some(({ type }) => type === DISMISSED);
  return isGone ? 'REMOVED' : undefined;
}
