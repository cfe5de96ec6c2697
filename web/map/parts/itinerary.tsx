import { Fragment, type ReactNode } from 'react';
import type { PointInput, TourPageFragment } from '../../generated/graphql.js';
import { graphql } from '../../generated/index.js';
import { useFrame, useViewport } from '../camera.js';
import { tourIn } from '../filter.js';
import { count, distance, duration, joined } from '../format.js';
import { titleOf } from '../language.js';
import { type Leg, Legs, pathOf } from '../layers/legs.js';
import { Marker } from '../layers/marker.js';
import { Pin, placePins } from '../layers/pins.js';
import { Link, type Route, useRoute } from '../route.js';
import { Icon } from './icon.js';
import { sourceOf } from './sources.js';
import { sourcesOf, WorkLink } from './work-list.js';

graphql(`
  fragment TourPage on Tour {
    id
    length
    minutes
    ordered
    roundTrip
    followsStreets
    gpxUrl
    start { latitude longitude }
    legs { from to length minutes followsStreets geoJson }
    stops {
      position
      viewpoint { latitude longitude }
      artwork { ...WorkRow }
      alsoHere { ...WorkRow }
    }
  }
`);

export type Stop = TourPageFragment['stops'][number];

const NUMBERED_PIN_SIZE = 28;
const OTHERS_NAMED = 2;

export const sourcesOfTour = (tour: TourPageFragment): string[] => [
  sourceOf(tour),
  ...sourcesOf(tour.stops.flatMap(({ artwork, alsoHere }) => [artwork, ...alsoHere])),
];

export const stopIn = ({ stops }: TourPageFragment, route: Route): Stop | undefined =>
  stops.find(({ position }) => position === Number(route.stop));
export const routeToStop = ({ position }: Stop, from: Route): Route => ({
  ...tourIn(from),
  stop: String(position),
});

export const pointOf = ({ viewpoint, artwork }: Stop): PointInput | undefined =>
  viewpoint ?? artwork.location?.point ?? undefined;

/** The leg that leads to a stop or, with null, back to the start. Without a walking order there are none. */
export const legTo = (tour: TourPageFragment, position: number | null): Leg | undefined =>
  tour.ordered ? tour.legs.find(({ to }) => to === position) : undefined;
export const describeLeg = ({ length, minutes }: Leg): string =>
  length < 5 ? 'Right here' : `${distance(length)} · ${duration(minutes)}`;

/** A whole tour, in the panel and on the map. */
export function Itinerary({ tour }: { tour: TourPageFragment }): ReactNode {
  const route = useRoute();
  const { stops, legs, ordered } = tour;
  const back = legTo(tour, null);
  useFrame(
    [...stops.flatMap((stop) => pointOf(stop) ?? []), ...legs.flatMap(({ geoJson }) => pathOf(geoJson))],
    18,
  );

  return (
    <>
      <div className="summary">
        <p role="status">
          <strong>
            {joined([
              count(stops.length, 'stop'),
              ordered && distance(tour.length),
              ordered && duration(tour.minutes),
            ])}
          </strong>
        </p>
        {stops[0] && (
          <Link className="button" to={routeToStop(stops[0], route)}>
            Start
            <Icon name="next" />
          </Link>
        )}
      </div>
      {!ordered && <p className="notice">The walking order could not be fetched.</p>}
      <ol className="itinerary">
        {tour.start && <Terminus name="Start" />}
        {stops.map((stop) => {
          const leg = legTo(tour, stop.position);
          return (
            <li key={stop.position}>
              {leg && <span className="leg">{describeLeg(leg)}</span>}
              <span className="number">{ordered && stop.position}</span>
              <WorkLink work={stop.artwork} to={routeToStop(stop, route)} />
              <AlsoHere stop={stop} />
            </li>
          );
        })}
        {back && <Terminus name={tour.roundTrip ? 'Back at the start' : 'End'} leg={back} />}
      </ol>
      {ordered && !tour.followsStreets && (
        <p className="quiet">Dotted legs are straight lines, not streets, so the time is an estimate.</p>
      )}
      <a className="button outlined" href={tour.gpxUrl} download>
        <Icon name="download" />
        Download GPX
      </a>
      <TourOnMap tour={tour} />
    </>
  );
}

function Terminus({ name, leg }: { name: string; leg?: Leg }): ReactNode {
  return (
    <li>
      {leg && <span className="leg">{describeLeg(leg)}</span>}
      <span className="terminus" />
      <span className="end">{name}</span>
    </li>
  );
}

function AlsoHere({ stop: { alsoHere } }: { stop: Stop }): ReactNode {
  if (alsoHere.length === 0) return null;
  return (
    <span className="also">
      Also here:{' '}
      {alsoHere
        .slice(0, OTHERS_NAMED)
        .map(titleOf)
        .map(({ text, lang }, index) => (
          <Fragment key={index}>
            {index > 0 && ', '}
            <span lang={lang}>{text}</span>
          </Fragment>
        ))}
      {alsoHere.length > OTHERS_NAMED && ` and ${alsoHere.length - OTHERS_NAMED} more`}
    </span>
  );
}

export function TourOnMap({ tour, current }: { tour: TourPageFragment; current?: Stop }): ReactNode {
  const route = useRoute();
  const camera = useViewport()?.camera;
  const pins = tour.stops.map((stop) => ({ work: stop.artwork, point: pointOf(stop) }));
  const captioned = camera && placePins(pins, camera, NUMBERED_PIN_SIZE);
  return (
    <>
      {tour.ordered && <Legs legs={tour.legs} current={current && legTo(tour, current.position)} />}
      {tour.start && (
        <Marker point={tour.start}>
          <span className="terminus" role="img" aria-label="Start" />
        </Marker>
      )}
      {tour.stops.map((stop) => (
        <Pin
          key={stop.position}
          work={stop.artwork}
          point={pointOf(stop)}
          to={routeToStop(stop, route)}
          number={tour.ordered ? stop.position : undefined}
          isCurrent={stop === current}
          hasCaption={captioned?.get(stop.artwork.id)}
        />
      ))}
    </>
  );
}
