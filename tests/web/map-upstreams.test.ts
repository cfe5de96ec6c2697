import { seriousFindings } from '../support/accessibility.js';
import { launchBrowser, openPage } from '../support/browser.js';
import { eventually, startGateway } from '../support/gateway.js';
import { datasetSource } from '../support/own-sources.js';
import { describeWithProgram } from '../support/programs.js';
import { at, work } from '../support/records.js';
import { describeWithSharedData } from '../support/with-shared-data.js';
import { closeAll, closeLater, startDatasets } from '../support/stand-ins.js';
import { startStandIn } from '../upstreams/stand-in.js';

const MARKUP = '<b id="markup">"Fish" & $& chips</b>';
const PICTURE = {
  headers: { 'content-type': 'image/svg+xml' },
  body: '<svg xmlns="http://www.w3.org/2000/svg" width="4" height="3"/>',
};
const heron = work('heron', { title: 'Heron', ...at(48.2, 16.37) });
const start = (source, settings = {}) =>
  startGateway({ map: { tiles: false }, ...settings }, { ownSources: [source] });

/** Serves the gateway under /art/, and nothing outside it. */
const startProxy = (plinth) =>
  startStandIn(async ({ url, method, body }) => {
    if (!url.pathname.startsWith('/art/')) return { status: 404 };
    const reply = await fetch(plinth.url + url.pathname.slice('/art'.length) + url.search, {
      method,
      ...(body && { body, headers: { 'content-type': 'application/json' } }),
    });
    const headers = { 'content-type': reply.headers.get('content-type') };
    return { status: reply.status, headers, body: Buffer.from(await reply.arrayBuffer()) };
  });

afterEach(closeAll);

