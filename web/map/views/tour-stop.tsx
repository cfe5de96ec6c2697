import type { ReactNode } from 'react';
import type { TourPageFragment } from '../../generated/graphql.js';
import { useFrame } from '../camera.js';
import { tourIn } from '../filter.js';
import { distance, joined } from '../format.js';
import { pathOf } from '../layers/legs.js';
import { Pin } from '../layers/pins.js';
import { Icon } from '../parts/icon.js';
import {
  describeLeg,
  legTo,
  pointOf,
  routeToStop,
  sourcesOfTour,
  type Stop,
  TourOnMap,
} from '../parts/itinerary.js';
import { Missing, Section, View } from '../parts/view.js';
import { WorkList } from '../parts/work-list.js';
import { go, Link, useRoute } from '../route.js';
import { sourcesOfWork, useWork, WorkDetails } from './work.js';

interface TourStopProps {
  tour: TourPageFragment;
  stop: Stop;
}

/** One stop of a tour, with the leg that leads to it. */
export function TourStop({ tour, stop }: TourStopProps): ReactNode {
  const route = useRoute();
  // A work that was opened from the stop is shown in its place.
  const id = route.work ?? stop.artwork.id;
  const [previous, next] = [tour.stops[stop.position - 2], tour.stops[stop.position]];
  // A step replaces the last in the history, so that Back leads to the whole tour.
  const stepTo = (other: Stop | undefined) => (): void => {
    if (other) go(routeToStop(other, route), { replace: true });
  };
  return (
    <>
      <nav className="bar" aria-label="Stops">
        <Link className="button plain" to={tourIn(route)}>
          <Icon name="walk" />
          All stops
        </Link>
        <span className="steps">
          <button
            className="button outlined"
            aria-label="Previous stop"
            aria-disabled={!previous}
            onClick={stepTo(previous)}
          >
            <Icon name="previous" />
          </button>
          <button className="button" aria-label="Next stop" aria-disabled={!next} onClick={stepTo(next)}>
            Next
            <Icon name="next" />
          </button>
        </span>
      </nav>
      <p className="progress" role="status">
        {describeProgress(tour, stop)}
      </p>
      <StopDetails key={id} id={id} tour={tour} stop={stop} />
      <TourOnMap tour={tour} current={stop} />
    </>
  );
}

function describeProgress(tour: TourPageFragment, { position }: Stop): string {
  const [leg, back] = [legTo(tour, position), position === tour.stops.length && legTo(tour, null)];
  return joined([
    `Stop ${position} of ${tour.stops.length}`,
    leg && describeLeg(leg),
    back && `then ${distance(back.length)} to the finish`,
  ]);
}

function StopDetails({ id, tour, stop }: TourStopProps & { id: string }): ReactNode {
  const query = useWork(id);
  const work = query.data?.artwork;
  const isStop = id === stop.artwork.id;
  const way = [pointOf(stop) ?? [], pathOf(legTo(tour, stop.position)?.geoJson)].flat();
  useFrame(isStop ? way : [work?.location?.point ?? []].flat(), 18);
  if (!work) return <Missing query={query} bar={null} />;

  const others = [stop.artwork, ...stop.alsoHere].filter((other) => other.id !== id);
  return (
    <View query={query} sources={[...sourcesOfTour(tour), ...sourcesOfWork(work)]}>
      <WorkDetails
        work={work}
        viewpoint={isStop ? stop.viewpoint : undefined}
        alsoHere={
          others.length > 0 && (
            <Section title="Also at this stop">
              <WorkList works={others} />
            </Section>
          )
        }
      />
      {!isStop && <Pin work={work} isCurrent />}
    </View>
  );
}
