import { Args, type ClassType, Ctx, FieldResolver, Resolver, Root } from 'type-graphql';
import { uniqueBy } from '../../util/lists.js';
import type { ArtworkRecord, LandmarkRecord } from '../../model/records.js';
import { SOURCE_ID } from '../../sources/soch/items/ids.js';
import { type RelationQuestion, SochService } from '../../sources/soch/service/soch-service.js';
import type { RequestContext } from '../context.js';
import { checkBetween } from '../inputs/checks.js';
import { SochRelation } from './answers.js';
import { MAX_RELATIONS, SochRelationArgs } from './inputs.js';
import { checkName } from './read-query.js';

const REGISTER = 'kulturarvsdata:';

export function readRelationArgs({ type, first, inferSameAs }: SochRelationArgs): RelationQuestion {
  checkBetween('first', first, 1, MAX_RELATIONS);
  if (type != null) checkName('type', type);
  return { relation: type ?? 'all', maxCount: first, inferSameAs };
}

/** Gives an entity `sochRelations`. */
export function sochRelationsResolver(type: ClassType): ClassType {
  @Resolver(() => type)
  class SochRelationsResolver {
    @FieldResolver(() => [SochRelation], {
      description:
        'What its records in SOCH link to, such as photographs and reports. Empty if it has none or `soch` is off. A failure is listed in `extensions.omissions`.',
    })
    async sochRelations(
      @Root() { id, identifiers = [] }: ArtworkRecord | LandmarkRecord,
      @Args(() => SochRelationArgs) args: SochRelationArgs,
      @Ctx() { sources, budget }: RequestContext,
    ): Promise<SochRelation[]> {
      const question = readRelationArgs(args);
      const service = sources.service(SochService)?.service;
      if (!service) return [];
      const answers = identifiers
        .filter((identifier) => identifier.startsWith(REGISTER))
        .map((identifier) => service.relations(identifier.slice(REGISTER.length), question, budget.searches));
      const relations = (await budget.optional(SOURCE_ID, id, Promise.all(answers)))?.flat() ?? [];
      return uniqueBy(relations, ({ type, uri }) => `${type} ${uri}`).slice(0, args.first);
    }
  }
  return SochRelationsResolver;
}
