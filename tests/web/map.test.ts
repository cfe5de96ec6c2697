import { readFileSync } from 'node:fs';
import { seriousFindings } from '../support/accessibility.js';
import { openPage } from '../support/browser.js';
import { eventually, startGateway } from '../support/gateway.js';
import { describeWithProgram } from '../support/programs.js';
import { closeAll } from '../support/stand-ins.js';

describeWithProgram('chromium')('the map, on the sample', () => {
  let plinth, page, problems;
  beforeAll(async () => {
    plinth = await startGateway({ map: { tiles: false } }, { allowSample: true });
    ({ page, problems } = await openPage());
  });
  beforeEach(() => page.setViewportSize({ width: 1280, height: 780 }));
  afterEach(() => expect(problems.splice(0)).toEqual([]));
  afterAll(closeAll);

  const open = (search = '') => page.goto(`${plinth.url}/${search}`);
  const main = () => page.getByRole('main');
  const heading = (name) => page.getByRole('heading', { name, exact: true }).waitFor();
  const parameter = (name) => new URL(page.url()).searchParams.get(name);
  const rows = () => page.locator('.rows strong').allTextContents();

  it('opens on the fullest city, with markers that add up to the list', async () => {
    await open();
    const total = parseInt(await page.getByText(/works in view/).textContent());
    expect(total).toBeGreaterThan(20);
    expect(parameter('at')).toMatch(/^39\.9\d+,-75\.1\d+,15$/);
    await eventually(async () => {
      const clustered = (await page.locator('.cluster').allTextContents()).reduce((sum, n) => sum + +n, 0);
      expect(clustered + (await page.locator('.pin').count())).toBe(total);
    });
    await page.getByText('This is the built-in sample').waitFor();
    await page.getByRole('button', { name: 'Show more' }).click();
    await eventually(async () => expect(await rows()).toHaveLength(total));
  });

  it('searches everywhere as one types, and moves to what it finds', async () => {
    await open('?at=39.95,-75.16,15');
    await page.getByRole('searchbox').pressSequentially('carl milles');
    await eventually(() => expect(parseFloat(parameter('at'))).toBeGreaterThan(45));
    await main().getByRole('link', { name: 'Carl Milles Artist' }).click();
    await heading('Carl Milles');
    await page.goBack();
    await eventually(async () => expect(await page.getByRole('searchbox').inputValue()).toBe('carl milles'));
  });

  it('keeps a filter and the position through a reload', async () => {
    await open('?at=39.95500,-75.16500,14');
    await page.getByLabel('Decade').selectOption('1970');
    await eventually(async () => expect(await rows()).not.toContain('AMOR'));
    const filtered = await rows();
    expect(filtered).toContain('Clothespin');
    await page.reload();
    await eventually(async () => expect(await rows()).toEqual(filtered));
    expect([parameter('decade'), parameter('at')]).toEqual(['1970', '39.95500,-75.16500,14']);
  });

  it('plans a walk from a work, and downloads it as GPX', async () => {
    await open('?work=sample:art:clothespin');
    await page.getByRole('link', { name: 'Plan a walk from here' }).click();
    await page.locator('.line').waitFor();
    const long = (await rows()).length;
    await page.getByLabel('Duration').selectOption('15');
    await page.getByText(/km · 1\d min/).waitFor();
    const stops = await rows();
    expect(stops.length).toBeLessThan(long);
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      page.getByText('Download GPX').click(),
    ]);
    expect(readFileSync(await download.path(), 'utf8').match(/<wpt /g)).toHaveLength(stops.length);
  });

  it.each([
    ['Tours', '.pin.numbered'],
    ['Exhibits', '.pin'],
  ])('draws one of the %s on the map', async (tab, pins) => {
    await open();
    await page.getByRole('link', { name: tab }).click();
    await heading(tab);
    await page.locator('.rows a').first().click();
    await page.locator('.kind').waitFor();
    await eventually(async () => expect(await page.locator(pins).count()).toBe((await rows()).length));
  });

  it('works by keyboard', async () => {
    const tabTo = async (selector) => {
      await page.locator(selector).first().waitFor();
      for (let presses = 0; presses < 80; presses++) {
        await page.keyboard.press('Tab');
        if (await page.locator(`${selector}:focus`).count()) return;
      }
      throw new Error(`Tab does not reach ${selector}`);
    };
    await open('?at=39.955,-75.165,11');
    await tabTo('.cluster');
    await page.keyboard.press('Enter');
    await eventually(() => expect(parameter('at')).not.toMatch(/,11$/));
    await open();
    await tabTo('input');
    await page.keyboard.type('clothespin');
    await page.getByText('1 work found').waitFor();
    await tabTo('.rows a');
    await page.keyboard.press('Enter');
    await page.locator('h2:focus', { hasText: 'Clothespin' }).waitFor();
  });

  it('opens the query of a view in GraphiQL, with its variables', async () => {
    await open('?work=sample:art:clothespin');
    await page.getByText('Open this query in GraphiQL').click();
    await page.locator('.graphiql-execute-button').click();
    await page.locator('.result-window').getByText('"Clothespin"').first().waitFor();
    expect(await seriousFindings(page)).toEqual([]);
  });

  it.each([
    ['?q=zzzzqqqq', 'Nothing matches'],
    ['?at=0,-30,9', 'No works here'],
    ['?work=sample:art:nothing', 'Not found'],
    ['?walk=0,-30', 'No works in reach'],
    ['?walk=north', 'No starting point'],
  ])('says why %s is empty', async (search, title) => {
    await open(search);
    await heading(title);
    expect(await rows()).toEqual([]);
  });

  it.each([
    '',
    '?at=nowhere&q=lion',
    '?work=sample:art:clothespin',
    '?walk=39.9524,-75.1657',
    '?view=tours',
    '?view=sources',
  ])('fits a phone, and has no serious axe finding, at /%s', async (search) => {
    await page.setViewportSize({ width: 360, height: 740 });
    await open(search);
    await page.locator('.rows a, .source').first().waitFor();
    const overflow =
      '[...document.querySelectorAll("html, header, main")].some((e) => e.scrollWidth > e.clientWidth)';
    expect(await page.evaluate(overflow)).toBe(false);
    expect(await seriousFindings(page)).toEqual([]);
  });
});
