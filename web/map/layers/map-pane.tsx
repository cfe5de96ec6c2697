import type { MapLibreMap } from 'maplibre-gl';
import { type ReactNode, useCallback, useState } from 'react';
import { filterOf } from '../filter.js';
import { SourceNames } from '../parts/sources.js';
import { useRoute } from '../route.js';
import { BaseMap } from './base-map.js';
import { useCameraInUrl } from './camera-in-url.js';
import { useMap } from './context.js';
import { createMap } from './create-map.js';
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
  useCameraInUrl(map);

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
        <p className="map-message">
          This browser cannot draw the map, which needs WebGL. The list still works.
        </p>
      )}
      {problem === 'location' && (
        <p className="map-message" role="alert">
          Your position could not be found. Check that this site may use it.{' '}
          <button
            className="text-button"
            onClick={() => {
              setProblem(undefined);
            }}
          >
            Close
          </button>
        </p>
      )}
    </section>
  );
}
