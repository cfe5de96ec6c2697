import type { ReactNode } from 'react';
import type { TourPageFragment } from '../../generated/graphql.js';
import { graphql } from '../../generated/index.js';
import { describeTour } from '../format.js';
import { Line, Marker, Pin } from '../layers/marker.js';
import { latLng, useFrame } from '../layers/viewport.js';
import { sourceOf } from '../parts/sources.js';
import { Empty, Heading, NotFound, Prose, View } from '../parts/view.js';
import { sourcesOf, WorkList } from '../parts/work-list.js';
import { adjust, parsePlace, useRoute } from '../route.js';
import { useQuery } from '../use-query.js';

graphql(`
  fragment TourPage on Tour {
    id
    length
    minutes
    ordered
    roundTrip
    gpxUrl
    start { latitude longitude }
    stops { position viewpoint { latitude longitude } artwork { ...WorkRow } }
  }
`);

const TOUR = graphql(`
  query Tour($id: ID!) {
    tour(id: $id) { name description ...TourPage }
    sources { state }
  }
`);

const WALK = graphql(`
  query Walk($start: PointInput!, $minutes: Int!, $roundTrip: Boolean!) {
    planWalk(start: $start, minutes: $minutes, roundTrip: $roundTrip) { ...TourPage }
    sources { state }
  }
`);

const DURATIONS = [15, 30, 45, 60, 90, 120];

const sourcesOfTour = (tour?: TourPageFragment | null): string[] =>
  tour ? [sourceOf(tour), ...sourcesOf(tour.stops.map(({ artwork }) => artwork))] : [];

export function Tour({ id }: { id: string }): ReactNode {
  const query = useQuery(TOUR, { id });
  const tour = query.data?.tour;
  if (!tour) return <View query={query}>{query.data && !query.error && <NotFound />}</View>;
  return (
    <View query={query} sources={sourcesOfTour(tour)}>
      <Heading kind="Tour">{tour.name}</Heading>
      <Prose text={tour.description} />
      <Stops tour={tour} />
    </View>
  );
}

export function Walk({ from }: { from: string }): ReactNode {
  const route = useRoute();
  const place = parsePlace(from);
  const start = { latitude: place?.latitude ?? 0, longitude: place?.longitude ?? 0 };
  const minutes = DURATIONS.find((duration) => duration === Number(route.minutes)) ?? 45;
  const roundTrip = !route.oneWay;
  const query = useQuery(WALK, { start, minutes, roundTrip }, { skip: !place });
  const walk = query.data?.planWalk;
  if (!place) return <Empty title="No starting point">This link does not say where the walk starts.</Empty>;

  return (
    <View query={query} sources={sourcesOfTour(walk)}>
      <Heading kind="Planned for you">A walk from here</Heading>
      <div className="chips">
        <select
          aria-label="Duration"
          value={minutes}
          onChange={(event) => {
            adjust({ minutes: event.target.value, at: undefined });
          }}
        >
          {DURATIONS.map((duration) => (
            <option key={duration} value={duration}>
              {duration} minutes
            </option>
          ))}
        </select>
        <label>
          <input
            type="checkbox"
            checked={roundTrip}
            onChange={() => {
              adjust({ oneWay: roundTrip ? 'yes' : undefined, at: undefined });
            }}
          />
          Return to the start
        </label>
      </div>
      {walk && !query.pending && <Stops tour={walk} />}
      {walk === null && !query.error && (
        <Empty title="No works in reach">Allow more time, or start somewhere else.</Empty>
      )}
    </View>
  );
}

function Stops({ tour }: { tour: TourPageFragment }): ReactNode {
  const stops = tour.stops.map((stop) => ({
    ...stop,
    point: stop.viewpoint ?? stop.artwork.location?.point,
  }));
  const path = [tour.start, ...stops.map(({ point }) => point), tour.roundTrip ? tour.start : null]
    .filter((point) => point != null)
    .map(latLng);
  useFrame(path, 18);
  return (
    <>
      <div className="summary">
        <p role="status">{describeTour(tour)}</p>
        <a className="button" href={tour.gpxUrl} download>
          Download GPX
        </a>
      </div>
      <p className="quiet">
        {tour.ordered
          ? 'Legs are straight lines, so the time is an estimate.'
          : 'The walking order could not be fetched.'}
      </p>
      <WorkList works={stops.map(({ artwork }) => artwork)} numbered={tour.ordered} />
      {tour.ordered && <Line points={path} />}
      {tour.start && (
        <Marker point={tour.start}>
          <span className="start">Start</span>
        </Marker>
      )}
      {stops.map(({ position, artwork, point }) => (
        <Pin key={position} work={artwork} point={point} number={tour.ordered ? position : undefined} />
      ))}
    </>
  );
}
