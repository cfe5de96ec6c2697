/* eslint-disable */
import * as types from './graphql';



/**
 * Map of all GraphQL operations in the project.
 *
 * This map has several performance disadvantages:
 * 1. It is not tree-shakeable, so it will include all operations in the project.
 * 2. It is not minifiable, so the string of a GraphQL query will be multiple times inside the bundle.
 * 3. It does not support dead code elimination, so it will add unused operations.
 *
 * Therefore it is highly recommended to use the babel or swc plugin for production.
 * Learn more about it here: https://the-guild.dev/graphql/codegen/plugins/presets/preset-client#reducing-bundle-size
 */
type Documents = {
    "\n  query Clusters($bbox: BoundingBoxInput!, $zoom: Int!, $filter: ArtworkFilter) {\n    clusters(bbox: $bbox, zoom: $zoom, filter: $filter) {\n      count\n      point { latitude longitude }\n      bounds { south west north east }\n      artwork { id title }\n    }\n    sources { state }\n  }\n": typeof types.ClustersDocument,
    "\n  fragment Choice on FacetValue { value label count }\n": typeof types.ChoiceFragmentDoc,
    "\n  query Sources {\n    sources { id name state message refreshedAt homepage attribution terms license { name url } }\n  }\n": typeof types.SourcesDocument,
    "\n  fragment WorkRow on Artwork {\n    id\n    title\n    status\n    date { text }\n    artists { name }\n    images { thumbnailUrl(width: 120) }\n    location { point { latitude longitude } }\n    records { source { id } }\n  }\n": typeof types.WorkRowFragmentDoc,
    "\n  query Collection($id: ID!) {\n    node(id: $id) {\n      __typename\n      id\n      ... on Artist { name description birthYear deathYear artworks(first: 500) { nodes { ...WorkRow } } }\n      ... on Person { name description artworks(first: 500) { nodes { ...WorkRow } } }\n      ... on Landmark { name description artworks(first: 500) { nodes { ...WorkRow } } }\n      ... on Exhibit { name description sections { name artworks { ...WorkRow } } }\n    }\n    sources { state }\n  }\n": typeof types.CollectionDocument,
    "\n  query Explore($filter: ArtworkFilter, $first: Int!, $text: String!, $searching: Boolean!) {\n    artworks(filter: $filter, first: $first) {\n      totalCount\n      nodes { ...WorkRow }\n      bounds { south west north east }\n      artist: facet(by: ARTIST, first: 40) { ...Choice }\n      decade: facet(by: DECADE, first: 40) { ...Choice }\n      category: facet(by: CATEGORY, first: 40) { ...Choice }\n      material: facet(by: MATERIAL) { ...Choice }\n      source: facet(by: SOURCE) { ...Choice }\n      sources { state source { name } }\n    }\n    search(text: $text, first: 6) @include(if: $searching) {\n      label\n      node { __typename id }\n    }\n  }\n": typeof types.ExploreDocument,
    "\n  query Tours {\n    tours(first: 500) {\n      nodes { id name length minutes ordered stops { position } }\n      sources { state source { name } }\n    }\n  }\n": typeof types.ToursDocument,
    "\n  query Exhibits {\n    exhibits(first: 500) {\n      nodes { id name artworks { totalCount } }\n      sources { state source { name } }\n    }\n  }\n": typeof types.ExhibitsDocument,
    "\n  fragment TourPage on Tour {\n    id\n    length\n    minutes\n    ordered\n    roundTrip\n    gpxUrl\n    start { latitude longitude }\n    stops { position viewpoint { latitude longitude } artwork { ...WorkRow } }\n  }\n": typeof types.TourPageFragmentDoc,
    "\n  query Tour($id: ID!) {\n    tour(id: $id) { name description ...TourPage }\n    sources { state }\n  }\n": typeof types.TourDocument,
    "\n  query Walk($start: PointInput!, $minutes: Int!, $roundTrip: Boolean!) {\n    planWalk(start: $start, minutes: $minutes, roundTrip: $roundTrip) { ...TourPage }\n    sources { state }\n  }\n": typeof types.WalkDocument,
    "\n  query Work($id: ID!) {\n    artwork(id: $id) {\n      ...WorkRow\n      form\n      description\n      inscription\n      materials\n      owner\n      credits { role artist { id name } }\n      images { large: thumbnailUrl(width: 960) credit pageUrl license { name url } }\n      location { address municipality }\n      tours { id name }\n      exhibits { id name }\n      links { label url }\n      records { id url retrievedAt fields warnings source { name } attributes { name value } }\n      nearby(first: 6) { ...WorkRow }\n    }\n    sources { state }\n  }\n": typeof types.WorkDocument,
};
const documents: Documents = {
    "\n  query Clusters($bbox: BoundingBoxInput!, $zoom: Int!, $filter: ArtworkFilter) {\n    clusters(bbox: $bbox, zoom: $zoom, filter: $filter) {\n      count\n      point { latitude longitude }\n      bounds { south west north east }\n      artwork { id title }\n    }\n    sources { state }\n  }\n": types.ClustersDocument,
    "\n  fragment Choice on FacetValue { value label count }\n": types.ChoiceFragmentDoc,
    "\n  query Sources {\n    sources { id name state message refreshedAt homepage attribution terms license { name url } }\n  }\n": types.SourcesDocument,
    "\n  fragment WorkRow on Artwork {\n    id\n    title\n    status\n    date { text }\n    artists { name }\n    images { thumbnailUrl(width: 120) }\n    location { point { latitude longitude } }\n    records { source { id } }\n  }\n": types.WorkRowFragmentDoc,
    "\n  query Collection($id: ID!) {\n    node(id: $id) {\n      __typename\n      id\n      ... on Artist { name description birthYear deathYear artworks(first: 500) { nodes { ...WorkRow } } }\n      ... on Person { name description artworks(first: 500) { nodes { ...WorkRow } } }\n      ... on Landmark { name description artworks(first: 500) { nodes { ...WorkRow } } }\n      ... on Exhibit { name description sections { name artworks { ...WorkRow } } }\n    }\n    sources { state }\n  }\n": types.CollectionDocument,
    "\n  query Explore($filter: ArtworkFilter, $first: Int!, $text: String!, $searching: Boolean!) {\n    artworks(filter: $filter, first: $first) {\n      totalCount\n      nodes { ...WorkRow }\n      bounds { south west north east }\n      artist: facet(by: ARTIST, first: 40) { ...Choice }\n      decade: facet(by: DECADE, first: 40) { ...Choice }\n      category: facet(by: CATEGORY, first: 40) { ...Choice }\n      material: facet(by: MATERIAL) { ...Choice }\n      source: facet(by: SOURCE) { ...Choice }\n      sources { state source { name } }\n    }\n    search(text: $text, first: 6) @include(if: $searching) {\n      label\n      node { __typename id }\n    }\n  }\n": types.ExploreDocument,
    "\n  query Tours {\n    tours(first: 500) {\n      nodes { id name length minutes ordered stops { position } }\n      sources { state source { name } }\n    }\n  }\n": types.ToursDocument,
    "\n  query Exhibits {\n    exhibits(first: 500) {\n      nodes { id name artworks { totalCount } }\n      sources { state source { name } }\n    }\n  }\n": types.ExhibitsDocument,
    "\n  fragment TourPage on Tour {\n    id\n    length\n    minutes\n    ordered\n    roundTrip\n    gpxUrl\n    start { latitude longitude }\n    stops { position viewpoint { latitude longitude } artwork { ...WorkRow } }\n  }\n": types.TourPageFragmentDoc,
    "\n  query Tour($id: ID!) {\n    tour(id: $id) { name description ...TourPage }\n    sources { state }\n  }\n": types.TourDocument,
    "\n  query Walk($start: PointInput!, $minutes: Int!, $roundTrip: Boolean!) {\n    planWalk(start: $start, minutes: $minutes, roundTrip: $roundTrip) { ...TourPage }\n    sources { state }\n  }\n": types.WalkDocument,
    "\n  query Work($id: ID!) {\n    artwork(id: $id) {\n      ...WorkRow\n      form\n      description\n      inscription\n      materials\n      owner\n      credits { role artist { id name } }\n      images { large: thumbnailUrl(width: 960) credit pageUrl license { name url } }\n      location { address municipality }\n      tours { id name }\n      exhibits { id name }\n      links { label url }\n      records { id url retrievedAt fields warnings source { name } attributes { name value } }\n      nearby(first: 6) { ...WorkRow }\n    }\n    sources { state }\n  }\n": types.WorkDocument,
};

