import { Field, ObjectType } from 'type-graphql';
import { License } from '../values/media.js';
import { UrlScalar } from '../values/scalars.js';

@ObjectType({ description: 'Labels for something that happened to an item.' })
export class SochContext {
  @Field(() => String, { nullable: true, description: 'What happened.' })
  event?: string;

  @Field(() => String, { nullable: true, description: 'Where.' })
  place?: string;

  @Field(() => String, { nullable: true, description: 'When.' })
  time?: string;

  @Field(() => String, {
    nullable: true,
    description: 'Who acted. For a photograph it is the photographer, not the maker of its subject.',
  })
  name?: string;
}

@ObjectType({ description: "A picture on its provider's servers." })
export class SochImage {
  @Field(() => UrlScalar, { nullable: true, description: 'The smallest copy.' })
  thumbnailUrl?: string;

  @Field(() => UrlScalar, { nullable: true, description: 'A copy for screens.' })
  lowresUrl?: string;

  @Field(() => UrlScalar, { nullable: true, description: 'The largest copy.' })
  highresUrl?: string;

  @Field(() => String, { nullable: true, description: 'The photographer.' })
  byline?: string;

  @Field(() => String, { nullable: true, description: 'What it shows.' })
  motive?: string;

  @Field(() => String, { nullable: true, description: 'Who holds the rights.' })
  copyright?: string;

  @Field(() => License, { description: 'Its own terms. An unknown licence grants no right to reuse.' })
  license!: License;
}
