import type { ComponentProps, ReactNode } from 'react';
import type { PointInput, WorkRowFragment } from '../../generated/graphql.js';
import { type Camera, toPixels, useViewport } from '../camera.js';
import { routeToWork } from '../filter.js';
import { titleOf } from '../language.js';
import { layout } from '../layout.js';
import { Thumbnail } from '../parts/picture.js';
import { Link, type Route, useRoute } from '../route.js';
import { createStore, useStore } from '../store.js';
import { Marker } from './marker.js';

const PIN_SIZE = 42;
const MOST_PINS = 40;
const MOST_CAPTIONS = 12;
/** A caption's width is estimated from its length, and styles/map.css keeps it to `widest`. */
const CAPTION = { perCharacter: 7, padding: 10, widest: 146, lineHeight: 17 };

/** The id of the work whose row has the pointer or the focus. */
const marked = createStore<string | undefined>(undefined);

/** For a row that marks its work's pin. */
export function marks(id: string): ComponentProps<'a'> {
  const mark = (): void => {
    marked.set(id);
  };
  const unmark = (): void => {
    if (marked.get() === id) marked.set(undefined);
  };
  return { onMouseEnter: mark, onFocus: mark, onMouseLeave: unmark, onBlur: unmark, onClickCapture: unmark };
}

interface PinProps {
  work: WorkRowFragment;
  point?: PointInput | null;
  to?: Route;
  /** Its place on a tour, shown in place of its picture. */
  number?: number;
  isCurrent?: boolean;
  hasCaption?: boolean;
}

export function Pin({
  work,
  point = work.location?.point,
  to,
  number,
  isCurrent,
  hasCaption,
}: PinProps): ReactNode {
  const route = useRoute();
  const isMarked = useStore(marked) === work.id;
  if (!point) return null;
  const { text, lang } = titleOf(work);
  return (
    <Marker point={point} isRaised={isMarked || isCurrent}>
      <Link
        to={to ?? routeToWork(work.id, route)}
        className={['pin', number && 'numbered', isMarked && 'marked', hasCaption && 'captioned']
          .filter(Boolean)
          .join(' ')}
        aria-current={isCurrent}
      >
        {number ? <span className="number">{number}</span> : <Thumbnail work={work} />}
        <span className="caption" lang={lang}>
          {text}
        </span>
      </Link>
    </Marker>
  );
}

interface Box {
  left: number;
  top: number;
  width: number;
  height: number;
}

const overlap = (one: Box, other: Box): boolean =>
  one.left < other.left + other.width &&
  other.left < one.left + one.width &&
  one.top < other.top + other.height &&
  other.top < one.top + one.height;

/** The ids of the works that have room for a pin, each with whether its caption has room too. Earlier works win. */
export function placePins(
  works: { work: WorkRowFragment; point?: PointInput | null }[],
  camera: Camera,
  size = PIN_SIZE,
): Map<string, boolean> {
  const centre = toPixels(camera, camera);
  const { width, height, underSheet } = layout.get();
  const [left, top] = [centre.x - width / 2, centre.y - height / 2];
  const fits = (box: Box): boolean =>
    box.left >= left &&
    box.left + box.width <= left + width &&
    box.top >= top &&
    box.top < top + height + underSheet;
  const taken: Box[] = [];
  const claim = (box: Box): boolean =>
    fits(box) && !taken.some((other) => overlap(box, other)) && taken.push(box) > 0;

  const pins = [];
  for (const { work, point = work.location?.point } of works) {
    if (!point || pins.length === MOST_PINS) continue;
    const { x, y } = toPixels(point, camera);
    if (claim({ left: x - size / 2, top: y - size / 2, width: size, height: size }))
      pins.push({ work, x, y });
  }
  return new Map(
    pins.map(({ work, x, y }, index) => {
      const length = titleOf(work).text.length * CAPTION.perCharacter + CAPTION.padding;
      const width = Math.min(length, CAPTION.widest);
      const height = CAPTION.lineHeight * (length > width ? 2 : 1);
      const box = { left: x - width / 2, top: y + size / 2 + 1, width, height };
      return [work.id, index < MOST_CAPTIONS && claim(box)];
    }),
  );
}

interface PinsProps {
  works: WorkRowFragment[];
  /** The work that the view is about. */
  current?: WorkRowFragment;
  /** Shows a small pin for each work that has no room for a large one. */
  showAll?: boolean;
}

/** Pins for as many of a list's works as have room, and for the one whose row is marked. */
export function Pins({ works, current, showAll }: PinsProps): ReactNode {
  const camera = useViewport()?.camera;
  const markedId = useStore(marked);
  if (!camera) return null;
  const all = [...new Map([...(current ? [current] : []), ...works].map((work) => [work.id, work])).values()];
  const placed = placePins(
    all.map((work) => ({ work })),
    camera,
  );
  return all.map((work) => {
    if (placed.has(work.id) || work.id === markedId || work.id === current?.id)
      return (
        <Pin key={work.id} work={work} isCurrent={work.id === current?.id} hasCaption={placed.get(work.id)} />
      );
    const point = work.location?.point;
    return (
      showAll &&
      point && (
        <Marker key={`dot ${work.id}`} point={point}>
          <span className="dot" />
        </Marker>
      )
    );
  });
}
