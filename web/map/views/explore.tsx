import { type ReactNode, useState } from 'react';
import type { ExploreQuery } from '../../generated/graphql.js';
import { graphql } from '../../generated/index.js';
import { count } from '../format.js';
import { Clusters, Opening } from '../layers/clusters.js';
import { corners, useFrame, useViewport } from '../layers/viewport.js';
import { Facets, filterOf, SearchBox } from '../parts/filters.js';
import { Gaps } from '../parts/sources.js';
import { Empty, View } from '../parts/view.js';
import { WorkList } from '../parts/work-list.js';
import { Link, useRoute } from '../route.js';
import { hasLoadingSource, useQuery } from '../use-query.js';

const EXPLORE = graphql(`
  query Explore($filter: ArtworkFilter, $first: Int!, $text: String!, $searching: Boolean!) {
    artworks(filter: $filter, first: $first) {
      totalCount
      nodes { ...WorkRow }
      bounds { south west north east }
      artist: facet(by: ARTIST, first: 40) { ...Choice }
      decade: facet(by: DECADE, first: 40) { ...Choice }
      category: facet(by: CATEGORY, first: 40) { ...Choice }
      material: facet(by: MATERIAL) { ...Choice }
      source: facet(by: SOURCE) { ...Choice }
      sources { state source { name } }
    }
    search(text: $text, first: 6) @include(if: $searching) {
      label
      node { __typename id }
    }
  }
`);

const PAGE = 25;
const LONGEST_LIST = 500;

/** The works in view, or with a search, those that match anywhere. */
export function Explore(): ReactNode {
  const route = useRoute();
  const { bbox, placed } = useViewport();
  const filter = filterOf(route);
  const text = filter.text ?? '';
  const searching = text !== '';
  const isOpening = !placed && !searching;

  const listed = searching ? filter : { ...filter, bbox };
  const list = JSON.stringify(listed);
  const [longer, setLonger] = useState({ list, first: PAGE });
  const first = longer.list === list ? longer.first : PAGE;
  const query = useQuery(EXPLORE, { filter: listed, first, text, searching }, { skip: isOpening });
  const works = query.data?.artworks;
  useFrame(searching && !query.pending && works?.bounds ? corners(works.bounds) : [], 16);

  return (
    <>
      <search>
        <SearchBox />
        <Facets choices={works} />
      </search>
      <Clusters filter={filter} total={works?.totalCount} />
      {isOpening ? (
        <Opening filter={filter} />
      ) : (
        <View query={query} sources={works?.source.map(({ value }) => value)}>
          <Suggestions hits={query.data?.search ?? []} />
          {works && (
            <>
              <div className="summary">
                <p role="status">
                  {count(works.totalCount, 'work')} {query.data?.search ? 'found' : 'in view'}
                </p>
                {!searching && works.totalCount > 0 && (
                  <Link to={{ walk: route.at?.split(',', 2).join() }}>Plan a walk from here</Link>
                )}
              </div>
              <Gaps reports={works.sources} />
              <WorkList works={works.nodes} />
              {works.totalCount === 0 && !hasLoadingSource(works) && (
                <Empty title={searching ? 'Nothing matches' : 'No works here'}>
                  {searching ? 'Try other words' : 'Move the map'}, or <Link to={{}}>start again</Link>.
                </Empty>
              )}
              {works.nodes.length < Math.min(works.totalCount, LONGEST_LIST) && (
                <button
                  className="button plain"
                  onClick={() => {
                    setLonger({ list, first: Math.min(first * 2, LONGEST_LIST) });
                  }}
                >
                  Show more
                </button>
              )}
              {works.nodes.length === LONGEST_LIST && (
                <p className="quiet">Zoom in or filter to see the rest.</p>
              )}
            </>
          )}
        </View>
      )}
    </>
  );
}

function Suggestions({ hits }: { hits: NonNullable<ExploreQuery['search']> }): ReactNode {
  const others = hits.filter(({ node }) => node.__typename !== 'Artwork');
  return (
    others.length > 0 && (
      <div className="chips">
        {others.map(({ label, node: { id, __typename } }) => (
          <Link key={id} to={__typename === 'Tour' ? { tour: id } : { of: id }}>
            {label} <small>{__typename}</small>
          </Link>
        ))}
      </div>
    )
  );
}
