import type { ReactNode } from 'react';
import { graphql } from '../../generated/index.js';
import { useFrame } from '../camera.js';
import { count, joined } from '../format.js';
import { Pins } from '../layers/pins.js';
import { Gallery } from '../parts/picture.js';
import { sourceOf } from '../parts/sources.js';
import { BackBar, Heading, Missing, Prose, Section, View } from '../parts/view.js';
import { pointsOf, sourcesOf, WorkList } from '../parts/work-list.js';
import { useQuery } from '../use-query.js';

const COLLECTION = graphql(`
  query Collection($id: ID!) {
    node(id: $id) {
      __typename
      id
      ... on Artist {
        name description birthYear deathYear
        images { ...CreditedImage }
        artworks(first: 500, orderBy: PROMINENCE) { nodes { ...WorkRow } }
      }
      ... on Person { name description artworks(first: 500) { nodes { ...WorkRow } } }
      ... on Landmark {
        name description
        images { ...CreditedImage }
        location { point { latitude longitude } }
        artworks(first: 500) { nodes { ...WorkRow } }
      }
      ... on Exhibit { name description sections { name artworks { ...WorkRow } } }
    }
    sources { state }
  }
`);

function lifeOf({ birthYear, deathYear }: { birthYear: number | null; deathYear: number | null }): string {
  if (birthYear === null) return deathYear === null ? '' : `Died ${deathYear}`;
  return deathYear === null ? `Born ${birthYear}` : `${birthYear}–${deathYear}`;
}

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
  const own = node?.__typename === 'Landmark' ? node.location?.point : undefined;
  useFrame([...pointsOf(works), ...(own ? [own] : [])]);
  if (!node) return <Missing query={query} />;

  return (
    <View query={query} sources={[sourceOf(node), ...sourcesOf(works)]} bar={<BackBar />}>
      <Heading kind={node.__typename} text={node.name}>
        {joined([node.__typename === 'Artist' && lifeOf(node), count(works.length, 'work')])}
      </Heading>
      {'images' in node && <Gallery images={node.images} alt={node.name} />}
      <Prose text={node.description} />
      {sections.map(({ name, artworks }, index) =>
        name ? (
          <Section key={index} title={name}>
            <WorkList works={artworks} />
          </Section>
        ) : (
          <WorkList key={index} works={artworks} hasCards={node.__typename !== 'Exhibit'} />
        ),
      )}
      <Pins works={works} showAll />
    </View>
  );
}
