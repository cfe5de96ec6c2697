import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { stringify } from 'yaml';
import { gatewayOptions } from '../../src/cli/gateway-options.js';
import { loadSettings } from '../../src/config/load-settings.js';
import { createGateway } from '../../src/index.js';
import { recordingLog } from '../support/source-environment.js';
import { closeAll, closeLater, temporaryFolder } from '../support/stand-ins.js';
import { OLD_TOWN, osmWorks, startWorld } from './harness.js';

afterEach(closeAll);

function configWith(values) {
  const config = join(temporaryFolder(), 'settings.yaml');
  writeFileSync(config, stringify(values));
  return config;
}
const load = (values, flags = {}) => loadSettings({ config: configWith(values), ...flags }, {});
const withBox = (sides) => [{ ...OLD_TOWN, bbox: { ...OLD_TOWN.bbox, ...sides } }];

describe('the setting areas', () => {
  it('takes towns, countries, the world and boxes, each once', () => {
    const { areas } = load({ areas: ['Vienna', 'wien', 'AT', 'Austria', 'World', OLD_TOWN] });
    expect(areas.map(({ type, name }) => `${type} ${name}`)).toEqual([
      'town Vienna',
      'country Austria',
      'world world',
      'box Old Town',
    ]);
  });

  it('keeps two towns of one name apart', () => {
    const { areas } = load({ areas: ['Paris', 'Paris, Texas'] });
    expect(areas.map(({ name }) => name)).toEqual(['Paris', 'Paris, Texas, US']);
  });

  it.each([
    [['Viena del Nord'], /areas\.0: no town or country is called "Viena del Nord"/],
    [['Stokholmm'], /did you mean "Stockholm, SE"/],
    ['Vienna', /areas: expected a list/],
    [[' '], /areas\.0: expected the name of a town/],
    [[1010], /areas\.0: expected the name of a town/],
    [[{ bbox: OLD_TOWN.bbox }], /areas\.0\.name: expected a name/],
    [[{ name: 'A', bbox: [1, 2, 3, 4] }], /areas\.0\.bbox: expected the keys south/],
    [withBox({ north: 91 }), /areas\.0\.bbox\.north: expected degrees from -90 to 90/],
    [withBox({ north: 59 }), /south to be less than north/],
    [withBox({ west: 18.3 }), /west to be less than east/],
    [[OLD_TOWN, ...withBox({ north: 60 })], /areas\.1: an earlier area is called "Old Town"/],
  ])('refuses %j', (areas, message) => expect(() => load({ areas })).toThrow(message));

  it('logs which town an ambiguous name was taken for, and that nothing loads it', async () => {
    const { log } = await (await startWorld({})).open({ areas: ['Cambridge, US'] });
    expect(log.lines).toEqual([
      expect.stringMatching(/"Cambridge, US" fits \d+ towns, so the largest .*Cambridge, Massachusetts, US/),
      expect.stringContaining('No source that is on loads the area'),
    ]);
  });

  it('is an option of createGateway', async () => {
    const world = await startWorld({ osm: osmWorks(3) });
    const gateway = closeLater(await createGateway({ areas: [OLD_TOWN], sources: world.sources() }));
    expect((await gateway.execute('{ artworks { totalCount } }')).data).toEqual({
      artworks: { totalCount: 3 },
    });
  });
});

describe('--area', () => {
  it("replaces the file's areas, and is named in an error", () => {
    expect(load({ areas: ['Graz'] }, { area: ['Linz'] }).areas).toMatchObject([{ name: 'Linz' }]);
    expect(() => load({}, { area: ['Xqzzyx'] })).toThrow(/^--area: no town/);
  });

  it('keeps its sources on beside --file', () => {
    const { sources } = load({}, { area: ['Linz'], file: ['art.csv'] });
    expect(sources.map(({ id }) => id)).toEqual(['art', 'wikidata', 'soch', 'osm']);
  });

  it('switches the sample off, which would hide a failed load', () => {
    const options = (flags) => gatewayOptions({ config: configWith({}), ...flags }, recordingLog());
    expect([options({}).allowSample, options({ area: ['Linz'] }).allowSample]).toEqual([true, false]);
    expect(() => options({ area: ['Linz'], demo: true })).toThrow('cannot be combined');
  });
});

it('takes `live` only as true or false, and only for a source that is asked on demand', () => {
  expect(() => load({ sources: { osm: { live: 'no' } } })).toThrow(
    'sources.osm.live: expected true or false',
  );
  expect(() => load({ sources: { philart: { live: false } } })).toThrow('unknown key "live"');
});
