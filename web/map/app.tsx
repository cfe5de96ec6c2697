import type { Map } from 'leaflet';
import { type ReactNode, useCallback, useState } from 'react';
import { type BaseTiles, createMap } from './layers/create-map.js';
import { MapContext } from './layers/viewport.js';
import { SourceNotices, SourcesProvider } from './parts/sources.js';
import { Link, type Route, useRoute } from './route.js';
import { Collection } from './views/collection.js';
import { Explore } from './views/explore.js';
import { Exhibits, Tours } from './views/indexes.js';
import { Sources } from './views/sources.js';
import { Tour, Walk } from './views/tour.js';
import { Work } from './views/work.js';

const TABS = [
  { label: 'Works', view: undefined },
  { label: 'Tours', view: 'tours' },
  { label: 'Exhibits', view: 'exhibits' },
  { label: 'Sources', view: 'sources' },
];

function viewOf({ work, tour, walk, of, view }: Route): ReactNode {
  if (work) return <Work key={work} id={work} />;
  if (tour) return <Tour key={tour} id={tour} />;
  if (of) return <Collection key={of} id={of} />;
  if (walk) return <Walk key={walk} from={walk} />;
  if (view === 'tours') return <Tours />;
  if (view === 'exhibits') return <Exhibits />;
  return view === 'sources' ? <Sources /> : <Explore />;
}

export function App({ base }: { base: BaseTiles }): ReactNode {
  const route = useRoute();
  const isDetail = Boolean(route.work ?? route.tour ?? route.of ?? route.walk);
  const [map, setMap] = useState<Map>();
  const mount = useCallback(
    (element: HTMLElement) => {
      const created = createMap(element, base);
      setMap(created);
      return () => void created.remove();
    },
    [base],
  );

  return (
    <SourcesProvider>
      <header>
        <h1>
          <Link to={{}}>Plinth</Link>
        </h1>
        <nav aria-label="Views">
          {TABS.map(({ label, view }) => (
            <Link
              key={label}
              to={{ view, at: route.at }}
              aria-current={!isDetail && view === route.view && 'page'}
            >
              {label}
            </Link>
          ))}
        </nav>
      </header>
      <main>
        <SourceNotices />
        {map && <MapContext value={map}>{viewOf(route)}</MapContext>}
      </main>
      <section id="map" aria-label="Map" ref={mount} />
    </SourcesProvider>
  );
}