describeWithProgram('chromium')('the map', () => {
  let browser;
  beforeAll(async () => (browser = await launchBrowser()));
  afterAll(() => browser.close());
  const open = (options = {}) => openPage(options, browser);

  it('shows tiles, pictures and credits, and keeps their text as text', async () => {
    const referrers = new Set();
    const tileServer = closeLater(
      await startStandIn(({ headers }) => (referrers.add(headers.referer), PICTURE)),
    );
    const images = ['good', 'broken'].map((name) => ({
      url: `https://pictures.example/${name}`,
      credit: `${name} ${MARKUP}`,
    }));
    const plinth = await start(
      datasetSource('test', [{ ...heron, title: MARKUP, images, warnings: ['Swapped the coordinates.'] }]),
      { map: { tiles: `${tileServer.url}/{z}/{x}/{y}`, attribution: MARKUP } },
    );
    const { page, problems } = await open();
    await page.route('https://pictures.example/*', (route) =>
      route.fulfill(route.request().url().endsWith('good') ? PICTURE : { body: 'not a picture' }),
    );
    const response = await page.goto(plinth.url);
    expect(response.headers()['content-security-policy']).not.toContain('unsafe');
    await page.locator('.pin:has(img)').click();
    await page.getByRole('heading', { name: MARKUP }).waitFor();
    await page.getByText(`broken ${MARKUP}`).scrollIntoViewIfNeeded();
    await eventually(async () => expect(await page.locator('figure img').count()).toBe(1));
    await page.locator('summary').click();
    await page.getByText('Swapped the coordinates.').waitFor();
    await page.locator('footer').getByText('The makers of test').waitFor();
    expect(await page.locator('.map-credits span').first().textContent()).toBe(MARKUP);
    // The tile server sends no CORS header.
    expect(
      await page
        .locator('.raster img')
        .first()
        .evaluate((image) => image.naturalWidth),
    ).toBe(4);
    expect(await page.locator('#markup').count()).toBe(0);
    expect(await page.getByText('built-in sample').count()).toBe(0);
    expect([...referrers]).toEqual([`${plinth.url}/`]);
    expect(await seriousFindings(page)).toEqual([]);
    expect(problems).toEqual([]);
  });

  it('fills in each slot of a tile template, and puts the tile where it belongs', async () => {
    const tiles = 'https://{s}.tiles.example/{z}/{x}/{y}/{-y}{r}.png';
    const plinth = await start(datasetSource('test', [heron]), { map: { tiles } });
    const { page } = await open({ viewport: { width: 1000, height: 600 }, deviceScaleFactor: 2 });
    await page.route(/tiles\.example/, (route) => route.fulfill(PICTURE));
    await page.goto(`${plinth.url}/?at=0,0,3`);
    const tile = await page.locator('[src="https://c.tiles.example/3/4/4/3@2x.png"]').boundingBox();
    const map = await page.locator('canvas').boundingBox();
    expect(tile.width).toBe(256);
    expect(Math.abs(tile.x - (map.x + map.width / 2))).toBeLessThan(1);
    expect(tile.y).toBe(300);

    // The outline stands in only where the server has no tiles.
    await page.route(/tiles\.example\/4\//, (route) => route.fulfill({ status: 404 }));
    await page.getByRole('button', { name: 'Zoom in' }).click();
    await page.getByText('The street map could not be loaded').waitFor();
    await page.getByRole('button', { name: 'Zoom out' }).click();
    await page.getByText('The street map could not be loaded').waitFor({ state: 'detached' });
  });

  it('lies over OpenFreeMap by default, and over the outline of the world when that fails', async () => {
    const plinth = await start(datasetSource('test', [heron]), { map: {} });
    const { page } = await open();
    const host = 'https://tiles.openfreemap.org';
    const style = {
      version: 8,
      sprite: `${host}/sprite`,
      sources: { streets: { type: 'vector', tiles: [`${host}/{z}/{x}/{y}.pbf`] } },
      layers: [{ id: 'roads', type: 'line', source: 'streets', 'source-layer': 'roads' }],
    };
    const headers = { 'access-control-allow-origin': '*' };
    let isReachable = true;
    // Every call is answered here, inside the browser.
    await page
      .context()
      .route(`${host}/**`, (route) =>
        isReachable ? route.fulfill({ headers, status: 204 }) : route.abort(),
      );
    await page.unrouteAll();
    await page.route(`${host}/styles/positron`, (route) => route.fulfill({ headers, json: style }));

    const tile = page.context().waitForEvent('response', (response) => response.url().endsWith('.pbf'));
    const response = await page.goto(`${plinth.url}/?at=48,16,4`);
    expect(response.headers()['content-security-policy']).toContain(`connect-src 'self' ${host}`);
    expect(response.headers()['content-security-policy']).not.toMatch(/unsafe|blob/);
    await tile;
    await page.getByText('OpenFreeMap © OpenMapTiles Data from OpenStreetMap').waitFor();

    isReachable = false;
    // First only the tiles fail, and then the style too, since the dark one is not answered.
    for (const colorScheme of ['light', 'dark']) {
      await page.emulateMedia({ colorScheme });
      await Promise.all([page.waitForResponse(/world\.json/), page.reload()]);
      await page.getByText('The street map could not be loaded').waitFor();
      await page.locator('.pin').waitFor();
      expect(await page.getByText('OpenFreeMap').count()).toBe(0);
    }
  });

  it("speaks the visitor's language, and works under a path prefix with no WebGL", async () => {
    const texts = {
      title: 'Reiher',
      titles: { de: 'Reiher', en: 'Heron', sv: 'Häger' },
      description: { plain: 'Ein Vogel.' },
      descriptions: { de: 'Ein Vogel.', sv: 'En fågel.' },
    };
    const plinth = await start(datasetSource('test', [{ ...heron, ...texts }]));
    const proxy = closeLater(await startProxy(plinth));
    const { page, problems } = await open();
    await page.addInitScript(`
      Object.defineProperty(navigator, 'languages', { value: ['fi', 'sv-FI', 'en'] });
      if (location.search !== '?at=48.2,16.37,15') HTMLCanvasElement.prototype.getContext = () => null;
    `);
    await page.goto(`${proxy.url}/art/`);
    await page.getByText('This browser cannot draw the map').waitFor();
    await page.getByRole('link', { name: 'Häger' }).click();
    await page.locator('h2[lang=sv]', { hasText: 'Häger' }).waitFor();
    expect(await page.locator('.prose').allTextContents()).toEqual(['En fågel.']);
    expect(await page.locator('.prose').getAttribute('lang')).toBe('sv-FI');
    expect(await page.locator('.facts [lang=de]').textContent()).toBe('Reiher');

    await page.goto(`${proxy.url}/art/?at=48.2,16.37,15`);
    await eventually(() => expect(proxy.calls).toContainEqual(expect.stringMatching(/^\/art\/tiles\/14\//)));
    expect(problems).toEqual([]);
  });

  it('asks again while a source is loading', async () => {
    let finish;
    const records = new Promise((resolve) => (finish = resolve));
    const load = async () => ({ records: await records, failedPages: [], skipped: [] });
    const plinth = await start({ ...datasetSource('test', []), datasets: [{ load }] }, { deadline: '100ms' });
    const { page } = await open();
    const answered = page.waitForResponse(/Clusters/);
    await page.goto(plinth.url);
    await answered;
    await page.getByRole('status').filter({ hasText: 'Loading…' }).waitFor();
    finish([heron]);
    await page.getByText('1 work in view').waitFor();
    expect(page.url()).toContain('at=48.20000,16.37000');
  });

  it('names a source that is down', async () => {
    const load = () => Promise.reject(new Error('down'));
    const plinth = await start({ ...datasetSource('test', []), datasets: [{ load }] });
    const { page } = await open();
    await page.goto(plinth.url);
    await page.getByText('test is unavailable.').getByRole('link').click();
    expect(await page.locator('.state').textContent()).toBe('unavailable');
  });

  it('says when the gateway cannot be reached, and tries again', async () => {
    const plinth = await start(datasetSource('test', [heron]));
    const { page } = await open();
    await page.route(/graphql/, (route) => route.abort());
    await page.goto(plinth.url);
    expect(await page.getByRole('alert').textContent()).toContain('could not be reached');
    await page.unroute(/graphql/);
    await page.getByRole('button', { name: 'Try again' }).click();
    await page.getByText('1 work in view').waitFor();
    await page.locator('footer').getByText('The makers of test').waitFor();
  });

  describeWithSharedData("with philart's works", () => {
    it('opens on LOVE and Clothespin, with pictures', async () => {
      const { sources } = await startDatasets({ real: true });
      const plinth = await startGateway({ sources: { philart: sources.philart }, map: { tiles: false } });
      const { page, problems } = await open();
      await page.route(/philart\.net/, (route) => route.fulfill(PICTURE));
      await page.goto(plinth.url);
      await page.locator('.card img').nth(5).waitFor();
      const titles = await page.locator('.work strong').allTextContents();
      expect(titles).toEqual(expect.arrayContaining(['LOVE', 'Clothespin']));
      expect(problems).toEqual([]);
    });
  });
});
