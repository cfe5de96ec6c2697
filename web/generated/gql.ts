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
    "\n  fragment Choice on FacetValue { value label count }\n": typeof types.ChoiceFragmentDoc,
    "\n  query Choices(\n    $kind: ArtworkFilter, $madeOf: ArtworkFilter, $artist: ArtworkFilter, $decade: ArtworkFilter,\n    $category: ArtworkFilter, $source: ArtworkFilter, $chosen: [ID!]!\n  ) {\n    kind: artworks(filter: $kind, first: 1) { facet(by: KIND, first: 30) { ...Choice } sources { state } }\n    madeOf: artworks(filter: $madeOf, first: 1) { facet(by: MATERIAL_KIND, first: 30) { ...Choice } }\n    artist: artworks(filter: $artist, first: 1) { facet(by: ARTIST, first: 40) { ...Choice } }\n    decade: artworks(filter: $decade, first: 1) { facet(by: DECADE, first: 40) { ...Choice } }\n    category: artworks(filter: $category, first: 1) { facet(by: CATEGORY, first: 40) { ...Choice } }\n    source: artworks(filter: $source, first: 1) { facet(by: SOURCE) { ...Choice } }\n    chosen: nodes(ids: $chosen) { __typename ... on Artist { name } ... on Category { name } }\n  }\n": typeof types.ChoicesDocument,
    "\n  fragment TourPage on Tour {\n    id\n    length\n    minutes\n    ordered\n    roundTrip\n    followsStreets\n    gpxUrl\n    start { latitude longitude }\n    legs { from to length minutes followsStreets geoJson }\n    stops {\n      position\n      viewpoint { latitude longitude }\n      artwork { ...WorkRow }\n      alsoHere { ...WorkRow }\n    }\n  }\n": typeof types.TourPageFragmentDoc,
    "\n  fragment CreditedImage on Image {\n    large: thumbnailUrl(width: 960)\n    credit\n    pageUrl\n    license { name url }\n  }\n": typeof types.CreditedImageFragmentDoc,
    "\n  fragment Provenance on SourceRecord { id url retrievedAt fields warnings source { name } }\n": typeof types.ProvenanceFragmentDoc,
    "\n  query MatchCounts($text: String!, $bbox: BoundingBoxInput!) {\n    inView: artworks(filter: { text: $text, bbox: $bbox }, first: 1) { totalCount correctedText }\n    anywhere: artworks(filter: { text: $text }, first: 1) { totalCount correctedText }\n  }\n": typeof types.MatchCountsDocument,
    "\n  query Sources {\n    sources { id name state message refreshedAt homepage attribution terms license { name url } }\n  }\n": typeof types.SourcesDocument,
    "\n  query Towns($text: String!) {\n    places(text: $text, first: 3) { name region country attribution bounds { south west north east } }\n  }\n": typeof types.TownsDocument,
    "\n  query Hits($text: String!) {\n    search(text: $text, first: 6) { label detail node { __typename id } }\n  }\n": typeof types.HitsDocument,
    "\n  query Correction($text: String!) {\n    artworks(filter: { text: $text }, first: 1) { correctedText }\n  }\n": typeof types.CorrectionDocument,
    "\n  fragment WorkRow on Artwork {\n    id\n    titles { language text }\n    kinds\n    status\n    date { text }\n    artists { name }\n    images { thumbnailUrl }\n    location { point { latitude longitude } }\n    records { source { id } }\n  }\n": typeof types.WorkRowFragmentDoc,
    "\n  query Collection($id: ID!) {\n    node(id: $id) {\n      __typename\n      id\n      ... on Artist {\n        name description birthYear deathYear\n        images { ...CreditedImage }\n        artworks(first: 500, orderBy: PROMINENCE) { nodes { ...WorkRow } }\n      }\n      ... on Person { name description artworks(first: 500) { nodes { ...WorkRow } } }\n      ... on Landmark {\n        name description\n        images { ...CreditedImage }\n        location { point { latitude longitude } }\n        artworks(first: 500) { nodes { ...WorkRow } }\n      }\n      ... on Exhibit { name description sections { name artworks { ...WorkRow } } }\n    }\n    sources { state }\n  }\n": typeof types.CollectionDocument,
    "\n  query Explore($filter: ArtworkFilter, $first: Int!, $orderBy: ArtworkOrder) {\n    artworks(filter: $filter, first: $first, orderBy: $orderBy) {\n      totalCount\n      correctedText\n      nodes { ...WorkRow }\n      credited: facet(by: SOURCE) { value }\n      sources { state source { name } }\n    }\n  }\n": typeof types.ExploreDocument,
    "\n  query MatchesHere($filter: ArtworkFilter, $first: Int!) {\n    artworks(filter: $filter, first: $first) { correctedText nodes { ...WorkRow } sources { state } }\n  }\n": typeof types.MatchesHereDocument,
    "\n  fragment Cover on Artwork { kinds images { thumbnailUrl } location { municipality } }\n": typeof types.CoverFragmentDoc,
    "\n  query Tours {\n    tours(first: 500) {\n      nodes { id name stops { artwork { ...Cover } } }\n      sources { state source { name } }\n    }\n  }\n": typeof types.ToursDocument,
    "\n  query Exhibits {\n    exhibits(first: 500) {\n      nodes { id name artworks(first: 3) { totalCount nodes { ...Cover } } }\n      sources { state source { name } }\n    }\n  }\n": typeof types.ExhibitsDocument,
    "\n  query Clusters($bbox: BoundingBoxInput!, $zoom: Int!, $filter: ArtworkFilter) {\n    clusters(bbox: $bbox, zoom: $zoom, filter: $filter) {\n      count\n      point { latitude longitude }\n      bounds { south west north east }\n    }\n    sources { state }\n  }\n": typeof types.ClustersDocument,
    "\n  query Tour($id: ID!) {\n    tour(id: $id) { name description extensions { directions tour { id name } } ...TourPage }\n    sources { state }\n  }\n": typeof types.TourDocument,
    "\n  query Walk($start: PointInput!, $minutes: Int!, $roundTrip: Boolean!, $filter: ArtworkFilter) {\n    planWalk(start: $start, minutes: $minutes, roundTrip: $roundTrip, filter: $filter) { ...TourPage }\n    sources { state }\n  }\n": typeof types.WalkDocument,
    "\n  query Work($id: ID!, $language: String, $secondLanguage: String, $filter: ArtworkFilter) {\n    artwork(id: $id) {\n      ...WorkRow\n      description\n      inLanguage: description(language: $language)\n      inSecondLanguage: description(language: $secondLanguage)\n      inscription\n      materials\n      materialKinds\n      indoors\n      owner\n      credits { role artist { id name } }\n      images { ...CreditedImage }\n      location { address municipality }\n      people { id name }\n      landmark { id name }\n      related { relation artwork { ...WorkRow } }\n      tours { id name }\n      exhibits { id name }\n      links { label url }\n      records { ...Provenance }\n      nearby(first: 6, filter: $filter) { ...WorkRow }\n    }\n    sources { state }\n  }\n": typeof types.WorkDocument,
};
const documents: Documents = {
    "\n  fragment Choice on FacetValue { value label count }\n": types.ChoiceFragmentDoc,
    "\n  query Choices(\n    $kind: ArtworkFilter, $madeOf: ArtworkFilter, $artist: ArtworkFilter, $decade: ArtworkFilter,\n    $category: ArtworkFilter, $source: ArtworkFilter, $chosen: [ID!]!\n  ) {\n    kind: artworks(filter: $kind, first: 1) { facet(by: KIND, first: 30) { ...Choice } sources { state } }\n    madeOf: artworks(filter: $madeOf, first: 1) { facet(by: MATERIAL_KIND, first: 30) { ...Choice } }\n    artist: artworks(filter: $artist, first: 1) { facet(by: ARTIST, first: 40) { ...Choice } }\n    decade: artworks(filter: $decade, first: 1) { facet(by: DECADE, first: 40) { ...Choice } }\n    category: artworks(filter: $category, first: 1) { facet(by: CATEGORY, first: 40) { ...Choice } }\n    source: artworks(filter: $source, first: 1) { facet(by: SOURCE) { ...Choice } }\n    chosen: nodes(ids: $chosen) { __typename ... on Artist { name } ... on Category { name } }\n  }\n": types.ChoicesDocument,
    "\n  fragment TourPage on Tour {\n    id\n    length\n    minutes\n    ordered\n    roundTrip\n    followsStreets\n    gpxUrl\n    start { latitude longitude }\n    legs { from to length minutes followsStreets geoJson }\n    stops {\n      position\n      viewpoint { latitude longitude }\n      artwork { ...WorkRow }\n      alsoHere { ...WorkRow }\n    }\n  }\n": types.TourPageFragmentDoc,
    "\n  fragment CreditedImage on Image {\n    large: thumbnailUrl(width: 960)\n    credit\n    pageUrl\n    license { name url }\n  }\n": types.CreditedImageFragmentDoc,
    "\n  fragment Provenance on SourceRecord { id url retrievedAt fields warnings source { name } }\n": types.ProvenanceFragmentDoc,
    "\n  query MatchCounts($text: String!, $bbox: BoundingBoxInput!) {\n    inView: artworks(filter: { text: $text, bbox: $bbox }, first: 1) { totalCount correctedText }\n    anywhere: artworks(filter: { text: $text }, first: 1) { totalCount correctedText }\n  }\n": types.MatchCountsDocument,
    "\n  query Sources {\n    sources { id name state message refreshedAt homepage attribution terms license { name url } }\n  }\n": types.SourcesDocument,
    "\n  query Towns($text: String!) {\n    places(text: $text, first: 3) { name region country attribution bounds { south west north east } }\n  }\n": types.TownsDocument,
    "\n  query Hits($text: String!) {\n    search(text: $text, first: 6) { label detail node { __typename id } }\n  }\n": types.HitsDocument,
    "\n  query Correction($text: String!) {\n    artworks(filter: { text: $text }, first: 1) { correctedText }\n  }\n": types.CorrectionDocument,
    "\n  fragment WorkRow on Artwork {\n    id\n    titles { language text }\n    kinds\n    status\n    date { text }\n    artists { name }\n    images { thumbnailUrl }\n    location { point { latitude longitude } }\n    records { source { id } }\n  }\n": types.WorkRowFragmentDoc,
    "\n  query Collection($id: ID!) {\n    node(id: $id) {\n      __typename\n      id\n      ... on Artist {\n        name description birthYear deathYear\n        images { ...CreditedImage }\n        artworks(first: 500, orderBy: PROMINENCE) { nodes { ...WorkRow } }\n      }\n      ... on Person { name description artworks(first: 500) { nodes { ...WorkRow } } }\n      ... on Landmark {\n        name description\n        images { ...CreditedImage }\n        location { point { latitude longitude } }\n        artworks(first: 500) { nodes { ...WorkRow } }\n      }\n      ... on Exhibit { name description sections { name artworks { ...WorkRow } } }\n    }\n    sources { state }\n  }\n": types.CollectionDocument,
    "\n  query Explore($filter: ArtworkFilter, $first: Int!, $orderBy: ArtworkOrder) {\n    artworks(filter: $filter, first: $first, orderBy: $orderBy) {\n      totalCount\n      correctedText\n      nodes { ...WorkRow }\n      credited: facet(by: SOURCE) { value }\n      sources { state source { name } }\n    }\n  }\n": types.ExploreDocument,
    "\n  query MatchesHere($filter: ArtworkFilter, $first: Int!) {\n    artworks(filter: $filter, first: $first) { correctedText nodes { ...WorkRow } sources { state } }\n  }\n": types.MatchesHereDocument,
    "\n  fragment Cover on Artwork { kinds images { thumbnailUrl } location { municipality } }\n": types.CoverFragmentDoc,
    "\n  query Tours {\n    tours(first: 500) {\n      nodes { id name stops { artwork { ...Cover } } }\n      sources { state source { name } }\n    }\n  }\n": types.ToursDocument,
    "\n  query Exhibits {\n    exhibits(first: 500) {\n      nodes { id name artworks(first: 3) { totalCount nodes { ...Cover } } }\n      sources { state source { name } }\n    }\n  }\n": types.ExhibitsDocument,
    "\n  query Clusters($bbox: BoundingBoxInput!, $zoom: Int!, $filter: ArtworkFilter) {\n    clusters(bbox: $bbox, zoom: $zoom, filter: $filter) {\n      count\n      point { latitude longitude }\n      bounds { south west north east }\n    }\n    sources { state }\n  }\n": types.ClustersDocument,
    "\n  query Tour($id: ID!) {\n    tour(id: $id) { name description extensions { directions tour { id name } } ...TourPage }\n    sources { state }\n  }\n": types.TourDocument,
    "\n  query Walk($start: PointInput!, $minutes: Int!, $roundTrip: Boolean!, $filter: ArtworkFilter) {\n    planWalk(start: $start, minutes: $minutes, roundTrip: $roundTrip, filter: $filter) { ...TourPage }\n    sources { state }\n  }\n": types.WalkDocument,
    "\n  query Work($id: ID!, $language: String, $secondLanguage: String, $filter: ArtworkFilter) {\n    artwork(id: $id) {\n      ...WorkRow\n      description\n      inLanguage: description(language: $language)\n      inSecondLanguage: description(language: $secondLanguage)\n      inscription\n      materials\n      materialKinds\n      indoors\n      owner\n      credits { role artist { id name } }\n      images { ...CreditedImage }\n      location { address municipality }\n      people { id name }\n      landmark { id name }\n      related { relation artwork { ...WorkRow } }\n      tours { id name }\n      exhibits { id name }\n      links { label url }\n      records { ...Provenance }\n      nearby(first: 6, filter: $filter) { ...WorkRow }\n    }\n    sources { state }\n  }\n": types.WorkDocument,
};

