import { Field, ObjectType } from 'type-graphql';
import { Point } from '../values/location.js';
import { DateTimeScalar, UrlScalar } from '../values/scalars.js';
import { SochPageInfo } from './paging.js';

@ObjectType({ description: "An entry in SOCH's RSS feed." })
class SochFeedItem {
  @Field(() => String, { nullable: true, description: "The record's URI." })
  uri?: string;

  @Field(() => String, { nullable: true, description: 'Its title, or else its label.' })
  title?: string;

  @Field(() => UrlScalar, { nullable: true, description: "Its page on the provider's site." })
  url?: string;

  @Field(() => String, { nullable: true, description: 'About it. Not sanitized: escape it in a page.' })
  description?: string;

  @Field(() => DateTimeScalar, { nullable: true, description: 'When the provider built the record.' })
  publishedAt?: string;

  @Field(() => Point, { nullable: true, description: 'Where it is.' })
  point?: Point;

  @Field(() => UrlScalar, { nullable: true, description: 'A picture. The feed does not give its licence.' })
  imageUrl?: string;

  @Field(() => UrlScalar, { nullable: true, description: 'A small copy of the picture.' })
  thumbnailUrl?: string;

  @Field(() => [String], { description: 'Its keywords, which the feed gives only with a picture.' })
  keywords!: string[];
}

@ObjectType({ description: "A page of SOCH's RSS feed." })
export class SochFeed {
  @Field(() => [SochFeedItem], { description: 'The entries on this page.' })
  nodes!: SochFeedItem[];

  @Field(() => SochPageInfo, { description: 'How to get the next page.' })
  pageInfo!: SochPageInfo;
}
