import type { ReactNode } from 'react';
import { graphql } from '../../generated/index.js';
import { count, describeTour } from '../format.js';
import { Clusters } from '../layers/clusters.js';
import { Gaps, sourceOf } from '../parts/sources.js';
import { Empty, Heading, View } from '../parts/view.js';
import { Link, type Route } from '../route.js';
import { useQuery } from '../use-query.js';

const TOURS = graphql(`
  query Tours {
    tours(first: 500) {
      nodes { id name length minutes ordered stops { position } }
      sources { state source { name } }
    }
  }
`);

const EXHIBITS = graphql(`
  query Exhibits {
    exhibits(first: 500) {
      nodes { id name artworks { totalCount } }
      sources { state source { name } }
    }
  }
`);

export function Tours(): ReactNode {
  const query = useQuery(TOURS, {});
  const tours = query.data?.tours;
  return (
    <View query={query} sources={tours?.nodes.map(sourceOf)}>
      <Heading>Tours</Heading>
      <Gaps reports={tours?.sources ?? []} />
      <Index
        rows={tours?.nodes.map((tour) => ({ ...tour, to: { tour: tour.id }, note: describeTour(tour) }))}
      />
    </View>
  );
}

export function Exhibits(): ReactNode {
  const query = useQuery(EXHIBITS, {});
  const exhibits = query.data?.exhibits;
  return (
    <View query={query} sources={exhibits?.nodes.map(sourceOf)}>
      <Heading>Exhibits</Heading>
      <Gaps reports={exhibits?.sources ?? []} />
      <Index
        rows={exhibits?.nodes.map(({ id, name, artworks }) => ({
          id,
          name,
          to: { of: id },
          note: count(artworks.totalCount, 'work'),
        }))}
      />
    </View>
  );
}

function Index({ rows }: { rows?: { id: string; name: string; note: string; to: Route }[] }): ReactNode {
  return (
    <>
      {rows?.length === 0 && <Empty title="None yet">No source that has answered offers any.</Empty>}
      <ul className="rows">
        {rows?.map(({ id, name, note, to }) => (
          <li key={id}>
            <Link to={to}>
              <span>
                <strong>{name}</strong>
                <small>{note}</small>
              </span>
            </Link>
          </li>
        ))}
      </ul>
      <Clusters />
    </>
  );
}