/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query Clusters($bbox: BoundingBoxInput!, $zoom: Int!, $filter: ArtworkFilter) {\n    clusters(bbox: $bbox, zoom: $zoom, filter: $filter) {\n      count\n      point { latitude longitude }\n      bounds { south west north east }\n      artwork { id title }\n    }\n    sources { state }\n  }\n"): typeof import('./graphql').ClustersDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  fragment Choice on FacetValue { value label count }\n"): typeof import('./graphql').ChoiceFragmentDoc;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query Sources {\n    sources { id name state message refreshedAt homepage attribution terms license { name url } }\n  }\n"): typeof import('./graphql').SourcesDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  fragment WorkRow on Artwork {\n    id\n    title\n    status\n    date { text }\n    artists { name }\n    images { thumbnailUrl(width: 120) }\n    location { point { latitude longitude } }\n    records { source { id } }\n  }\n"): typeof import('./graphql').WorkRowFragmentDoc;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query Collection($id: ID!) {\n    node(id: $id) {\n      __typename\n      id\n      ... on Artist { name description birthYear deathYear artworks(first: 500) { nodes { ...WorkRow } } }\n      ... on Person { name description artworks(first: 500) { nodes { ...WorkRow } } }\n      ... on Landmark { name description artworks(first: 500) { nodes { ...WorkRow } } }\n      ... on Exhibit { name description sections { name artworks { ...WorkRow } } }\n    }\n    sources { state }\n  }\n"): typeof import('./graphql').CollectionDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query Explore($filter: ArtworkFilter, $first: Int!, $text: String!, $searching: Boolean!) {\n    artworks(filter: $filter, first: $first) {\n      totalCount\n      nodes { ...WorkRow }\n      bounds { south west north east }\n      artist: facet(by: ARTIST, first: 40) { ...Choice }\n      decade: facet(by: DECADE, first: 40) { ...Choice }\n      category: facet(by: CATEGORY, first: 40) { ...Choice }\n      material: facet(by: MATERIAL) { ...Choice }\n      source: facet(by: SOURCE) { ...Choice }\n      sources { state source { name } }\n    }\n    search(text: $text, first: 6) @include(if: $searching) {\n      label\n      node { __typename id }\n    }\n  }\n"): typeof import('./graphql').ExploreDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query Tours {\n    tours(first: 500) {\n      nodes { id name length minutes ordered stops { position } }\n      sources { state source { name } }\n    }\n  }\n"): typeof import('./graphql').ToursDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query Exhibits {\n    exhibits(first: 500) {\n      nodes { id name artworks { totalCount } }\n      sources { state source { name } }\n    }\n  }\n"): typeof import('./graphql').ExhibitsDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  fragment TourPage on Tour {\n    id\n    length\n    minutes\n    ordered\n    roundTrip\n    gpxUrl\n    start { latitude longitude }\n    stops { position viewpoint { latitude longitude } artwork { ...WorkRow } }\n  }\n"): typeof import('./graphql').TourPageFragmentDoc;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query Tour($id: ID!) {\n    tour(id: $id) { name description ...TourPage }\n    sources { state }\n  }\n"): typeof import('./graphql').TourDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query Walk($start: PointInput!, $minutes: Int!, $roundTrip: Boolean!) {\n    planWalk(start: $start, minutes: $minutes, roundTrip: $roundTrip) { ...TourPage }\n    sources { state }\n  }\n"): typeof import('./graphql').WalkDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query Work($id: ID!) {\n    artwork(id: $id) {\n      ...WorkRow\n      form\n      description\n      inscription\n      materials\n      owner\n      credits { role artist { id name } }\n      images { large: thumbnailUrl(width: 960) credit pageUrl license { name url } }\n      location { address municipality }\n      tours { id name }\n      exhibits { id name }\n      links { label url }\n      records { id url retrievedAt fields warnings source { name } attributes { name value } }\n      nearby(first: 6) { ...WorkRow }\n    }\n    sources { state }\n  }\n"): typeof import('./graphql').WorkDocument;


export function graphql(source: string) {
  return (documents as any)[source] ?? {};
}
