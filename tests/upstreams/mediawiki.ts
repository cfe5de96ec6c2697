import { defaultPages } from './mediawiki-pages.js';
import { startStandIn } from './stand-in.js';

const MAX_TITLES = 50;

/**
 * The parts of MediaWiki's Action API that lists need, with formatversion 2.
 *
 * `pages` maps a title to its wikitext, or to `{ wikitext, html }`; it may be changed while the wiki runs.
 * Without `cirrusSearch`, a search finds nothing and reports no error, as on a plain MediaWiki.
 * `textsPerReply` splits a batch's wikitext over replies, as the limit on a reply's size does.
 */
export async function startMediaWiki({
  pages = defaultPages(),
  cirrusSearch = true,
  textsPerReply = MAX_TITLES,
  port = 0,
} = {}) {
  const wikitextOf = (title) =>
    Object.hasOwn(pages, title) ? (pages[title].wikitext ?? pages[title]) : undefined;
  const targetOf = (title) => /^#REDIRECT \[\[(.*)]]/.exec(wikitextOf(title))?.[1];
  // A call through a redirect counts for the redirect and for its target, but a direct call only for the target.
  const embeds = (title, template) =>
    !title.startsWith('Template:') &&
    [...wikitextOf(title).matchAll(/\{\{([^{}|]+)/g)].some(([, name]) => {
      const called = `Template:${normalize(name)}`;
      return [called, targetOf(called)].includes(`Template:${normalize(template)}`);
    });

  function search(text) {
    if (text.length > 300) throw apiError('cirrussearch-query-too-long', 'Search request is too long.');
    const tests = [...text.matchAll(/(\w+):(?:"([^"]*)"|\/((?:\\.|[^\\/])*)\/)/g)].map(
      ([, keyword, quoted, pattern]) =>
        keyword === 'hastemplate'
          ? (title) => quoted.split('|').some((template) => embeds(title, template))
          : (title) => new RegExp(pattern).test(keyword === 'intitle' ? title : wikitextOf(title)),
    );
    return cirrusSearch ? Object.keys(pages).filter((title) => tests.every((test) => test(title))) : [];
  }

  function generate(params) {
    const [all, limit, token] =
      params.generator === 'search'
        ? [search(params.gsrsearch), params.gsrlimit, 'gsroffset']
        : [
            Object.keys(pages).filter((title) => embeds(title, params.geititle.replace(/^Template:/, ''))),
            params.geilimit,
            'geicontinue',
          ];
    const start = Number(params[token] ?? 0);
    const end = start + (limit === 'max' ? 500 : Number(limit ?? 10));
    return {
      titles: all.slice(start, end),
      here: { [token]: start },
      next: end < all.length && { [token]: end },
    };
  }

  function resolve(params) {
    const asked = params.titles.startsWith('\x1f')
      ? params.titles.slice(1).split('\x1f')
      : params.titles.split('|');
    if (asked.length > MAX_TITLES) throw apiError('toomanyvalues', 'Too many values for "titles".');
    const normalized = [];
    const redirects = new Map();
    const titles = asked.flatMap((from) => {
      if (isInvalid(from)) return [from];
      let title = normalize(from.split('#')[0]);
      if (title !== from) normalized.push({ fromencoded: false, from, to: title });
      for (let to; params.redirects && (to = targetOf(title)); title = to) {
        if (redirects.has(title)) return [];
        redirects.set(title, to);
      }
      return [title];
    });
    return { titles, normalized, redirects: [...redirects].map(([from, to]) => ({ from, to })) };
  }

  function describe(title, withText, withRedirects) {
    if (isInvalid(title)) return { title, invalid: true, invalidreason: 'The title has invalid characters.' };
    const content = wikitextOf(title);
    const ns = title.startsWith('Template:') ? 10 : 0;
    if (content === undefined) return { ns, title, missing: true };
    const pageid = Object.keys(pages).indexOf(title) + 1;
    const redirects = withRedirects ? Object.keys(pages).filter((other) => targetOf(other) === title) : [];
    return {
      pageid,
      ns,
      title,
      ...(redirects.length > 0 && { redirects: redirects.map((title) => ({ ns, title })) }),
      ...(withText && { revisions: [{ slots: { main: { content } } }] }),
    };
  }

  function query(params) {
    if (params.meta === 'siteinfo')
      return {
        batchcomplete: true,
        query: { general: { sitename: 'Wikipedia', generator: 'MediaWiki 1.39' } },
      };
    const { titles, here, next, ...moves } = params.generator ? generate(params) : resolve(params);
    const wantsText = params.prop === 'revisions';
    const start = Number(params.rvcontinue ?? 0);
    const end = start + textsPerReply;
    const described = [...new Set(titles)].map((title, at) =>
      describe(title, wantsText && at >= start && at < end, params.prop === 'redirects'),
    );
    const found = (titles.length > 0 || !params.generator) && { query: { ...moves, pages: described } };
    if (wantsText && end < described.length)
      return { continue: { ...here, rvcontinue: `${end}`, continue: '||' }, ...found };
    return { batchcomplete: true, ...(next && { continue: { ...next, continue: '-||' } }), ...found };
  }

  function parse({ page }) {
    if (wikitextOf(page) === undefined) throw apiError('missingtitle', "The page doesn't exist.");
    return { parse: { title: page, text: pages[page].html ?? '<div class="mw-parser-output"></div>' } };
  }

  const standIn = await startStandIn(
    ({ url, body }) => {
      if (url.pathname !== '/w/api.php') return { status: 404, body: 'Not found' };
      const params = Object.fromEntries([...url.searchParams, ...new URLSearchParams(body)]);
      const headers = { 'content-type': 'application/json; charset=utf-8' };
      try {
        return { headers, body: JSON.stringify(params.action === 'parse' ? parse(params) : query(params)) };
      } catch ({ code = 'internal_api_error', message }) {
        return { headers, body: JSON.stringify({ error: { code, info: message } }) };
      }
    },
    { port },
  );
  return Object.assign(standIn, { apiUrl: `${standIn.url}/w/api.php`, pages });
}

const apiError = (code, info) => Object.assign(new Error(info), { code });
const isInvalid = (title) => /[|<>[\]{}]/.test(title);
const normalize = (title) =>
  title
    .replace(/[\s_]+/g, ' ')
    .trim()
    .replace(/^./u, (first) => first.toUpperCase());
