import type { MapLibreMap } from 'maplibre-gl';
import { type ReactNode, useState } from 'react';
import { filtersIn } from './filter.js';
import { MapContext } from './layers/context.js';
import { MapPane } from './layers/map-pane.js';
import { Icon } from './parts/icon.js';
import { Panel } from './parts/panel.js';
import { SearchBox } from './parts/search-box.js';
import { SampleNotice, SourcesProvider } from './parts/sources.js';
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

function viewOf({ work, tour, walk, stop, of, view }: Route): ReactNode {
  if (work && !(stop && (tour ?? walk))) return <Work key={work} id={work} />;
  if (tour) return <Tour key={tour} id={tour} />;
  if (of) return <Collection key={of} id={of} />;
  if (walk) return <Walk key={walk} from={walk} />;
  if (view === 'tours') return <Tours />;
  if (view === 'exhibits') return <Exhibits />;
  return view === 'sources' ? <Sources /> : <Explore />;
}

export function App(): ReactNode {
  const route = useRoute();
  const isDetail = Boolean(route.work ?? route.tour ?? route.of ?? route.walk);
  const [map, setMap] = useState<MapLibreMap>();

  return (
    <SourcesProvider>
      <MapContext value={map}>
        <header>
          <h1>
            <Link to={{}}>
              <Icon name="plinth" />
              <span>Plinth</span>
            </Link>
          </h1>
          <SearchBox />
        </header>
        <Panel>
          {!isDetail && (
            <nav className="tabs" aria-label="Views">
              {TABS.map(({ label, view }) => (
                <Link
                  key={label}
                  to={{ view, ...filtersIn(route), at: route.at }}
                  aria-current={view === route.view && 'page'}
                >
                  {label}
                </Link>
              ))}
            </nav>
          )}
          {!isDetail && <SampleNotice />}
          {viewOf(route)}
        </Panel>
        <MapPane onReady={setMap} isBackdrop={isDetail} />
      </MapContext>
    </SourcesProvider>
  );
}
