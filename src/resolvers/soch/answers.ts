import { Field, Int, ObjectType } from 'type-graphql';
import { UrlScalar } from '../values/scalars.js';

@ObjectType({ description: 'A value in an index.' })
class SochIndexValue {
  @Field(() => String, { description: 'The name of the index.' })
  index!: string;

  @Field(() => String, { description: 'The value as it is indexed, mostly in lower case.' })
  value!: string;
}

@ObjectType({ description: 'How many items have a combination of values.' })
export class SochStatistic {
  @Field(() => [SochIndexValue], { description: 'One value for each index.' })
  values!: SochIndexValue[];

  @Field(() => Int, { description: 'The number of items that have them all.' })
  count!: number;
}

@ObjectType({ description: 'How many items have a value.' })
export class SochValueCount {
  @Field(() => String, { description: 'The value as it is indexed, mostly in lower case.' })
  value!: string;

  @Field(() => Int, { description: 'The number of items that have it.' })
  count!: number;
}

@ObjectType({ description: 'The commonest values of an index among the hits.' })
export class SochFacet {
  @Field(() => String, { description: 'The name of the index.' })
  index!: string;

  @Field(() => [SochValueCount], { description: 'At most 100 values, the commonest first.' })
  values!: SochValueCount[];
}

@ObjectType({ description: 'How many different values an index has among the hits.' })
export class SochUniqueValueCount {
  @Field(() => String, { description: 'The name of the index.' })
  index!: string;

  @Field(() => Int, { description: 'The number of values. SOCH stops counting at 100.' })
  count!: number;
}

@ObjectType({ description: 'A collection that an organization delivers to SOCH.' })
class SochProviderService {
  @Field(() => String, { description: 'Its value in the index serviceName.' })
  name!: string;

  @Field(() => String, { nullable: true, description: 'What it holds.' })
  description?: string;
}

@ObjectType({ description: 'An institution that delivers records to SOCH, as it describes itself.' })
export class SochOrganization {
  @Field(() => String, { description: 'Its value in the index serviceOrganization.' })
  code!: string;

  @Field(() => String, { nullable: true, description: 'Its name in Swedish.' })
  swedishName?: string;

  @Field(() => String, { nullable: true, description: 'Its name in English.' })
  englishName?: string;

  @Field(() => String, { nullable: true, description: 'About it, in Swedish.' })
  swedishDescription?: string;

  @Field(() => String, { nullable: true, description: 'About it, in English.' })
  englishDescription?: string;

  @Field(() => [String], { description: 'The lines of its postal address.' })
  address!: string[];

  @Field(() => String, { nullable: true, description: "Its contact's email address." })
  email?: string;

  @Field(() => UrlScalar, { nullable: true, description: 'Its website.' })
  url?: string;

  @Field(() => UrlScalar, { nullable: true, description: 'Its page about its part in SOCH.' })
  sochPageUrl?: string;

  @Field(() => UrlScalar, { nullable: true, description: 'A picture that stands for it.' })
  imageUrl?: string;

  @Field(() => UrlScalar, { nullable: true, description: 'A small copy of that picture.' })
  thumbnailUrl?: string;

  @Field(() => [SochProviderService], { description: 'What it delivers.' })
  services!: SochProviderService[];
}

@ObjectType({ description: 'A link from a SOCH record to something else.' })
export class SochRelation {
  @Field(() => String, { description: 'The kind of link, such as isVisualizedBy.' })
  type!: string;

  @Field(() => String, { description: 'The URI of the target, which may lie outside SOCH.' })
  uri!: string;

  @Field(() => Boolean, { description: 'Whether SOCH inferred it from a link in the other direction.' })
  deduced!: boolean;
}

@ObjectType({ description: 'A kind of link between records.' })
export class SochRelationType {
  @Field(() => String, { description: 'Its name, such as isPartOf.' })
  name!: string;

  @Field(() => String, { nullable: true, description: 'Its title in Swedish.' })
  title?: string;

  @Field(() => String, { nullable: true, description: 'The name of the link in the other direction.' })
  reverse?: string;
}
