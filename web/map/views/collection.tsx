import { Fragment, type ReactNode } from 'react';
import { graphql } from '../../generated/index.js';
import { count, joined } from '../format.js';
import { Pin } from '../layers/marker.js';
import { latLng, useFrame } from '../layers/viewport.js';
import { sourceOf } from '../parts/sources.js';
import { Heading, NotFound, Prose, View } from '../parts/view.js';
import { sourcesOf, WorkList } from '../parts/work-list.js';
import { useQuery } from '../use-query.js';

const COLLECTION = graphql(`
  query Collection($id: ID!) {
    node(id: $id) {
      __typename
      id
      ... on Artist { name description birthYear deathYear artworks(first: 500) { nodes { ...WorkRow } } }
      ... on Person { name description artworks(first: 500) { nodes { ...WorkRow } } }
      ... on Landmark { name description artworks(first: 500) { nodes { ...WorkRow } } }
      ... on Exhibit { name description sections { name artworks { ...WorkRow } } }
    }
    sources { state }
  }
`);

/** An exhibit, or the works of an artist, a person or a landmark. */
export function Collection({ id }: { id: string }): ReactNode {
  const query = useQuery(COLLECTION, { id });
  const found = query.data?.node;
  const node = found && 'name' in found ? found : undefined;
  const sections =
    node?.__typename === 'Exhibit' ? node.sections : [{ name: null, artworks: node?.artworks.nodes ?? [] }];
  const works = [
    ...new Map(sections.flatMap(({ artworks }) => artworks).map((work) => [work.id, work])).values(),
  ];
  useFrame(works.flatMap(({ location }) => (location?.point ? [latLng(location.point)] : [])));
  if (!node) return <View query={query}>{query.data && !query.error && <NotFound />}</View>;

  const life =
    node.__typename === 'Artist' &&
    (node.birthYear ?? node.deathYear) !== null &&
    `${node.birthYear ?? '?'}–${node.deathYear ?? ''}`;
  return (
    <View query={query} sources={[sourceOf(node), ...sourcesOf(works)]}>
      <Heading kind={joined([node.__typename, life, count(works.length, 'work')])}>{node.name}</Heading>
      <Prose text={node.description} />
      {sections.map(({ name, artworks }, index) => (
        <Fragment key={index}>
          {name && <h3>{name}</h3>}
          <WorkList works={artworks} />
        </Fragment>
      ))}
      {works.map((work) => (
        <Pin key={work.id} work={work} point={work.location?.point} />
      ))}
    </View>
  );
}
