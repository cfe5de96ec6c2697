import { startGateway } from '../../support/gateway.js';
import { closeAll } from '../../support/stand-ins.js';
import { arcgis, ckan, makeWorks, ogcFeatures, opendatasoft, socrata, wfs } from '../../upstreams/portals.js';
import { CKAN, DATASET, ITEMS, SERVICE, SOCRATA, startPortal, WFS } from './harness.js';

afterEach(closeAll);

// A larger download would be read by the worker in dist/, and not by the code under test.
const WORKS = makeWorks(250);
const QUERY =
  '{ artworks(filter: { hasPoint: true, hasTitle: true, hasArtist: true }) { totalCount sources { state message } } }';

async function artworksAt(url) {
  const plinth = await startGateway({ sources: { files: [{ id: 'town', url }] } });
  return { ...(await plinth.data(QUERY)).artworks, log: plinth.log.lines };
}

it.each([
  [`${SOCRATA}.csv`, socrata],
  [`${SOCRATA}.json`, socrata],
  [SERVICE, arcgis],
  [ITEMS, ogcFeatures],
  [WFS, wfs],
  [`${WFS}&outputFormat=csv`, wfs],
  [CKAN, ckan],
  [`${DATASET}/records`, opendatasoft],
])('serves every work at %s with no settings', async (path, kind) => {
  const portal = await startPortal(kind(WORKS, { cap: 100 }));
  expect(await artworksAt(portal.url + path)).toMatchObject({ totalCount: 250, sources: [{ state: 'OK' }] });
});

it('tells clients of a failed page, and shows the token to nobody', async () => {
  const portal = await startPortal(ckan(WORKS, { cap: 100 }));
  portal.intercept = ({ url }) => (url.searchParams.get('offset') === '200' ? { status: 403 } : undefined);
  const artworks = await artworksAt(`${portal.url}${CKAN}&api_key=s3cret`);
  expect(artworks).toMatchObject({
    totalCount: 200,
    sources: [
      { state: expect.not.stringMatching('OK'), message: expect.stringContaining('only 200 of 250 rows') },
    ],
  });
  expect(JSON.stringify(artworks)).not.toContain('s3cret');
});
