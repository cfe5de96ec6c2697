import { type ReactNode, useReducer } from 'react';
import type { ArtworkFilter, PointInput, WorkRowFragment } from '../../generated/graphql.js';
import { graphql } from '../../generated/index.js';
import { formatPoint, lngLat, useCamera, useFrame, useViewport, WHOLE_WORLD } from '../camera.js';
import { filterOf, filtersIn, isFiltered } from '../filter.js';
import { count } from '../format.js';
import { Pins } from '../layers/pins.js';
import { Filters } from '../parts/filters.js';
import { Icon } from '../parts/icon.js';
import { Gaps } from '../parts/sources.js';
import { useSuggestions } from '../parts/suggestions.js';
import { Empty, View } from '../parts/view.js';
import { pointsOf, WorkList } from '../parts/work-list.js';
import { Link, useRoute } from '../route.js';
import { hasLoadingSource, useQuery } from '../use-query.js';
import { Opening } from './opening.js';

const EXPLORE = graphql(`
  query Explore($filter: ArtworkFilter, $first: Int!, $orderBy: ArtworkOrder) {
    artworks(filter: $filter, first: $first, orderBy: $orderBy) {
      totalCount
      correctedText
      nodes { ...WorkRow }
      credited: facet(by: SOURCE) { value }
      sources { state source { name } }
    }
  }
`);

const MATCHES_HERE = graphql(`
  query MatchesHere($filter: ArtworkFilter, $first: Int!) {
    artworks(filter: $filter, first: $first) { correctedText nodes { ...WorkRow } sources { state } }
  }
`);

const PAGE = 25;
const LONGEST_LIST = 500;
const SAME_TOWN_METRES = 25_000;
/** In a wider view than this, "here" is no place to start a walk. */
const LOWEST_WALK_ZOOM = 11;

/** How far each list has been lengthened, by its filter, so that Back finds it as long as it was. */
const lengths = new Map<string, number>();

/** The points of the town that has most. Matches may be on several continents, and the middle of them all is the sea. */
function largestGroup(points: PointInput[]): PointInput[] {
  const groups = points.map((one) =>
    points.filter((other) => lngLat(one).distanceTo(lngLat(other)) < SAME_TOWN_METRES),
  );
  return groups.sort((one, other) => other.length - one.length)[0] ?? [];
}

/** The most prominent works in view, or with a search, those that match anywhere. */
export function Explore(): ReactNode {
  const route = useRoute();
  const viewport = useViewport();
  const filter = filterOf(route);
  const { text } = filter;
  const isOpening = !viewport && !text;

  const scope = text ? {} : { bbox: viewport?.bbox };
  const listed = { ...filter, ...scope };
  const [, redraw] = useReducer((renders: number) => renders + 1, 0);
  const first = lengths.get(JSON.stringify(listed)) ?? PAGE;
  const orderBy = text ? 'RELEVANCE' : 'PROMINENCE';
  const query = useQuery(EXPLORE, { filter: listed, first, orderBy }, { skip: isOpening });
  const works = query.data?.artworks;
  const matches = !viewport && works && !query.pending ? largestGroup(pointsOf(works.nodes)) : undefined;
  useFrame(matches ?? [], 16);
  useCamera(matches?.length === 0 && !hasLoadingSource(works) ? WHOLE_WORLD : undefined);
  if (isOpening) return <Opening filter={filter} />;

  return (
    <View
      query={query}
      sources={works?.credited.map(({ value }) => value)}
      bar={<Filters scope={scope} hasLegend />}
    >
      {works && (
        <>
          <div className="summary">
            <h2 aria-live="polite">
              {count(works.totalCount, 'work')} {text ? 'found' : 'in view'}
            </h2>
            {viewport && viewport.camera.zoom >= LOWEST_WALK_ZOOM && works.totalCount > 0 && (
              <Link
                className="button"
                to={{ walk: formatPoint(viewport.camera), q: route.q, ...filtersIn(route) }}
              >
                <Icon name="walk" />
                Plan a walk
              </Link>
            )}
          </div>
          {works.correctedText && (
            <p className="notice" role="status">
              Nothing matches “{text}”. These match “{works.correctedText}”.
            </p>
          )}
          <Gaps reports={works.sources} />
          {text ? (
            <>
              <OtherMatches text={text} />
              <Matches
                works={works.nodes}
                filter={{ ...filter, text: works.correctedText ?? text }}
                first={first}
              />
            </>
          ) : (
            <>
              <WorkList works={works.nodes} hasCards />
              <Pins works={works.nodes} />
            </>
          )}
          {works.totalCount === 0 && !hasLoadingSource(works) && <NoWorks />}
          {works.nodes.length < Math.min(works.totalCount, LONGEST_LIST) && (
            <button
              className="button outlined"
              onClick={() => {
                lengths.set(JSON.stringify(listed), Math.min(first * 2, LONGEST_LIST));
                redraw();
              }}
            >
              Show more
            </button>
          )}
          {works.nodes.length === LONGEST_LIST && <p className="quiet">Zoom in or filter to see the rest.</p>}
        </>
      )}
    </View>
  );
}

/** A search's works, with those in view first. */
function Matches({
  works,
  filter,
  first,
}: {
  works: WorkRowFragment[];
  filter: ArtworkFilter;
  first: number;
}): ReactNode {
  const bbox = useViewport()?.bbox;
  const { data } = useQuery(MATCHES_HERE, { filter: { ...filter, bbox }, first }, { skip: !bbox });
  // Where nothing in view matches, the gateway corrects the text, and what it then finds is not what was counted.
  const here = works.length > 0 && data?.artworks.correctedText === null ? data.artworks.nodes : [];
  const elsewhere = works.filter(({ id }) => !here.some((work) => work.id === id));
  return (
    <>
      <WorkList works={here} hasCards />
      {here.length > 0 && elsewhere.length > 0 && <h3>Elsewhere</h3>}
      <WorkList works={elsewhere} />
      <Pins works={here} />
    </>
  );
}

function NoWorks(): ReactNode {
  const route = useRoute();
  const wayOut = isFiltered(route) ? (
    <Link to={{ q: route.q, at: route.at }}>clear the filters</Link>
  ) : (
    <Link to={{}}>go to where the art is</Link>
  );
  return route.q?.trim() ? (
    <Empty icon="search" title="Nothing matches">
      Try other words, or {wayOut}.
    </Empty>
  ) : (
    <Empty icon="town" title="No works here">
      Move the map, search for a town, or {wayOut}.
    </Empty>
  );
}

/** The artists, tours and towns that match a search. */
function OtherMatches({ text }: { text: string }): ReactNode {
  const { suggestions, credit } = useSuggestions(text);
  const others = suggestions.filter(({ to }) => !to.work);
  return (
    <div className="chips">
      {others.map(({ label, type, detail, icon, to }, index) => (
        <Link key={index} className="chip" to={to}>
          <Icon name={icon} />
          {label} <small>{to.at ? detail : type}</small>
        </Link>
      ))}
      {credit && <p className="credit">{credit}</p>}
    </div>
  );
}
