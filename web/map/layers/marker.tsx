import { divIcon, DomEvent, type LatLngTuple, marker, polyline } from 'leaflet';
import { type ReactNode, useEffect, useState } from 'react';
import { createPortal } from 'react-dom';
import type { PointInput } from '../../generated/graphql.js';
import { titleOf } from '../format.js';
import { Link } from '../route.js';
import { useMap } from './viewport.js';

/** React fills the marker, so titles stay text, and links and buttons work by keyboard. */
export function Marker({ point, children }: { point: PointInput; children: ReactNode }): ReactNode {
  const map = useMap();
  const [html] = useState(() => document.createElement('div'));
  // The copy of the world that is in view, which matters beside the antimeridian.
  const longitude = point.longitude + 360 * Math.round((map.getCenter().lng - point.longitude) / 360);
  useEffect(() => {
    DomEvent.disableClickPropagation(html);
    const icon = divIcon({ html, className: 'marker', iconSize: [0, 0] });
    const layer = marker([point.latitude, longitude], { icon, keyboard: false }).addTo(map);
    return () => void layer.remove();
  }, [map, html, point.latitude, longitude]);
  return createPortal(children, html);
}

interface PinProps {
  work: { id: string; title: string | null };
  point: PointInput | null | undefined;
  number?: number;
  chosen?: boolean;
}

export function Pin({ work, point, number, chosen }: PinProps): ReactNode {
  if (!point) return null;
  return (
    <Marker point={point}>
      <Link to={{ work: work.id }} className={number ? 'pin numbered' : 'pin'} aria-current={chosen}>
        {number}
        <span className="label">{titleOf(work)}</span>
      </Link>
    </Marker>
  );
}

export function Line({ points }: { points: LatLngTuple[] }): null {
  const map = useMap();
  useEffect(() => {
    const layer = polyline(points, { className: 'line', interactive: false }).addTo(map);
    return () => void layer.remove();
  }, [map, points]);
  return null;
}
