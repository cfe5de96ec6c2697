import type { ReactNode } from 'react';
import type { CoverFragment } from '../../generated/graphql.js';
import { graphql } from '../../generated/index.js';
import { count, joined } from '../format.js';
import { Thumbnail } from '../parts/picture.js';
import { Gaps, sourceOf } from '../parts/sources.js';
import { Empty, Heading, View } from '../parts/view.js';
import { Link, type Route } from '../route.js';
import { useQuery } from '../use-query.js';

graphql(`
  fragment Cover on Artwork { kinds images { thumbnailUrl } location { municipality } }
`);

// A tour's length is left to its own page, since with a router each would be a call.
const TOURS = graphql(`
  query Tours {
    tours(first: 500) {
      nodes { id name stops { artwork { ...Cover } } }
      sources { state source { name } }
    }
  }
`);

const EXHIBITS = graphql(`
  query Exhibits {
    exhibits(first: 500) {
      nodes { id name artworks(first: 3) { totalCount nodes { ...Cover } } }
      sources { state source { name } }
    }
  }
`);

export function Tours(): ReactNode {
  const query = useQuery(TOURS, {});
  const tours = query.data?.tours;
  const rows = tours?.nodes.map(({ id, name, stops }) => ({
    name,
    to: { tour: id },
    size: count(stops.length, 'stop'),
    works: stops.map(({ artwork }) => artwork),
  }));
  return (
    <View query={query} sources={tours?.nodes.map(sourceOf)}>
      <Heading text="Tours" />
      <Gaps reports={tours?.sources ?? []} />
      {rows && <Index rows={rows} />}
    </View>
  );
}

export function Exhibits(): ReactNode {
  const query = useQuery(EXHIBITS, {});
  const exhibits = query.data?.exhibits;
  const rows = exhibits?.nodes.map(({ id, name, artworks }) => ({
    name,
    to: { of: id },
    size: count(artworks.totalCount, 'work'),
    works: artworks.nodes,
  }));
  return (
    <View query={query} sources={exhibits?.nodes.map(sourceOf)}>
      <Heading text="Exhibits" />
      <Gaps reports={exhibits?.sources ?? []} />
      {rows && <Index rows={rows} />}
    </View>
  );
}

function Index({
  rows,
}: {
  rows: { name: string; to: Route; size: string; works: CoverFragment[] }[];
}): ReactNode {
  if (rows.length === 0) return <Empty title="None yet">No source that has answered offers any.</Empty>;
  return (
    <ul className="rows">
      {rows.map(({ name, to, size, works }, index) => (
        <li key={index}>
          <Link className="work" to={to}>
            <Thumbnail
              work={works.find(({ images }) => images.length > 0) ?? works[0] ?? { kinds: [], images: [] }}
            />
            <span>
              <strong>{name}</strong>
              <small>{joined([size, works[0]?.location?.municipality])}</small>
            </span>
          </Link>
        </li>
      ))}
    </ul>
  );
}
