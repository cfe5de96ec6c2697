import { Marker as MapLibreMarker } from 'maplibre-gl';
import { type ReactNode, useEffect, useState } from 'react';
import { createPortal } from 'react-dom';
import type { PointInput } from '../../generated/graphql.js';
import { useMap } from './context.js';

interface MarkerProps {
  point: PointInput;
  /** Puts it over the other markers. */
  isRaised?: boolean;
  children: ReactNode;
}

/** React fills the marker, so titles stay text, and links work by keyboard. */
export function Marker({
  point: { longitude, latitude },
  isRaised = false,
  children,
}: MarkerProps): ReactNode {
  const map = useMap();
  const [element] = useState(() => document.createElement('div'));
  useEffect(() => {
    if (!map) return;
    const marker = new MapLibreMarker({ element }).setLngLat([longitude, latitude]).addTo(map);
    return () => void marker.remove();
  }, [map, element, longitude, latitude]);
  useEffect(() => {
    element.classList.toggle('raised', isRaised);
  }, [element, isRaised]);
  return createPortal(children, element);
}
