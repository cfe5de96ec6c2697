import { ArgsType, Field } from 'type-graphql';
import { InputError } from '../../model/errors.js';
import type { Filter } from '../../store/filter.js';
import { defaultOrder, type Order } from '../../store/order.js';
import type { RequestContext } from '../context.js';
import { ArtworkOrder } from '../values/enums.js';
import { PageArgs } from './arguments.js';
import { ArtworkFilterInput } from './filters.js';
import { readFilter } from './read-filter.js';

@ArgsType()
export class ArtworkListArgs extends PageArgs {
  @Field(() => ArtworkFilterInput, { nullable: true, description: 'Which works to list. By default, all.' })
  filter?: ArtworkFilterInput | null;

  @Field(() => ArtworkOrder, {
    nullable: true,
    description: 'By default DISTANCE with `near`, RELEVANCE with `text`, and otherwise TITLE.',
  })
  orderBy?: Order | null;
}

export function readArtworkList(
  args: ArtworkListArgs,
  context: RequestContext,
): { filter: Filter; order: Order } {
  const filter = readFilter(args.filter, context);
  const order = args.orderBy ?? defaultOrder(filter);
  if (order === 'DISTANCE' && !filter.near)
    throw new InputError('orderBy', 'is DISTANCE, which needs filter.near');
  return { filter, order };
}
