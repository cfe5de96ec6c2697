import fc from 'fast-check';
import { z } from 'zod';
import { wikimediaBudget } from '../../../src/sources/wikimedia/budget.js';
import { MediaWiki } from '../../../src/sources/wikimedia/mediawiki.js';
import { sourceEnvironment } from '../../support/source-environment.js';
import { closeAll, closeLater } from '../../support/stand-ins.js';
import { startMediaWiki } from '../../upstreams/mediawiki.js';

const TEXT = { prop: 'revisions', rvprop: 'content', rvslots: 'main' };
const json = (value, headers = {}) => ({ headers, body: JSON.stringify(value) });
const numbered = (count, title = 'Page') =>
  Object.fromEntries(Array.from({ length: count }, (_, n) => [`${title} ${n}`, `{{Row|${n}}}`]));
const textOf = (page) => page.revisions.map(({ slots }) => slots.main.content).join('+');

async function start(options) {
  const wiki = closeLater(await startMediaWiki({ pages: {}, ...options }));
  const environment = closeLater(sourceEnvironment());
  return { wiki, environment, api: new MediaWiki(wiki.apiUrl, environment) };
}

afterEach(closeAll);

describe('the budget', () => {
  it('is the slow one, and says so, until a contact is set', () => {
    const announce = jest.fn();
    expect(wikimediaBudget({ contact: 'art@example.org', announce })).toMatchObject({ perMinute: 180 });
    expect(announce).not.toHaveBeenCalled();
    expect(wikimediaBudget({ contact: undefined, announce })).toEqual({
      sharedAs: 'wikimedia',
      concurrency: 3,
      perMinute: 10,
      burst: 10,
      window: { name: 'wikimedia', calls: 10 },
    });
    expect(announce).toHaveBeenCalledWith(expect.stringContaining('PLINTH_CONTACT'));
  });
});

describe('a call', () => {
  const siteinfo = { action: 'query', meta: 'siteinfo' };

  it('throws an error that came under HTTP 200, without repeating the call', async () => {
    const { wiki, api } = await start();
    await expect(api.call({ action: 'parse', page: 'Nope' }, z.unknown())).rejects.toMatchObject({
      code: 'missingtitle',
    });
    expect(wiki.calls).toHaveLength(1);
  });

  it('sends maxlag only in the background, and repeats a call that it put off', async () => {
    const { wiki, api } = await start();
    wiki.intercept = () =>
      wiki.calls.length === 1
        ? json({ error: { code: 'maxlag', info: 'Waiting for 10.0.0.1' } }, { 'retry-after': '0.01' })
        : undefined;
    await api.call(siteinfo, z.unknown(), { background: true });
    await api.call(siteinfo, z.unknown());
    expect(wiki.calls.map((call) => call.includes('maxlag=5'))).toEqual([true, true, false]);
  });

  it('logs each warning once', async () => {
    const { wiki, api, environment } = await start();
    wiki.intercept = () => json({ batchcomplete: true, warnings: { main: { warnings: 'One.\nTwo.' } } });
    await api.query(siteinfo);
    await api.query(siteinfo);
    expect(environment.log.lines).toEqual([
      expect.stringMatching(/main: One\.$/),
      expect.stringMatching(/main: Two\.$/),
    ]);
  });

  it.each([
    [{ status: 429, body: '{"batchcomplete":true}' }, 'HTTP 429'],
    [{ body: '<html>' }, 'not JSON'],
    [{ body: '{}' }, 'unexpected shape'],
  ])('never takes %j for an empty result', async (reply, message) => {
    const { wiki, api } = await start();
    wiki.intercept = () => reply;
    await expect(api.query(siteinfo)).rejects.toThrow(message);
  });
});

describe('a query', () => {
  const embedding = { generator: 'embeddedin', geititle: 'Template:Row', ...TEXT };

  it('gives each page once and whole, however the replies split them', async () => {
    const sizes = [
      fc.integer({ min: 0, max: 8 }),
      fc.integer({ min: 1, max: 9 }),
      fc.integer({ min: 1, max: 9 }),
    ];
    await fc.assert(
      fc.asyncProperty(...sizes, async (count, geilimit, textsPerReply) => {
        const pages = numbered(count);
        const { api } = await start({ pages, textsPerReply });
        const result = await api.query({ ...embedding, geilimit });
        expect(result.pages.map((page) => [page.title, textOf(page)])).toEqual(Object.entries(pages));
      }),
      { numRuns: 25 },
    );
  });

  it("joins a page's lists across replies", async () => {
    const { wiki, api } = await start();
    const part = (n) => ({ pages: [{ title: 'A', links: [n] }] });
    wiki.intercept = ({ url }) =>
      json(
        url.searchParams.has('plcontinue')
          ? { batchcomplete: true, query: part(2) }
          : { continue: { plcontinue: 'x' }, query: part(1) },
      );
    expect(await api.query({})).toMatchObject({ pages: [{ links: [1, 2] }] });
  });

  it('stops at maxPages only when the batch is complete', async () => {
    const { api } = await start({ pages: numbered(9), textsPerReply: 1 });
    const { pages } = await api.query({ ...embedding, geilimit: 3 }, { maxPages: 2 });
    expect(pages.map(textOf)).toEqual(['{{Row|0}}', '{{Row|1}}', '{{Row|2}}']);
  });

  it('gives up on a token that repeats', async () => {
    const { wiki, api } = await start();
    wiki.intercept = () => json({ continue: { plcontinue: 'same' } });
    await expect(api.query({})).rejects.toThrow('had not ended after 2 calls');
  });

  it('gives up on tokens that never end', async () => {
    let calls = 0;
    const http = {
      send: async ({ read }) => read({ status: 200, text: `{"continue":{"offset":${++calls}}}` }),
    };
    const api = new MediaWiki('http://127.0.0.1/w/api.php', { ...closeLater(sourceEnvironment()), http });
    await expect(api.query({})).rejects.toThrow('had not ended after 200 calls');
  });
});

describe('a look-up by title', () => {
  it('follows normalization and redirects, and tells what is missing or invalid', async () => {
    const { wiki, api } = await start({
      pages: {
        'The end': 'text',
        Start: '#REDIRECT [[Middle]]',
        Middle: '#REDIRECT [[The end]]',
        Ping: '#REDIRECT [[Pong]]',
        Pong: '#REDIRECT [[Ping]]',
      },
    });
    const found = { status: 'found', page: { title: 'The end' } };
    const invalid = { status: 'invalid' };
    const titles = ['the_end', 'start', 'Ping', 'nope', 'Start|The end', '', 'Start\x1fPing'];
    expect(await api.pages(TEXT).loadMany(titles)).toMatchObject([
      found,
      found,
      { ...invalid, reason: expect.stringContaining('loop') },
      { status: 'missing', title: 'Nope' },
      invalid,
      invalid,
      invalid,
    ]);
    expect(wiki.calls).toHaveLength(1);
  });

  it('asks for 50 titles a call, posts long requests, and remembers nothing', async () => {
    const pages = numbered(101, 'A title that is long enough to overfill a URL');
    const { wiki, api } = await start({ pages });
    const methods = [];
    wiki.intercept = ({ method }) => void methods.push(method);
    const loader = api.pages(TEXT);
    const found = await loader.loadMany(Object.keys(pages));
    expect(found.map(({ page }) => textOf(page))).toEqual(Object.values(pages));
    await loader.load(Object.keys(pages)[0]);
    expect(methods.sort()).toEqual(['GET', 'GET', 'POST', 'POST']);
  });
});
