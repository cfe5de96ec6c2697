// Where the map opens when the URL does not say.
import type { ReactNode } from 'react';
import type { ArtworkFilter, ClustersQuery } from '../../generated/graphql.js';
import { graphql } from '../../generated/index.js';
import { cameraFor, cornersOf, useCamera, WHOLE_WORLD, WORLD } from '../camera.js';
import { layout } from '../layout.js';
import { Status } from '../parts/view.js';
import { settings } from '../settings.js';
import { hasLoadingSource, useQuery } from '../use-query.js';

const CLUSTERS = graphql(`
  query Clusters($bbox: BoundingBoxInput!, $zoom: Int!, $filter: ArtworkFilter) {
    clusters(bbox: $bbox, zoom: $zoom, filter: $filter) {
      count
      point { latitude longitude }
      bounds { south west north east }
    }
    sources { state }
  }
`);

/** The gateway's first area, if it has one and nothing is filtered. */
export function Opening({ filter }: { filter: ArtworkFilter }): ReactNode {
  return (
    <div className="view">
      {settings.area && JSON.stringify(filter) === '{}' ? (
        <AreaOpening />
      ) : (
        <FullestOpening filter={filter} />
      )}
    </div>
  );
}

/** The view lies inside the area, so that it needs no call to an upstream. */
function AreaOpening(): null {
  const [south = 0, west = 0, north = 0, east = 0] = settings.area.split(',').map(Number);
  const middle = { latitude: (south + north) / 2, longitude: (west + east + (east < west ? 360 : 0)) / 2 };
  useCamera(cameraFor([middle, ...cornersOf({ south, west, north, east })], { inside: true, maxZoom: 18 }));
  return null;
}

const largest = (data?: ClustersQuery): ClustersQuery['clusters'][number] | undefined =>
  data?.clusters.toSorted((one, other) => other.count - one.count)[0];

/** The fullest region, and within it the fullest few streets. */
function FullestOpening({ filter }: { filter: ArtworkFilter }): ReactNode {
  const regions = useQuery(CLUSTERS, { bbox: WORLD, zoom: 7, filter });
  const region = largest(regions.data);
  const streets = useQuery(CLUSTERS, { bbox: region?.bounds ?? WORLD, zoom: 12, filter }, { skip: !region });
  const centre = largest(streets.data)?.point;
  const isEmpty = regions.data && !region && !hasLoadingSource(regions.data);
  const zoom = layout.get().isPhone ? 14 : 15;
  useCamera(isEmpty ? WHOLE_WORLD : centre && { ...centre, zoom });
  return <Status query={{ ...(region ? streets : regions), data: undefined }} />;
}
