import { Field, ObjectType } from 'type-graphql';
import { UrlScalar } from '../values/scalars.js';
import { SochEvent } from './event.js';

@ObjectType({ description: "A value with the provider's word for its kind." })
class SochTypedValue {
  @Field(() => String, { nullable: true, description: 'The kind, such as Beskrivning.' })
  type?: string;

  @Field(() => String, { description: 'The value.' })
  value!: string;
}

@ObjectType({ description: 'A link that a record itself states.' })
class SochStatedRelation {
  @Field(() => String, { description: 'The kind of link, such as isPartOf.' })
  type!: string;

  @Field(() => String, { description: 'The URI of the target.' })
  uri!: string;
}

@ObjectType({
  description: "What an item's full RDF record says, in its provider's words and not sanitized.",
})
export class SochDetails {
  @Field(() => String, { nullable: true, description: 'The code of its type, such as monument.' })
  type?: string;

  @Field(() => String, { nullable: true, description: 'Its title.' })
  title?: string;

  @Field(() => String, { nullable: true, description: 'Its value in the index serviceName.' })
  serviceName?: string;

  @Field(() => UrlScalar, { nullable: true, description: "Its page on the provider's site." })
  url?: string;

  @Field(() => String, { nullable: true, description: 'When the record was made.' })
  createdDate?: string;

  @Field(() => String, { nullable: true, description: 'When the record was last changed.' })
  lastChangedDate?: string;

  @Field(() => [SochTypedValue], { description: 'What it is called.' })
  names!: SochTypedValue[];

  @Field(() => [SochTypedValue], { description: 'Prose about it.' })
  descriptions!: SochTypedValue[];

  @Field(() => [SochTypedValue], { description: 'Its numbers in registers and inventories.' })
  numbers!: SochTypedValue[];

  @Field(() => [SochTypedValue], { description: 'What it is made of.' })
  materials!: SochTypedValue[];

  @Field(() => [SochTypedValue], { description: 'Measurements and other particulars.' })
  specifications!: SochTypedValue[];

  @Field(() => [SochTypedValue], { description: 'What is written on it.' })
  inscriptions!: SochTypedValue[];

  @Field(() => [String], { description: 'Its keywords.' })
  keywords!: string[];

  @Field(() => [String], { description: 'How it is classified, such as Runristning.' })
  classes!: string[];

  @Field(() => [String], { description: 'The collections that hold it.' })
  collections!: string[];

  @Field(() => [String], { description: 'The fields of study that it belongs to.' })
  subjects!: string[];

  @Field(() => [String], { description: 'How it was made.' })
  techniques!: string[];

  @Field(() => [String], { description: 'Its styles.' })
  styles!: string[];

  @Field(() => [String], { description: 'Its colours.' })
  colors!: string[];

  @Field(() => [String], { description: 'What it depicts.' })
  motiveWords!: string[];

  @Field(() => [SochEvent], { description: 'What happened to it.' })
  contexts!: SochEvent[];

  @Field(() => [SochStatedRelation], {
    description: 'Its own links. `Soch.relations` also has those that point to it.',
  })
  relations!: SochStatedRelation[];
}
