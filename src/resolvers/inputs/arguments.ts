import { ArgsType, Field, ID, Int } from 'type-graphql';
import { MAX_PAGE_SIZE } from './checks.js';
import { TEXT_RULES } from './filters.js';

@ArgsType()
export class IdArgs {
  @Field(() => ID, { description: 'An id of the form `source:kind:local id`, such as `philart:art:75`.' })
  id!: string;
}

@ArgsType()
export class PageArgs {
  @Field(() => Int, { defaultValue: 20, description: `The size of the page, from 1 to ${MAX_PAGE_SIZE}.` })
  first!: number;

  @Field(() => String, { nullable: true, description: 'A cursor from the same list, filter and order.' })
  after?: string | null;
}

@ArgsType()
export class TextPageArgs extends PageArgs {
  @Field(() => String, {
    nullable: true,
    description: `Searches names, and puts the best match first. ${TEXT_RULES}`,
  })
  text?: string | null;
}
