import { FieldResolver, Resolver, Root } from 'type-graphql';
import type { ArtworkRecord } from '../model/records.js';
import { Artwork } from './artwork.js';
import { DateTimeScalar } from './values/scalars.js';

@Resolver(() => Artwork)
export class ArtworkTimesResolver {
  @FieldResolver(() => DateTimeScalar, {
    nullable: true,
    description: 'When its source first listed it, if the source says. For when it was made, see `date`.',
  })
  createdAt(@Root() { createdAt }: ArtworkRecord): Date | undefined {
    return createdAt === undefined ? undefined : new Date(createdAt);
  }

  @FieldResolver(() => DateTimeScalar, {
    nullable: true,
    description: 'When its source last changed its record, if the source says.',
  })
  changedAt(@Root() { changedAt }: ArtworkRecord): Date | undefined {
    return changedAt === undefined ? undefined : new Date(changedAt);
  }
}
