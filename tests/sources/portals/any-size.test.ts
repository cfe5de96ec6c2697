import fc from 'fast-check';
import { download } from '../../../src/sources/files/portals/download.js';
import { arcgis, ckan, makeWorks, ogcFeatures, socrata, wfs } from '../../upstreams/portals.js';
import { CKAN, idsIn, idsOf, ITEMS, LIMITS, QUERY, SOCRATA, WFS } from './harness.js';

/** Calls the stand-in without a socket, so that hundreds of runs are quick. */
const clientOf = (answer) => ({
  async send({ url, accept, read }) {
    const { status = 200, headers = {}, body = '' } = answer({ url, headers: { accept } });
    return read({ status, headers, text: '', bytes: Buffer.from(body), end: { url, wasPublic: false } });
  },
});

const scenario = fc.record({
  total: fc.nat(40),
  quirks: fc.record({ cap: fc.integer({ min: 1, max: 45 }), counts: fc.boolean(), canPage: fc.boolean() }),
  fault: fc.constantFrom('none', 'status', 'html', 'stuck'),
  faultFrom: fc.integer({ min: 1, max: 8 }),
});

it.each([
  [`${SOCRATA}.csv`, socrata],
  [`${SOCRATA}.json`, socrata],
  [`${QUERY}&f=json`, arcgis],
  [`${QUERY}&f=geojson`, arcgis],
  [ITEMS, ogcFeatures],
  [WFS, wfs],
  [`${WFS}&outputFormat=csv`, wfs],
  [CKAN, ckan],
])('%s gives every row once, or says that it is incomplete', async (path, portal) => {
  await fc.assert(
    fc.asyncProperty(scenario, async ({ total, quirks, fault, faultFrom }) => {
      const works = makeWorks(total);
      const replies = [];
      const http = clientOf((call) => {
        const faulty = { status: { status: 500 }, html: { body: '<html>' }, stuck: replies.at(-1) }[fault];
        replies.push((replies.length >= faultFrom && faulty) || portal(works, quirks)(call));
        return replies.at(-1);
      });
      const content = await download(`http://127.0.0.1${path}`, http, LIMITS).catch((error) => ({
        pages: [],
        incomplete: error.message,
      }));
      const ids = idsIn(content);
      if (fault === 'none') expect(content.incomplete).toBeUndefined();
      expect(ids).toEqual(idsOf(content.incomplete === undefined ? works : works.slice(0, ids.length)));
    }),
  );
});
