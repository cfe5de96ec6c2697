import { readFileSync } from 'node:fs';
import { seriousFindings } from '../support/accessibility.js';
import { launchBrowser, openPage, PHONE } from '../support/browser.js';
import { eventually, startGateway } from '../support/gateway.js';
import { describeWithProgram } from '../support/programs.js';
import { closeAll, closeLater } from '../support/stand-ins.js';

const CITY_HALL = '39.95240,-75.16570';
const STOCKHOLM = '59.32900,18.06900,14';

let plinth, browser, page, problems;
const open = (search = '') => page.goto(`${plinth.url}/${search}`);
const heading = (name) => page.getByRole('heading', { name, exact: true }).waitFor();
const link = (name) => page.getByRole('main').getByRole('link', { name, exact: true });
const parameter = (name) => new URL(page.url()).searchParams.get(name);
const rows = () => page.locator('.work strong').allTextContents();
const searchBox = () => page.getByRole('combobox', { name: 'Search' });
const middleOf = async (locator) => {
  const { x, y, width, height } = await locator.boundingBox();
  return [x + width / 2, y + height / 2].map(Math.round);
};

describeWithProgram('chromium')('the map, on the sample', () => {
  beforeAll(async () => {
    plinth = await startGateway({ map: { tiles: false } }, { allowSample: true });
    browser = closeLater(await launchBrowser());
  });
  afterEach(() => expect(problems.splice(0)).toEqual([]));
  afterAll(closeAll);

  describe('on a desktop', () => {
    beforeAll(
      async () => ({ page, problems } = await openPage({ viewport: { width: 1100, height: 700 } }, browser)),
    );
    afterAll(() => page.close());

    it('opens on the fullest city, with its most prominent works first', async () => {
      await open();
      const total = parseInt(await page.getByText(/works in view/).textContent());
      expect(total).toBeGreaterThan(25);
      expect(parameter('at')).toMatch(/^39\.9\d+,-75\.1\d+,15$/);
      await page.getByText('This is the built-in sample').waitFor();
      await page.getByRole('button', { name: 'Show more' }).click();
      await eventually(async () => expect(await rows()).toHaveLength(total));
      const shown = await rows();
      const { artworks } = await plinth.data(
        '{ artworks(first: 500, orderBy: PROMINENCE) { nodes { title } } }',
      );
      expect(shown).toEqual(
        artworks.nodes.map(({ title }) => title).filter((title) => shown.includes(title)),
      );
      expect(await seriousFindings(page)).toEqual([]);
    });

    it('marks the pin of a row, and comes back to the list as it was left', async () => {
      await open('?at=39.95500,-75.16500,13');
      await page.getByRole('button', { name: 'Show more' }).click();
      const row = page.locator('.work').nth(27);
      await row.hover();
      const title = await row.locator('strong').textContent();
      expect(await page.locator('.pin.marked').textContent()).toBe(title);

      const scroll = () => page.locator('.scroller').evaluate((element) => element.scrollTop);
      const before = await scroll();
      expect(before).toBeGreaterThan(1000);
      await row.click();
      await heading(title);
      expect(await scroll()).toBe(0);
      await page.getByRole('button', { name: 'Back' }).click();
      await page.locator('.work:focus', { hasText: title }).waitFor();
      expect([await scroll(), parameter('at')]).toEqual([before, '39.95500,-75.16500,13']);
    });

    it('draws the filtered tiles, whose dots open works', async () => {
      const { artwork } = await plinth.data(
        '{ artwork(id: "sample:art:clothespin") { location { point { latitude longitude } } } }',
      );
      const { latitude, longitude } = artwork.location.point;
      const tile = page.waitForRequest(/\/tiles\/16\//);
      // This view has no pins, so the pointer reaches the dot in the middle of the map.
      await open(`?view=sources&kind=sculpture&at=${latitude},${longitude},18`);
      expect(new URL((await tile).url()).searchParams.get('filter')).toBe('{"kinds":["SCULPTURE"]}');
      const [x, y] = await middleOf(page.locator('#map'));
      await eventually(async () => {
        await page.mouse.move(x + 1, y);
        await page.mouse.move(x, y);
        expect(await page.locator('.tooltip').allTextContents()).toEqual(['Clothespin']);
      });
      await page.mouse.click(x, y);
      await heading('Clothespin');
    });

    it('never moves as one types, and goes to the town or the artist that is chosen', async () => {
      await open(`?at=${STOCKHOLM}`);
      await searchBox().pressSequentially('milles');
      await page.getByRole('option', { name: /^Carl Milles Artist · 1875–1955/ }).waitFor();
      expect(await seriousFindings(page)).toEqual([]);
      expect(parameter('at')).toBe(STOCKHOLM);
      await searchBox().press('Enter');
      await heading('Elsewhere');
      expect([parameter('q'), parameter('at')]).toEqual(['milles', STOCKHOLM]);
      await link('Carl Milles Artist').click();
      await heading('Carl Milles');
      await page.goBack();
      await eventually(async () => expect(await searchBox().inputValue()).toBe('milles'));

      await searchBox().fill('wien');
      await page.getByRole('option', { name: /^Vienna Town · Austria/ }).click();
      expect(parameter('at')).toMatch(/^48\.2\d+,16\.3/);
      await page.locator('.pin').first().waitFor();
      await searchBox().fill('Helsinki');
      await searchBox().press('Enter');
      await eventually(() => expect(parameter('at')).toMatch(/^60\.1\d+,24\.9/));
    });

    it('says when it has corrected a typo, and opens a link to a search on a town', async () => {
      await open('?q=milles');
      await eventually(() => expect(parameter('at')).toMatch(/^59\.3\d+,18\./));
      await searchBox().fill('clothspin');
      await page.getByText('Showing results for “clothespin”').waitFor();
      await searchBox().press('Enter');
      await page.getByText('These match “clothespin”.').waitFor();
      await eventually(() => expect(parameter('at')).toMatch(/^39\.95/));
    });

    it('keeps filters through a reload, and reads the released ones', async () => {
      await open('?at=39.95500,-75.16500,14');
      await page.getByLabel('Decade').selectOption('1970');
      await page.getByRole('button', { name: 'Sculpture' }).click();
      await page.getByLabel('Material').selectOption('steel');
      await eventually(async () => expect(await rows()).not.toContain('LOVE'));
      const filtered = await rows();
      expect(filtered).toContain('Clothespin');
      await page.reload();
      await eventually(async () => expect(await rows()).toEqual(filtered));
      expect(page.url()).toContain('?at=39.95500,-75.16500,14&decade=1970&kind=sculpture&madeOf=steel');

      const { artworks } = await plinth.data(`{
        artworks(filter: { materials: ["bronze"] }) { facet(by: CATEGORY, first: 1) { value label count } }
      }`);
      const [{ value, label, count }] = artworks.facet;
      await open(`?material=bronze&category=${value}&at=45,-30,2`);
      await heading(`${count} works in view`);
      await page
        .getByLabel('Theme')
        .locator('option:checked', { hasText: label })
        .waitFor({ state: 'attached' });
      await page.getByRole('button', { name: 'Remove the filter bronze' }).click();
      expect(parameter('material')).toBe(null);
    });

    it('shows the people, the landmark and the related works of a work, and no field name', async () => {
      await open('?work=sample:art:lessing');
      await link('Gotthold Ephraim Lessing').waitFor();
      await link('Judenplatz').waitFor();
      await page.getByRole('link', { name: /^Replaces First Lessing Monument/ }).waitFor();
      expect(await link('Directions').getAttribute('href')).toContain('destination=48.21150,16.36980');
      expect(await page.getByRole('main').textContent()).not.toMatch(/wikidataId|sortTitle|MEMORIAL|BRONZE/);
      expect(await page.title()).toBe('Lessing Monument · Plinth');
    });

    it('plans a walk with the filters, steps through it, and downloads it', async () => {
      await open(`?at=${CITY_HALL},15&madeOf=bronze`);
      await link('Plan a walk').click();
      await page.getByLabel('Duration').selectOption('30');
      const { planWalk } = await plinth.data(`{
        planWalk(start: { latitude: 39.9524, longitude: -75.1657 }, minutes: 30, filter: { materialKinds: [BRONZE] }) {
          legs { length }
          stops { artwork { title } }
        }
      }`);
      const titles = planWalk.stops.map(({ artwork }) => artwork.title);
      await eventually(async () => expect(await rows()).toEqual(titles));
      expect(await page.locator('.leg').count()).toBe(planWalk.legs.length);
      const [download] = await Promise.all([page.waitForEvent('download'), link('Download GPX').click()]);
      expect(readFileSync(await download.path(), 'utf8').match(/<wpt /g)).toHaveLength(titles.length);

      await link('Start').click();
      await heading(titles[0]);
      await page.getByRole('button', { name: 'Next stop' }).click();
      await heading(titles[1]);
      await page.getByText(`Stop 2 of ${titles.length}`).waitFor();
      await page.locator('[aria-label="Next stop"]:focus').waitFor();
      await eventually(async () => expect(await page.locator('.pin.numbered').count()).toBe(titles.length));
      await page.getByRole('button', { name: 'Previous stop' }).click();
      await heading(titles[0]);
      await page.goBack();
      await heading('A walk from here');
      expect(await rows()).toEqual(titles);
    });

    it.each([
      ['Tours', '.pin.numbered'],
      ['Exhibits', '.pin, .dot'],
    ])('draws one of the %s on the map', async (tab, pins) => {
      await open('?view=sources');
      await link(tab).click();
      await heading(tab);
      await page.locator('.work').first().click();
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
      await open(`?at=${CITY_HALL},18`);
      await tabTo('input');
      await page.keyboard.type('swann');
      await page.getByRole('option', { name: /^Swann Memorial Fountain/ }).waitFor();
      await page.keyboard.press('ArrowDown');
      await page.keyboard.press('Enter');
      await page.locator('h2:focus', { hasText: 'Swann Memorial Fountain' }).waitFor();
      await tabTo('.work');
      await page.locator('.pin.marked').waitFor();
      await tabTo('canvas');
      await page.keyboard.press('-');
      await eventually(() => expect(parameter('at')).toMatch(/,16$/));
      await tabTo('.pin:not([aria-current="true"])');
      const title = await page.locator('.pin:focus').textContent();
      await page.keyboard.press('Enter');
      await page.locator('h2:focus', { hasText: title }).waitFor();
    });

    it('opens the query of a view in GraphiQL, with its variables', async () => {
      await open('?work=sample:art:clothespin');
      await heading('Clothespin');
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
  });

  describe('on a phone', () => {
    beforeAll(async () => {
      const position = {
        geolocation: { latitude: 48.2027, longitude: 16.3724 },
        permissions: ['geolocation'],
      };
      ({ page, problems } = await openPage({ ...PHONE, ...position }, browser));
    });

    it('fills the screen under a sheet that moves, and finds the visitor', async () => {
      await open(`?at=${STOCKHOLM}`);
      await page.locator('.pin').first().waitFor();
      expect(await page.locator('canvas').boundingBox()).toEqual({ x: 0, y: 0, ...PHONE.viewport });
      const sheetTop = async () => (await page.getByRole('main').boundingBox()).y;
      expect(await sheetTop()).toBe(400);
      await page.getByRole('button', { name: 'Raise the panel' }).tap();
      await eventually(async () => expect(await sheetTop()).toBe(64));
      await page.mouse.move(180, 75);
      await page.mouse.down();
      await page.mouse.move(180, 650, { steps: 3 });
      await page.mouse.up();
      await eventually(async () => expect(await sheetTop()).toBe(628));

      await page.getByRole('button', { name: 'Locate me' }).tap();
      await eventually(() => expect(parameter('at')).toMatch(/^48\.202\d+,16\.372/));
    });

    it.each([
      ['?at=nowhere&q=lion', 'light'],
      ['?work=sample:art:clothespin', 'light'],
      [`?walk=${CITY_HALL}`, 'light'],
      [`?walk=${CITY_HALL}&stop=2`, 'dark'],
      ['?kind=statue', 'dark'],
      ['?view=sources', 'dark'],
    ])('fits, and has no serious axe finding, at /%s when %s', async (search, colorScheme) => {
      await page.emulateMedia({ colorScheme });
      await open(search);
      await page.locator('.work, .source').first().waitFor();
      await page.locator('.map-credits').waitFor();
      const overflow =
        '[...document.querySelectorAll("html, header, .scroller")].some((e) => e.scrollWidth > e.clientWidth)';
      expect(await page.evaluate(overflow)).toBe(false);
      expect(await seriousFindings(page)).toEqual([]);
    });
  });
});
