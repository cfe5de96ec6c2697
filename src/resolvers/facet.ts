import {
  Arg,
  Ctx,
  Field,
  FieldResolver,
  Int,
  ObjectType,
  registerEnumType,
  Resolver,
  Root,
} from 'type-graphql';
import type { Facet, FacetCount } from '../store/facets.js';
import { nameOf } from '../model/entity.js';
import { InputError } from '../model/errors.js';
import { ArtworkConnection } from './artwork-list.js';
import type { RequestContext } from './context.js';
import { checkPageSize, checkText, MAX_PAGE_SIZE } from './inputs/checks.js';
import type { Page } from './page.js';

const KINDS: Record<Facet['by'], string> = {
  SOURCE: 'Values for `sources`. A merged work counts for each of its sources.',
  ARTIST: 'Ids for `artists`.',
  DECADE:
    'First years: "1980" counts `years: { from: 1980, to: 1989 }`. A work counts in each decade that it overlaps.',
  KIND: 'Values for `kinds`. A bust counts as BUST and as SCULPTURE.',
  MATERIAL_KIND: 'Values for `materialKinds`. Granite counts as GRANITE and as STONE.',
  FORM: 'Values for `forms`.',
  MATERIAL: 'Values for `materials`.',
  CATEGORY: 'Ids for `categories`.',
  OWNER: 'Values for `owners`.',
  DISTRICT: 'Values for `districts`.',
  MUNICIPALITY: 'Values for `municipalities`.',
  REGION: 'States and counties, for `regions`.',
  COUNTRY: 'Codes for `countries`.',
  STATUS: 'Values for `status`.',
  COPYRIGHT: 'Values for `copyright`.',
  ATTRIBUTE: 'The values of the attribute named in `attribute`, for `attributes`.',
};

const ArtworkFacet = Object.fromEntries(Object.keys(KINDS).map((kind) => [kind, kind]));
registerEnumType(ArtworkFacet, {
  name: 'ArtworkFacet',
  description: 'What to count works by. Each names the field of `ArtworkFilter` that takes its values.',
  valuesConfig: Object.fromEntries(
    Object.entries(KINDS).map(([kind, description]) => [kind, { description }]),
  ),
});

const COUNTRY_NAMES = new Intl.DisplayNames('en', { type: 'region' });

@ObjectType({ simpleResolvers: true, description: 'One value of a facet, and how many works have it.' })
class FacetValue {
  @Field(() => String, { description: 'What to pass to the matching filter.' })
  value!: string;

  @Field(() => String, { description: "What to show, such as an artist's name or `1980s`." })
  label!: string;

  @Field(() => Int, { description: 'The number of works, on all pages, that have the value.' })
  count!: number;
}

@Resolver(() => ArtworkConnection)
export class FacetResolver {
  @FieldResolver(() => [FacetValue], {
    description:
      'Counts the works on all pages by a value: commonest first, then by value. Works that lack it are left out.',
  })
  async facet(
    @Root() page: Page,
    @Arg('by', () => ArtworkFacet, { description: 'What to count by.' }) by: Facet['by'],
    @Arg('attribute', () => String, { nullable: true, description: 'With ATTRIBUTE, its name.' })
    attribute: string | null | undefined,
    @Arg('first', () => Int, {
      defaultValue: 20,
      description: `How many values at most, from 1 to ${MAX_PAGE_SIZE}.`,
    })
    first: number,
    @Ctx() context: RequestContext,
  ): Promise<(FacetCount & { label: string })[]> {
    checkPageSize(first);
    const counts = await page.countFacet(readFacet(by, attribute?.trim() ?? '', first));
    context.budget.addEntities(counts.length);
    return counts.map(({ value, count }) => ({ value, label: labelOf(by, value, context) ?? value, count }));
  }
}

function readFacet(by: Facet['by'], name: string, first: number): Facet {
  checkText('attribute', name);
  if (by === 'ATTRIBUTE') {
    if (name === '') throw new InputError('attribute', 'is needed when by is ATTRIBUTE');
    return { by, name, first };
  }
  if (name !== '') throw new InputError('attribute', `goes only with ATTRIBUTE, but by is ${by}`);
  return { by, first };
}

function labelOf(by: Facet['by'], value: string, { sources }: RequestContext): string | undefined {
  switch (by) {
    case 'SOURCE':
      return sources.registry.find(value)?.info.name;
    case 'ARTIST':
    case 'CATEGORY': {
      const entity = sources.store.reader.entities.get(value);
      return entity && nameOf(entity);
    }
    case 'DECADE': {
      const year = Number(value);
      return year < 0 ? `${-year}–${-year - 9} BC` : `${year}s`;
    }
    case 'COUNTRY':
      return /^[A-Z]{2}$/.test(value) ? COUNTRY_NAMES.of(value) : undefined;
    case 'KIND':
    case 'MATERIAL_KIND':
    case 'STATUS':
    case 'COPYRIGHT':
      return value.charAt(0) + value.slice(1).toLowerCase().replaceAll('_', ' ');
    default:
      return undefined;
  }
}
