import { closeLater } from '../support/stand-ins.js';
import { startStandIn } from '../upstreams/stand-in.js';
import { installation } from './harness.js';

export const SURVEY = '{ artworks(first: 1) { totalCount facet(by: FORM) { value count } } }';

/** What SURVEY gives for a whole edition. */
export const surveyOf = (count, form) => ({
  data: { artworks: { totalCount: count, facet: [{ value: form, count }] } },
});

/** An installation whose one source is a file on loopback. `offer` sets its rows, all of one form; with none it is down. */
export async function townInstallation(settings = {}) {
  let reply = { status: 404, body: '' };
  const upstream = closeLater(await startStandIn(() => reply));
  function offer(count?, form?) {
    const rows = Array.from({ length: count }, (_, id) => `${id},Work ${id},${form},59.3,${18 + id / 1e5}`);
    reply = count ? { body: ['id,title,form,lat,lon', ...rows].join('\n') } : { status: 404, body: '' };
  }
  const plinth = installation({
    sources: { files: [{ id: 'town', url: `${upstream.url}/art.csv`, ...settings }] },
    deadline: '50s',
    rateLimit: false,
    cache: 'cache',
  });
  const survey = async (options?) => JSON.parse((await plinth.run(['query', SURVEY], options)).stdout);
  return { ...plinth, cache: plinth.path('cache'), upstream, offer, survey };
}
