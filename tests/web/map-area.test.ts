import { asksFor, holdCalls, OLD_TOWN, startWorld, wikidataWorks } from '../areas/harness.js';
import { openPage } from '../support/browser.js';
import { describeWithProgram } from '../support/programs.js';
import { closeAll } from '../support/stand-ins.js';

afterEach(closeAll);

describeWithProgram('chromium')('the map, with an area', () => {
  it('opens inside it, and shows works as they arrive', async () => {
    const world = await startWorld({ wikidata: wikidataWorks(120) });
    const areas = [{ ...OLD_TOWN, bbox: { south: 59.17, west: 17.7, north: 59.47, east: 18.5 } }];
    const plinth = await world.open({ areas, map: { tiles: false } });
    const held = holdCalls(world.wikidata, asksFor('Q1000110'));
    plinth.gateway.keepFresh();
    await held.reached();
    const calls = world.callCount();

    const { page, problems } = await openPage({ viewport: { width: 1280, height: 780 } });
    const tiles = new Set();
    page.on('response', (response) => response.url().includes('/tiles/') && tiles.add(response.url()));
    await page.goto(plinth.url);
    await page.getByText('100 works in view').waitFor();
    await page.getByText('Wikidata is loading.').waitFor();
    expect(page.url()).toMatch(/at=59\.32\d*(,|%2C)18\.1/);
    expect(world.callCount()).toBe(calls);

    const redrawn = page.waitForRequest((request) => tiles.has(request.url()));
    held.release();
    await page.getByText('120 works in view').waitFor();
    await redrawn;
    expect(problems).toEqual([]);
  });
});
