import { Ctx, Field, FieldResolver, ID, ObjectType, Resolver, Root } from 'type-graphql';
import type { Source as RegisteredSource } from '../ingest/source.js';
import type { Provenance } from '../matching/provenance.js';
import { sourceOf } from '../model/ids.js';
import type { RequestContext } from './context.js';
import { Source } from './source.js';
import { DateTimeScalar, UrlScalar } from './values/scalars.js';

@ObjectType({ description: 'A named value, as its source gave it.' })
export class Attribute {
  @Field(() => String, { description: "The source's own name for it." })
  name!: string;

  @Field(() => String, {
    description: 'The value as text. It is not sanitized: escape it before putting it in a page.',
  })
  value!: string;
}

@ObjectType({ description: 'What one source says about an entity.' })
export class SourceRecord {
  @Field(() => ID, { description: "The record's id, which also finds the entity." })
  id!: string;

  @Field(() => UrlScalar, { nullable: true, description: 'The record at its source.' })
  url?: string;

  @Field(() => DateTimeScalar, { description: 'When it was fetched.' })
  retrievedAt!: Date;

  @Field(() => [String], {
    description: "The names of the entity's fields whose value this record supplied.",
  })
  fields!: string[];

  @Field(() => [Attribute], { description: 'Everything the source said that has no field of its own.' })
  attributes!: Attribute[];

  @Field(() => [String], {
    description: 'What was repaired or dropped in reading it, such as swapped coordinates.',
  })
  warnings!: string[];
}

@Resolver(() => SourceRecord)
export class SourceRecordResolver {
  @FieldResolver(() => Source, { description: 'Where it comes from.' })
  source(@Root() { id }: Provenance, @Ctx() { sources }: RequestContext): RegisteredSource | undefined {
    return sources.registry.find(sourceOf(id));
  }
}
