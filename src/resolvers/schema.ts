import 'reflect-metadata';
import { assertInterfaceType, type GraphQLSchema, lexicographicSortSchema, printSchema } from 'graphql';
import { buildSchemaSync, type ClassType, type ContainerType } from 'type-graphql';
import { lazy } from '../util/lists.js';
import { Artist, ArtistResolver } from './artist.js';
import { ArtworkListResolver } from './artwork-list.js';
import { ArtworkTimesResolver } from './artwork-times.js';
import { Artwork, ArtworkResolver } from './artwork.js';
import { Category, CategoryResolver } from './category.js';
import { ChangesResolver } from './changes.js';
import { ClusterResolver } from './clusters.js';
import { Exhibit, ExhibitResolver } from './exhibit.js';
import { FacetResolver } from './facet.js';
import { asSubgraph } from './federation.js';
import { declareScalarArgs } from './inputs/scalar-arg.js';
import { Landmark, LandmarkResolver } from './landmark.js';
import { NodeResolver, typeNameOf } from './node.js';
import { Person, PersonResolver } from './person.js';
import { PlaceResolver } from './places.js';
import { SearchResolver } from './search.js';
import { describedResolver, linksResolver, recordsResolver } from './shared-fields.js';
import { sochResolvers } from './soch/index.js';
import { SourceRecordResolver } from './source-record.js';
import { SourceResolver } from './source.js';
import { TourGpxResolver } from './tour-gpx.js';
import { Tour, TourResolver } from './tour.js';
import { LocationResolver } from './values/location.js';
import { ImageResolver } from './values/media.js';
import { WalkResolver } from './walk.js';
import { WikipediaListItemResolver } from './wikipedia-list-item.js';
import { WikipediaListResolver } from './wikipedia-list.js';

function build(): GraphQLSchema {
  const built = buildSchemaSync({
    resolvers: [
      NodeResolver,
      ArtworkListResolver,
      SearchResolver,
      ArtworkResolver,
      ArtworkTimesResolver,
      FacetResolver,
      ArtistResolver,
      PersonResolver,
      LandmarkResolver,
      TourResolver,
      WalkResolver,
      ClusterResolver,
      ChangesResolver,
      PlaceResolver,
      TourGpxResolver,
      ExhibitResolver,
      CategoryResolver,
      WikipediaListResolver,
      WikipediaListItemResolver,
      ...sochResolvers(),
      SourceResolver,
      SourceRecordResolver,
      LocationResolver,
      ImageResolver,
      ...[Artist, Person, Landmark, Tour, Exhibit, Category].map(describedResolver),
      ...[Artwork, Artist, Person, Landmark, Tour, Exhibit, Category].map(linksResolver),
      ...[Artwork, Artist, Person, Landmark].map(recordsResolver),
    ],
    // type-graphql's schema check runs a whole introspection at each start, so a test does it instead.
    skipCheck: true,
    container: instancesByClass(),
  });
  const query = built.getQueryType();
  if (query) query.description = 'Public art from every source that is switched on.';
  // `resolveType` is set here because type-graphql would wrap it in a promise, which graphql-jit cannot take.
  assertInterfaceType(built.getType('Node')).resolveType = typeNameOf;
  return declareScalarArgs(built);
}

/** type-graphql's own container searches a list of all resolvers at each field. */
function instancesByClass(): ContainerType {
  const instances = new Map<ClassType, object>();
  return {
    get: (type: ClassType) => instances.get(type) ?? instances.set(type, new type()).get(type),
  };
}

const clientSchema = lazy(build);

/** What is served: the clients' schema and the two fields of a federation subgraph. */
export const schema = lazy((): GraphQLSchema => asSubgraph(clientSchema(), printSdl));

/** Free of federation's fields and directives, so that any client tool can read it. */
export function printSdl(): string {
  return `${printSchema(lexicographicSortSchema(clientSchema()))}\n`;
}
