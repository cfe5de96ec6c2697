import { Ctx, Field, FieldResolver, ObjectType, Query, Resolver, Root } from 'type-graphql';
import type { Source as RegisteredSource } from '../ingest/source.js';
import type { SourceStatus } from '../ingest/status.js';
import type { License as LicenseValue } from '../model/values.js';
import type { RequestContext } from './context.js';
import { SourceState } from './values/enums.js';
import { License } from './values/media.js';
import { DateTimeScalar, UrlScalar } from './values/scalars.js';

@ObjectType({ description: 'A service or data set that the gateway reads.' })
export class Source {
  @Field(() => String, { description: "The first part of its records' ids, such as `philart`." })
  id!: string;
}

@ObjectType({ description: 'What one source contributed to a list.' })
export class SourceReport {
  @Field(() => Source, { description: 'The source.' })
  source!: RegisteredSource;

  @Field(() => SourceState, { description: 'Its state for this list.' })
  state!: string;

  @Field(() => String, { nullable: true, description: 'What is missing and why, for people to read.' })
  message?: string;
}

@Resolver(() => Source)
export class SourceResolver {
  @Query(() => [Source], { description: 'The sources that are switched on, with their terms and states.' })
  async sources(@Ctx() { sources }: RequestContext): Promise<RegisteredSource[]> {
    return (await sources.fetch({})).map(({ source }) => source);
  }

  @FieldResolver()
  id(@Root() { info }: RegisteredSource): string {
    return info.id;
  }

  @FieldResolver(() => String, { description: 'Its name, for display.' })
  name(@Root() { info }: RegisteredSource): string {
    return info.name;
  }

  @FieldResolver(() => UrlScalar, { nullable: true, description: 'Its web site.' })
  homepage(@Root() { info }: RegisteredSource): string | undefined {
    return info.homepage;
  }

  @FieldResolver(() => String, { description: 'The credit line to show beside its data.' })
  attribution(@Root() { info }: RegisteredSource): string {
    return info.attribution;
  }

  @FieldResolver(() => License, {
    nullable: true,
    description: 'The licence of its data. Each image has its own.',
  })
  license(@Root() { info }: RegisteredSource): LicenseValue | undefined {
    return info.license;
  }

  @FieldResolver(() => String, { nullable: true, description: 'What to know before using its data.' })
  terms(@Root() { info }: RegisteredSource): string | undefined {
    return info.terms;
  }

  @FieldResolver(() => SourceState, {
    description: "Its state now, whatever the query. A list's `sources` gives the state for that list.",
  })
  state(@Root() source: RegisteredSource, @Ctx() context: RequestContext): string {
    return currentStatus(source, context).state;
  }

  @FieldResolver(() => String, {
    nullable: true,
    description: 'The reason for its state, for people to read.',
  })
  message(@Root() source: RegisteredSource, @Ctx() context: RequestContext): string | undefined {
    return currentStatus(source, context).message;
  }

  @FieldResolver(() => DateTimeScalar, { nullable: true, description: 'When its data was last fetched.' })
  refreshedAt(@Root() { refreshedAt }: RegisteredSource): Date | undefined {
    return refreshedAt === undefined ? undefined : new Date(refreshedAt);
  }
}

function currentStatus(source: RegisteredSource, { cachePolicy }: RequestContext): SourceStatus {
  cachePolicy.noStore("a source's state can change while its data does not");
  return source.status();
}
