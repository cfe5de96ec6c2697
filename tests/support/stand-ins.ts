import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { offentligkonstTables } from '../upstreams/offentligkonst-tables.js';
import { startOffentligkonst } from '../upstreams/offentligkonst.js';
import { startOverpass } from '../upstreams/overpass.js';
import { philartWorks } from '../upstreams/philart-works.js';
import { startPhilart } from '../upstreams/philart.js';
import { realPages, smallPages } from '../upstreams/mediawiki-pages.js';
import { startMediaWiki } from '../upstreams/mediawiki.js';
import { startSoch } from '../upstreams/soch.js';
import { startWikidata } from '../upstreams/wikidata.js';

const cleanUps = [];

/** Closes everything that the helpers here opened. Pass it to `afterEach` or `afterAll`. */
export async function closeAll() {
  for (const cleanUp of cleanUps.splice(0).reverse()) await cleanUp();
}

export function closeLater(closable) {
  cleanUps.push(() => closable.close());
  return closable;
}

export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'plinth-'));
  cleanUps.push(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Both datasets' stand-ins, with a few works each or with the real data, and the settings that point at them. */
export async function startDatasets({ real = false } = {}) {
  const philart = closeLater(await startPhilart(real ? {} : { works: philartWorks }));
  const offentligkonst = closeLater(await startOffentligkonst(real ? {} : { tables: offentligkonstTables }));
  return {
    philart,
    offentligkonst,
    sources: { philart: { url: philart.url }, offentligkonst: { url: offentligkonst.apiUrl } },
    callCount: () => philart.calls.length + offentligkonst.calls.length,
  };
}

/** A stand-in for every source, and the settings that point at them. */
export async function startUpstreams({ real = false } = {}) {
  const datasets = await startDatasets({ real });
  const wiki = closeLater(await startMediaWiki({ pages: real ? realPages() : { ...smallPages } }));
  const wikidata = closeLater(await startWikidata());
  const soch = closeLater(await startSoch());
  const osm = closeLater(await startOverpass());
  const wikis = { 'en.wikipedia.org': wiki.apiUrl, 'de.wikipedia.org': wiki.apiUrl };
  const sources = {
    ...datasets.sources,
    wikipedia: { lists: ['US-Philadelphia'], wikis },
    wikidata: wikidata.settings,
    soch: soch.settings,
    osm: osm.settings,
  };
  return { ...datasets, wiki, wikidata, soch, osm, sources };
}
