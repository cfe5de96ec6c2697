import type { MapLibreMap } from 'maplibre-gl';
import { type ReactNode, useCallback, useEffect, useRef, useState } from 'react';
import { parseCamera } from '../camera.js';
import { filterOf } from '../filter.js';
import { layout } from '../layout.js';
import { SourceNames } from '../parts/sources.js';
import { useRoute } from '../route.js';
import { useStore } from '../store.js';
import { BaseMap } from './base-map.js';
import { useMap } from './context.js';
import { createMap, follow } from './create-map.js';
import { WorkTiles } from './work-tiles.js';

interface MapPaneProps {
  onReady: (map: MapLibreMap) => void;
  /** Whether the view has pins of its own, behind which the other works fade. */
  isBackdrop: boolean;
}

export function MapPane({ onReady, isBackdrop }: MapPaneProps): ReactNode {
  const map = useMap();
  const route = useRoute();
  const [problem, setProblem] = useState<'webgl' | 'location'>();
  useFollowUrl(map, route.at);

  // The map lasts as long as the page, so it is never removed.
  const mount = useCallback(
    (element: HTMLElement | null) => {
      if (!element) return;
      try {
        const created = createMap(element, () => {
          setProblem('location');
        });
        created.once('style.load', () => {
          onReady(created);
        });
      } catch {
        setProblem('webgl');
      }
    },
    [onReady],
  );

  return (
    <section id="map" aria-label="Map">
      <div className="canvas" ref={mount} />
      {map && (
        <>
          <BaseMap map={map}>
            <SourceNames />
          </BaseMap>
          <WorkTiles map={map} filter={filterOf(route)} isBackdrop={isBackdrop} />
        </>
      )}
      {problem === 'webgl' && (
        <p className="map-message">This browser cannot draw the map, which needs WebGL. The list still works.</p>
      )}
      {problem === 'location' && (
        <p className="map-message" role="alert">
          Your position could not be found. Check that this site may use it.{' '}
          <button className="text-button" onClick={() => { setProblem(undefined); }}>
            Close
          </button>
        </p>
      )}
    </section>
  );
}

function useFollowUrl(map: MapLibreMap | undefined, at: string | undefined): void {
  const { padding } = useStore(layout);
  const hasOpened = useRef(false);
  useEffect(() => {
    map?.setPadding(padding, { followsUrl: true });
  }, [map, padding]);
  // A change of padding stops a flight, so the map sets out again after one.
  useEffect(() => {
    const camera = parseCamera(at);
    if (!map || !camera) return;
    follow(map, camera, { animate: hasOpened.current });
    hasOpened.current = true;
  }, [map, at, padding]);
}
