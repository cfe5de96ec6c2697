import { latLngBounds } from 'leaflet';
import { type ReactNode, useEffect } from 'react';
import type { ArtworkFilter, ClustersQuery } from '../../generated/graphql.js';
import { graphql } from '../../generated/index.js';
import { count } from '../format.js';
import { Status } from '../parts/view.js';
import { hasLoadingSource, useQuery } from '../use-query.js';
import { Marker, Pin } from './marker.js';
import { corners, latLng, useMap, useViewport, WORLD } from './viewport.js';

const CLUSTERS = graphql(`
  query Clusters($bbox: BoundingBoxInput!, $zoom: Int!, $filter: ArtworkFilter) {
    clusters(bbox: $bbox, zoom: $zoom, filter: $filter) {
      count
      point { latitude longitude }
      bounds { south west north east }
      artwork { id title }
    }
    sources { state }
  }
`);

const compact = new Intl.NumberFormat('en', { notation: 'compact' });

/** `total` is the list's count: when a source that was loading adds to it, the markers are asked for again. */
export function Clusters({ filter, total }: { filter?: ArtworkFilter; total?: number }): ReactNode {
  const map = useMap();
  const { bbox, zoom, placed } = useViewport();
  const { data, pending, retry } = useQuery(CLUSTERS, { bbox, zoom, filter }, { skip: !placed });
  useEffect(() => {
    if (!pending) retry();
  }, [total]);

  return data?.clusters.map(({ artwork, point, bounds, count: size }) =>
    artwork ? (
      <Pin key={artwork.id} work={artwork} point={point} />
    ) : (
      <Marker key={latLng(point).join()} point={point}>
        <button
          className="cluster"
          style={{ width: 24 + 11 * Math.log10(size) }}
          aria-label={`${count(size, 'work')}: zoom in`}
          onClick={() => {
            map.getContainer().focus({ preventScroll: true });
            map.fitBounds(corners(bounds), { padding: [60, 60] });
          }}
        >
          {compact.format(size)}
        </button>
      </Marker>
    ),
  );
}

const largest = (data?: ClustersQuery): ClustersQuery['clusters'][number] | undefined =>
  data?.clusters.toSorted((one, other) => other.count - one.count)[0];

/** Moves the map to the gateway's first area, if it has one and nothing is filtered. */
export function Opening({ filter }: { filter?: ArtworkFilter }): ReactNode {
  const area = document.getElementById('app')?.dataset.area;
  return area && JSON.stringify(filter ?? {}) === '{}' ? (
    <AreaOpening area={area} />
  ) : (
    <FullestOpening filter={filter} />
  );
}

/** The view lies inside the area, so that it needs no call to an upstream. */
function AreaOpening({ area }: { area: string }): ReactNode {
  const map = useMap();
  useEffect(() => {
    const [south = 0, west = 0, north = 0, east = 0] = area.split(',').map(Number);
    const bounds = latLngBounds(corners({ south, west, north, east }));
    map.setView(bounds.getCenter(), map.getBoundsZoom(bounds, true), { animate: false });
  }, [map, area]);
  return null;
}

/** Moves the map to the fullest region, and within it to the fullest few streets. */
function FullestOpening({ filter }: { filter?: ArtworkFilter }): ReactNode {
  const map = useMap();
  const regions = useQuery(CLUSTERS, { bbox: WORLD, zoom: 7, filter });
  const region = largest(regions.data);
  const streets = useQuery(CLUSTERS, { bbox: region?.bounds ?? WORLD, zoom: 12, filter }, { skip: !region });
  const center = largest(streets.data)?.point;
  const isEmpty = regions.data && !region && !hasLoadingSource(regions.data);
  useEffect(() => {
    if (center) map.setView(latLng(center), map.getSize().x < 600 ? 14 : 15, { animate: false });
    else if (isEmpty) map.setView([35, 0], 2, { animate: false });
  }, [map, center, isEmpty]);
  return <Status query={{ ...(region ? streets : regions), data: undefined }} />;
}
