import { philart } from '../../../src/sources/philart/index.js';
import { testClock } from '../../support/clock.js';
import { sourceEnvironment } from '../../support/source-environment.js';
import { philartWorks } from '../../upstreams/philart-works.js';
import { startPhilart } from '../../upstreams/philart.js';

const opened = [];
afterEach(() => Promise.all(opened.splice(0).map((resource) => resource.close())));

/** The source over a stand-in. `replies` maps a path, such as "art/34", to a reply that replaces the usual one. */
export async function connect({ replies = {}, suffix = '', ...options } = {}) {
  const standIn = await startPhilart({ works: philartWorks, ...options });
  const clock = testClock();
  standIn.intercept = ({ url }) => {
    // Each call takes the time that the source's rate limit would make the next one wait.
    clock.advance(200);
    return replies[url.pathname.replace(/^\/api\/|\.json$/g, '')];
  };
  const environment = sourceEnvironment({ clock, timeoutMs: 600_000 });
  opened.push(standIn, environment);
  const source = philart.create({ url: standIn.url + suffix }, environment);

  async function load(onProgress = () => {}) {
    const fetched = await source.datasets[0].load(onProgress);
    const get = (id) => fetched.records.find((record) => record.id === `philart:${id}`);
    const all = (kind) => fetched.records.filter((record) => record.kind === kind);
    return { ...fetched, get, all, complete: (id) => source.datasets[0].details.load(get(id)) };
  }
  return { standIn, source, load };
}

export const loadFrom = async (options?) => (await connect(options)).load();

export const attributesOf = (record) =>
  Object.fromEntries(record.attributes.map(({ name, value }) => [name, value]));
