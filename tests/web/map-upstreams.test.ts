import { settingsSchema } from '../../src/config/settings.js';
import { seriousFindings } from '../support/accessibility.js';
import { openPage } from '../support/browser.js';
import { eventually, startGateway } from '../support/gateway.js';
import { datasetSource } from '../support/own-sources.js';
import { describeWithProgram } from '../support/programs.js';
import { at, work } from '../support/records.js';
import { closeAll, closeLater } from '../support/stand-ins.js';
import { startStandIn } from '../upstreams/stand-in.js';

const MARKUP = '<b id="markup">"Fish" & $& chips</b>';
const PICTURE = {
  headers: { 'content-type': 'image/svg+xml' },
  body: '<svg xmlns="http://www.w3.org/2000/svg" width="4" height="3"/>',
};
const heron = work('heron', { title: 'Heron', ...at(48.2, 16.37) });
const start = (source, settings = {}) =>
  startGateway({ map: { tiles: false }, ...settings }, { ownSources: [source] });

afterEach(closeAll);

describe('the map setting', () => {
  it("gives OpenStreetMap's credit only to its tiles", () => {
    expect(settingsSchema.parse({}).map.attribution).toBe('© OpenStreetMap contributors');
    const tiles = 'https://{s}.example.org/{z}/{x}/{-y}{r}.png';
    expect(settingsSchema.parse({ map: { tiles } }).map).toEqual({ tiles, attribution: '' });
  });

  it.each([
    true,
    'https://example.org/a.png',
    'https://a;b/{z}/{x}/{y}',
    'https://example.org/{z}/{x}/{y}?k={key}',
  ])('refuses the tiles %s', (tiles) =>
    expect(() => settingsSchema.parse({ map: { tiles } })).toThrow('a quoted URL with'),
  );
});

describeWithProgram('chromium')('the map', () => {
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
    const { page, problems } = await openPage();
    await page.route('https://pictures.example/*', (route) =>
      route.fulfill(route.request().url().endsWith('good') ? PICTURE : { body: 'not a picture' }),
    );
    const response = await page.goto(plinth.url);
    expect(response.headers()['content-security-policy']).not.toContain('unsafe');
    await page.locator('.pin').click();
    await page.getByRole('heading', { name: MARKUP }).waitFor();
    await page.getByText(`broken ${MARKUP}`).scrollIntoViewIfNeeded();
    await eventually(async () => expect(await page.locator('figure img').count()).toBe(1));
    await page.locator('summary').click();
    await page.getByText('Swapped the coordinates.').waitFor();
    await page.locator('footer').getByText('The makers of test').waitFor();
    expect(await page.locator('.leaflet-control-attribution').textContent()).toBe(MARKUP);
    expect(await page.locator('#markup').count()).toBe(0);
    expect(await page.getByText('built-in sample').count()).toBe(0);
    expect([...referrers]).toEqual([`${plinth.url}/`]);
    expect(await seriousFindings(page)).toEqual([]);
    expect(problems).toEqual([]);
  });

  it('asks again while a source is loading', async () => {
    let finish;
    const records = new Promise((resolve) => (finish = resolve));
    const load = async () => ({ records: await records, failedPages: [], skipped: [] });
    const plinth = await start({ ...datasetSource('test', []), datasets: [{ load }] }, { deadline: '100ms' });
    const { page } = await openPage();
    const answered = page.waitForResponse(/Clusters/);
    await page.goto(plinth.url);
    await answered;
    await page.getByText('Loading…').waitFor();
    finish([heron]);
    await page.getByText('1 work in view').waitFor();
    expect(page.url()).toContain('at=48.20000,16.37000');
  });

  it('names a source that is down', async () => {
    const load = () => Promise.reject(new Error('down'));
    const plinth = await start({ ...datasetSource('test', []), datasets: [{ load }] });
    const { page } = await openPage();
    await page.goto(plinth.url);
    await page.getByText('test is unavailable.').getByRole('link').click();
    expect(await page.locator('.state').textContent()).toBe('unavailable');
  });

  it('says when the gateway cannot be reached, and tries again', async () => {
    const plinth = await start(datasetSource('test', [heron]));
    const { page } = await openPage();
    await page.route(/graphql/, (route) => route.abort());
    await page.goto(plinth.url);
    expect(await page.getByRole('alert').textContent()).toContain('could not be reached');
    await page.unroute(/graphql/);
    await page.getByRole('button', { name: 'Try again' }).click();
    await page.getByText('1 work in view').waitFor();
    await page.locator('footer').getByText('The makers of test').waitFor();
  });
});
