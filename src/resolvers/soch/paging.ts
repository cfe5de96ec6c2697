import { Field, ObjectType } from 'type-graphql';
import { encodeCursor } from '../../store/cursor.js';
import { InputError } from '../../model/errors.js';
import type { Paging } from '../../sources/soch/service/soch-service.js';
import type { PageArgs } from '../inputs/arguments.js';
import { windowOf } from '../page.js';

/** SOCH reads the start as a 32-bit integer. */
const LAST_START = 2 ** 31 - 1;

@ObjectType({ description: "Where a page lies among SOCH's hits." })
export class SochPageInfo {
  @Field(() => Boolean, {
    description:
      'Whether to ask for another page. A feed has no total, so there it is true of any full page.',
  })
  hasNextPage!: boolean;

  @Field(() => String, {
    description: 'Pass it as `after` for the next page. It is a position, so hits can shift as SOCH changes.',
  })
  endCursor!: string;
}

/** SOCH counts hits that it leaves out of a page, so the next page starts a whole page size further on. */
export function pagingOf(
  args: PageArgs,
  list: unknown,
): { paging: Paging; passed: number; endCursor: string } {
  const { first, after, digest } = windowOf(args, list);
  const skipped = after?.[0] ?? 0;
  if (!Number.isInteger(skipped) || skipped < 0 || skipped >= LAST_START)
    throw new InputError('after', 'is not a cursor; pass the endCursor of an earlier page');
  const passed = skipped + first;
  return {
    paging: { startRecord: skipped + 1, hitsPerPage: first },
    passed,
    endCursor: encodeCursor(digest(), [passed, '', '']),
  };
}
