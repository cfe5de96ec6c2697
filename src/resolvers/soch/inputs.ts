import { ArgsType, Field, Float, InputType, Int, registerEnumType } from 'type-graphql';
import { PageArgs } from '../inputs/arguments.js';
import { MAX_TEXT_LENGTH } from '../inputs/checks.js';

export const MAX_CONDITIONS = 10;
export const MAX_VALUES = 20;
export const MAX_CQL_LENGTH = 2000;

enum SochCoordinateSystem {
  WGS84 = 'WGS84',
  SWEREF99 = 'SWEREF99',
  RT90 = 'RT90',
}

registerEnumType(SochCoordinateSystem, {
  name: 'SochCoordinateSystem',
  description: 'What the numbers of a box mean.',
  valuesConfig: {
    WGS84: { description: 'Degrees of longitude and latitude.' },
    SWEREF99: { description: 'SWEREF 99 TM (EPSG:3006), in metres.' },
    RT90: { description: 'RT90 2.5 gon V (EPSG:3021), in metres. Its X is the northing.' },
  },
});

@InputType({ description: "A box, edges included, that must hold an item's centre." })
export class SochBoxInput {
  @Field(() => Float, { description: 'The lowest longitude or easting.' })
  west!: number;

  @Field(() => Float, { description: 'The lowest latitude or northing.' })
  south!: number;

  @Field(() => Float, { description: 'The highest longitude or easting.' })
  east!: number;

  @Field(() => Float, { description: 'The highest latitude or northing.' })
  north!: number;

  @Field(() => SochCoordinateSystem, {
    defaultValue: SochCoordinateSystem.WGS84,
    description: 'The system of all four numbers.',
  })
  system!: `${SochCoordinateSystem}`;
}

@InputType({ description: "Years that an item's time must overlap. Give one end or both." })
export class SochTimeSpanInput {
  @Field(() => Int, { nullable: true, description: 'The first year.' })
  from?: number | null;

  @Field(() => Int, { nullable: true, description: 'The last year.' })
  to?: number | null;

  @Field(() => String, {
    defaultValue: 'create',
    description: 'The kind of event that is dated, such as create, use or find, or `any` for all of them.',
  })
  event!: string;
}

@InputType({ description: 'A test of one index.' })
export class SochConditionInput {
  @Field(() => String, { description: 'The name of an index, such as itemType or countyName.' })
  index!: string;

  @Field(() => [String], {
    description: `From 1 to ${MAX_VALUES} values, of which one must match. They are taken as text, with no wildcards.`,
  })
  anyOf!: string[];

  @Field(() => Boolean, { defaultValue: false, description: 'Leaves out the items that match instead.' })
  not!: boolean;
}

@InputType({ description: 'Which items are meant: conditions that must all hold, or `cql` alone.' })
export class SochQueryInput {
  @Field(() => String, {
    nullable: true,
    description: `Words that must all occur, in any inflection. At most ${MAX_TEXT_LENGTH} characters.`,
  })
  text?: string | null;

  @Field(() => [SochConditionInput], {
    nullable: true,
    description: `At most ${MAX_CONDITIONS} tests of indexes.`,
  })
  where?: SochConditionInput[] | null;

  @Field(() => SochBoxInput, { nullable: true, description: 'Where the items are.' })
  box?: SochBoxInput | null;

  @Field(() => SochTimeSpanInput, { nullable: true, description: 'When they are from.' })
  time?: SochTimeSpanInput | null;

  @Field(() => String, {
    nullable: true,
    description: `A query in CQL, sent as it is. At most ${MAX_CQL_LENGTH} characters.`,
  })
  cql?: string | null;
}

@InputType({ description: 'An index whose values are counted.' })
class SochIndexPrefixInput {
  @Field(() => String, { description: 'The name of an index, such as itemType.' })
  index!: string;

  @Field(() => String, { nullable: true, description: 'Counts only the values that start with this.' })
  prefix?: string | null;
}

@InputType({ description: 'An order of hits.' })
class SochSortInput {
  @Field(() => String, {
    description: 'A sortable index, such as itemId, itemLabel, itemType, createdDate or lastChangedDate.',
  })
  index!: string;

  @Field(() => Boolean, { defaultValue: false, description: 'Puts the highest value first.' })
  descending!: boolean;
}

@ArgsType()
export class SochPageArgs extends PageArgs {
  @Field(() => SochQueryInput, { description: 'Which items to list.' })
  query!: SochQueryInput;
}

@ArgsType()
export class SochSearchArgs extends SochPageArgs {
  @Field(() => SochSortInput, { nullable: true, description: 'By default the best match comes first.' })
  sort?: SochSortInput | null;
}

@ArgsType()
export class SochCountArgs {
  @Field(() => Int, { defaultValue: 1, description: 'Leaves out counts below this. With 0, all are kept.' })
  removeBelow!: number;
}

@ArgsType()
export class SochStatisticArgs extends SochCountArgs {
  @Field(() => [SochIndexPrefixInput], {
    description: 'The indexes to combine. SOCH refuses more than 20,000 combinations.',
  })
  indexes!: SochIndexPrefixInput[];
}

export const MAX_RELATIONS = 1000;

enum SochSameAs {
  NO = 'no',
  YES = 'yes',
  SOURCE_ONLY = 'sourceOnly',
  TARGETS_ONLY = 'targetsOnly',
}

registerEnumType(SochSameAs, {
  name: 'SochSameAs',
  description: 'Whether records that are said to be the same share their relations.',
  valuesConfig: {
    NO: { description: "Only the record's own relations." },
    YES: { description: 'Follows sameAs from both the record and its targets.' },
    SOURCE_ONLY: { description: 'Follows sameAs from the record.' },
    TARGETS_ONLY: { description: 'Follows sameAs from its targets.' },
  },
});

@ArgsType()
export class SochRelationArgs {
  @Field(() => String, {
    nullable: true,
    description: 'A name from `relationTypes`, such as isVisualizedBy. By default, all.',
  })
  type?: string | null;

  @Field(() => Int, { defaultValue: 100, description: `The most to give, from 1 to ${MAX_RELATIONS}.` })
  first!: number;

  @Field(() => SochSameAs, { defaultValue: SochSameAs.NO, description: 'How far sameAs is followed.' })
  inferSameAs!: `${SochSameAs}`;
}
