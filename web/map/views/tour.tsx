// A source's tour and a planned walk, which the schema gives as one type.
import type { ReactNode } from 'react';
import { graphql } from '../../generated/index.js';
import { parseCamera, useFrame } from '../camera.js';
import { filterOf } from '../filter.js';
import { Filters } from '../parts/filters.js';
import { Itinerary, sourcesOfTour, stopIn } from '../parts/itinerary.js';
import { BackBar, Empty, Heading, Loading, Missing, Prose, Section, View } from '../parts/view.js';
import { adjust, Link, useRoute } from '../route.js';
import { useQuery } from '../use-query.js';
import { TourStop } from './tour-stop.js';

const TOUR = graphql(`
  query Tour($id: ID!) {
    tour(id: $id) { name description extensions { directions tour { id name } } ...TourPage }
    sources { state }
  }
`);

const WALK = graphql(`
  query Walk($start: PointInput!, $minutes: Int!, $roundTrip: Boolean!, $filter: ArtworkFilter) {
    planWalk(start: $start, minutes: $minutes, roundTrip: $roundTrip, filter: $filter) { ...TourPage }
    sources { state }
  }
`);

const DURATIONS = [15, 30, 45, 60, 90, 120];
const DEFAULT_MINUTES = 45;
/** The filters offer what lies within about this far of the start, for each minute of the walk. */
const METRES_PER_MINUTE = 25;

export function Tour({ id }: { id: string }): ReactNode {
  const route = useRoute();
  const query = useQuery(TOUR, { id });
  const tour = query.data?.tour;
  if (!tour) return <Missing query={query} />;
  const stop = stopIn(tour, route);
  if (stop) return <TourStop tour={tour} stop={stop} />;

  return (
    <View query={query} sources={sourcesOfTour(tour)} bar={<BackBar />}>
      <Heading kind="Tour" text={tour.name} />
      <Prose text={tour.description} />
      <Itinerary tour={tour} />
      {tour.extensions.length > 0 && (
        <Section title="Walk on">
          {tour.extensions.map(({ directions, tour: next }, index) => (
            <p key={index}>
              {directions} {next && <Link to={{ tour: next.id }}>{next.name}</Link>}
            </p>
          ))}
        </Section>
      )}
    </View>
  );
}

export function Walk({ from }: { from: string }): ReactNode {
  const route = useRoute();
  const place = parseCamera(from);
  const start = { latitude: place?.latitude ?? 0, longitude: place?.longitude ?? 0 };
  const minutes = DURATIONS.find((duration) => duration === Number(route.minutes)) ?? DEFAULT_MINUTES;
  const roundTrip = !route.oneWay;
  const query = useQuery(WALK, { start, minutes, roundTrip, filter: filterOf(route) }, { skip: !place });
  const walk = query.pending ? undefined : query.data?.planWalk;
  useFrame(walk === null ? [start] : [], 15);
  if (!place) {
    return (
      <Empty icon="walk" title="No starting point">
        This link does not say where the walk starts. <Link to={{}}>Choose a place</Link>.
      </Empty>
    );
  }
  const stop = walk && stopIn(walk, route);
  if (stop) return <TourStop tour={walk} stop={stop} />;

  return (
    <View query={query} sources={walk ? sourcesOfTour(walk) : []} bar={<BackBar />}>
      <Heading kind="Planned for you" text="A walk from here">
        {route.q && `Past works that match “${route.q}”`}
      </Heading>
      <Filters scope={{ near: { ...start, radius: minutes * METRES_PER_MINUTE } }}>
        <select
          aria-label="Duration"
          className="chip"
          value={minutes}
          onChange={({ target }) => {
            adjust({ minutes: target.value, at: undefined });
          }}
        >
          {DURATIONS.map((duration) => (
            <option key={duration} value={duration}>
              {duration} minutes
            </option>
          ))}
        </select>
        <label className="chip">
          <input
            type="checkbox"
            checked={roundTrip}
            onChange={() => {
              adjust({ oneWay: roundTrip ? 'yes' : undefined, at: undefined });
            }}
          />
          Return to the start
        </label>
      </Filters>
      {walk && <Itinerary tour={walk} />}
      {query.pending && query.data && <Loading />}
      {walk === null && !query.error && (
        <Empty icon="walk" title="No works in reach">
          Allow more time, use fewer filters, or start somewhere else.
        </Empty>
      )}
    </View>
  );
}