/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  fragment Choice on FacetValue { value label count }\n"): typeof import('./graphql').ChoiceFragmentDoc;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query Choices(\n    $kind: ArtworkFilter, $madeOf: ArtworkFilter, $artist: ArtworkFilter, $decade: ArtworkFilter,\n    $category: ArtworkFilter, $source: ArtworkFilter, $chosen: [ID!]!\n  ) {\n    kind: artworks(filter: $kind, first: 1) { facet(by: KIND, first: 30) { ...Choice } sources { state } }\n    madeOf: artworks(filter: $madeOf, first: 1) { facet(by: MATERIAL_KIND, first: 30) { ...Choice } }\n    artist: artworks(filter: $artist, first: 1) { facet(by: ARTIST, first: 40) { ...Choice } }\n    decade: artworks(filter: $decade, first: 1) { facet(by: DECADE, first: 40) { ...Choice } }\n    category: artworks(filter: $category, first: 1) { facet(by: CATEGORY, first: 40) { ...Choice } }\n    source: artworks(filter: $source, first: 1) { facet(by: SOURCE) { ...Choice } }\n    chosen: nodes(ids: $chosen) { __typename ... on Artist { name } ... on Category { name } }\n  }\n"): typeof import('./graphql').ChoicesDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  fragment TourPage on Tour {\n    id\n    length\n    minutes\n    ordered\n    roundTrip\n    followsStreets\n    gpxUrl\n    start { latitude longitude }\n    legs { from to length minutes followsStreets geoJson }\n    stops {\n      position\n      viewpoint { latitude longitude }\n      artwork { ...WorkRow }\n      alsoHere { ...WorkRow }\n    }\n  }\n"): typeof import('./graphql').TourPageFragmentDoc;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  fragment CreditedImage on Image {\n    large: thumbnailUrl(width: 960)\n    credit\n    pageUrl\n    license { name url }\n  }\n"): typeof import('./graphql').CreditedImageFragmentDoc;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  fragment Provenance on SourceRecord { id url retrievedAt fields warnings source { name } }\n"): typeof import('./graphql').ProvenanceFragmentDoc;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query MatchCounts($text: String!, $bbox: BoundingBoxInput!) {\n    inView: artworks(filter: { text: $text, bbox: $bbox }, first: 1) { totalCount correctedText }\n    anywhere: artworks(filter: { text: $text }, first: 1) { totalCount correctedText }\n  }\n"): typeof import('./graphql').MatchCountsDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query Sources {\n    sources { id name state message refreshedAt homepage attribution terms license { name url } }\n  }\n"): typeof import('./graphql').SourcesDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query Towns($text: String!) {\n    places(text: $text, first: 3) { name region country attribution bounds { south west north east } }\n  }\n"): typeof import('./graphql').TownsDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query Hits($text: String!) {\n    search(text: $text, first: 6) { label detail node { __typename id } }\n  }\n"): typeof import('./graphql').HitsDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query Correction($text: String!) {\n    artworks(filter: { text: $text }, first: 1) { correctedText }\n  }\n"): typeof import('./graphql').CorrectionDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  fragment WorkRow on Artwork {\n    id\n    titles { language text }\n    kinds\n    status\n    date { text }\n    artists { name }\n    images { thumbnailUrl }\n    location { point { latitude longitude } }\n    records { source { id } }\n  }\n"): typeof import('./graphql').WorkRowFragmentDoc;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query Collection($id: ID!) {\n    node(id: $id) {\n      __typename\n      id\n      ... on Artist {\n        name description birthYear deathYear\n        images { ...CreditedImage }\n        artworks(first: 500, orderBy: PROMINENCE) { nodes { ...WorkRow } }\n      }\n      ... on Person { name description artworks(first: 500) { nodes { ...WorkRow } } }\n      ... on Landmark {\n        name description\n        images { ...CreditedImage }\n        location { point { latitude longitude } }\n        artworks(first: 500) { nodes { ...WorkRow } }\n      }\n      ... on Exhibit { name description sections { name artworks { ...WorkRow } } }\n    }\n    sources { state }\n  }\n"): typeof import('./graphql').CollectionDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query Explore($filter: ArtworkFilter, $first: Int!, $orderBy: ArtworkOrder) {\n    artworks(filter: $filter, first: $first, orderBy: $orderBy) {\n      totalCount\n      correctedText\n      nodes { ...WorkRow }\n      credited: facet(by: SOURCE) { value }\n      sources { state source { name } }\n    }\n  }\n"): typeof import('./graphql').ExploreDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query MatchesHere($filter: ArtworkFilter, $first: Int!) {\n    artworks(filter: $filter, first: $first) { correctedText nodes { ...WorkRow } sources { state } }\n  }\n"): typeof import('./graphql').MatchesHereDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  fragment Cover on Artwork { kinds images { thumbnailUrl } location { municipality } }\n"): typeof import('./graphql').CoverFragmentDoc;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query Tours {\n    tours(first: 500) {\n      nodes { id name stops { artwork { ...Cover } } }\n      sources { state source { name } }\n    }\n  }\n"): typeof import('./graphql').ToursDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query Exhibits {\n    exhibits(first: 500) {\n      nodes { id name artworks(first: 3) { totalCount nodes { ...Cover } } }\n      sources { state source { name } }\n    }\n  }\n"): typeof import('./graphql').ExhibitsDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query Clusters($bbox: BoundingBoxInput!, $zoom: Int!, $filter: ArtworkFilter) {\n    clusters(bbox: $bbox, zoom: $zoom, filter: $filter) {\n      count\n      point { latitude longitude }\n      bounds { south west north east }\n    }\n    sources { state }\n  }\n"): typeof import('./graphql').ClustersDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query Tour($id: ID!) {\n    tour(id: $id) { name description extensions { directions tour { id name } } ...TourPage }\n    sources { state }\n  }\n"): typeof import('./graphql').TourDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query Walk($start: PointInput!, $minutes: Int!, $roundTrip: Boolean!, $filter: ArtworkFilter) {\n    planWalk(start: $start, minutes: $minutes, roundTrip: $roundTrip, filter: $filter) { ...TourPage }\n    sources { state }\n  }\n"): typeof import('./graphql').WalkDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query Work($id: ID!, $language: String, $secondLanguage: String, $filter: ArtworkFilter) {\n    artwork(id: $id) {\n      ...WorkRow\n      description\n      inLanguage: description(language: $language)\n      inSecondLanguage: description(language: $secondLanguage)\n      inscription\n      materials\n      materialKinds\n      indoors\n      owner\n      credits { role artist { id name } }\n      images { ...CreditedImage }\n      location { address municipality }\n      people { id name }\n      landmark { id name }\n      related { relation artwork { ...WorkRow } }\n      tours { id name }\n      exhibits { id name }\n      links { label url }\n      records { ...Provenance }\n      nearby(first: 6, filter: $filter) { ...WorkRow }\n    }\n    sources { state }\n  }\n"): typeof import('./graphql').WorkDocument;


export function graphql(source: string) {
  return (documents as any)[source] ?? {};
}
