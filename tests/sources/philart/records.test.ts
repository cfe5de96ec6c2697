import fc from 'fast-check';
import { recordSchema } from '../../../src/model/records.js';
import { referenceTo } from '../../../src/sources/philart/references.js';
import { readWork } from '../../../src/sources/philart/work.js';
import { philartReply, selfLinks } from '../../upstreams/philart-wire.js';
import { philartWork, philartWorks } from '../../upstreams/philart-works.js';
import { attributesOf, loadFrom } from './harness.js';

describe('works', () => {
  it('maps every part of a work', async () => {
    const clothespin = (await loadFrom()).get('art:75');
    expect(clothespin).toMatchObject({
      title: 'Clothespin',
      credits: [{ artist: 'philart:artist:175' }],
      date: { text: '1976', from: 1976, to: 1976, approximate: false },
      location: {
        point: { latitude: 39.9524, longitude: -75.1657 },
        address: 'Market Street at 15th Street',
        municipality: 'Philadelphia',
        region: 'Pennsylvania',
        country: 'US',
      },
      status: 'STANDING',
      description: { plain: 'Weathering steel, often compared to The Kiss.' },
      landmark: 'philart:landmark:323',
      categories: ['content/24', 'content/1', 'content/52', 'size/big', 'architecture/5'].map(
        (key) => `philart:category:${key}`,
      ),
      related: [{ relation: 'Referenced by', artwork: 'philart:art:1117' }],
      links: [{ url: 'https://en.wikipedia.org/wiki/Clothespin_(Oldenburg)', label: 'On Wikipedia' }],
      images: [
        {
          url: 'https://www.philart.net/images/large/clothes.jpg',
          thumbnailUrl: 'https://www.philart.net/images/small/clothes.gif',
          credit: expect.stringContaining('philart.net'),
          license: { commercialUse: false },
        },
      ],
      warnings: [],
    });
    expect(attributesOf(clothespin)).toEqual({
      content: 'clothespin, abstract couple',
      architecture: 'Subway stairs',
      'landmark.prefix': 'In front of',
      related: 'Referenced by Under the Clothespin',
    });
  });

  it('keeps modifiers, comments on people and list titles', async () => {
    const { get } = await loadFrom();
    expect(get('art:198').date).toMatchObject({ text: '1890 (installed 1948)', from: 1890, to: 1890 });
    expect(get('art:198').inscription.plain).toMatch(/^JEANNE\sD'ARC$/);
    expect(attributesOf(get('art:198'))).toEqual({
      yearmodifier: 'installed 1948',
      peopleprefix: 'Statue of',
    });
    expect(attributesOf(get('art:38'))).toEqual({ 'people.comment': 'Benjamin Franklin: seated' });
    expect([get('art:448').sortTitle, get('art:75').sortTitle]).toEqual(['Wrestlers, The', undefined]);
  });

  it('counts only the Missing exhibit as removed', async () => {
    const removed = (await loadFrom()).all('art').filter(({ status }) => status === 'REMOVED');
    expect(removed.map(({ id }) => id)).toEqual(['philart:art:34']);
  });

  it('repairs works sent as invalid JSON, and warns on those alone', async () => {
    const { get, all } = await loadFrom();
    expect(get('art:1117').links).toEqual([{ url: 'https://example.org/under', label: 'A page about it' }]);
    expect(get('art:105').links[0].label).toBe('Also called "Doughboy", or "The Soldier"');
    const warned = all('art').filter(({ warnings }) =>
      warnings.some((text) => text.includes('invalid JSON')),
    );
    expect(warned.map(({ id }) => id)).toEqual(['philart:art:105', 'philart:art:1117']);
  });

  it.each([
    ['Camden', '39.944', '-75.120'],
    ['Bala Cynwyd', '40.007', '-75.234'],
    ['Trenton', '40.220', '-74.760'],
  ])('does not place a work in %s in Philadelphia', async (town, latitude, longitude) => {
    const { get } = await loadFrom({ works: [philartWork(1, town, { location: { latitude, longitude } })] });
    expect(get('art:1').location).toEqual({ point: expect.anything(), country: 'US' });
  });

  it('loses only the malformed part, and keeps it and unknown members as attributes', async () => {
    const artists = [{ name: 'No link' }, { name: 'Linked', links: selfLinks('artists', 2) }];
    const work = philartWork(1, 'Odd', { artists, years: 'soon', pictures: [{}], material: 'tin' });
    const record = (await loadFrom({ works: [work] })).get('art:1');
    expect(record.credits).toEqual([{ artist: 'philart:artist:2' }]);
    expect(record.warnings).toHaveLength(3);
    expect(attributesOf(record)).toEqual({
      artists: '{"name":"No link"}',
      years: 'soon',
      pictures: '{}',
      material: 'tin',
    });
  });

  it('yields a valid record whatever an optional member holds', () => {
    const names = [...new Set(philartWorks.flatMap(Object.keys))].filter((name) => name !== 'title');
    const page = { repaired: new Set(), retrievedAt: 0 };
    fc.assert(
      fc.property(fc.constantFrom(...names), fc.jsonValue(), (name, value) => {
        const { record } = readWork(referenceTo('art', '75'), { ...philartWorks[0], [name]: value }, page);
        expect(recordSchema.parse(record).title).toBe('Clothespin');
      }),
      { numRuns: 400 },
    );
  });
});

describe('what works refer to', () => {
  it("moves a role from the artist's name to the credit", async () => {
    const { get } = await loadFrom();
    expect(get('artist:9001').name).toBe('Sydney Jelinek');
    expect(attributesOf(get('artist:9001'))).toEqual({ name: 'Sydney Jelinek (Architect)' });
    expect(get('art:34').credits[0].role).toMatch(/^architect$/i);
  });

  it('gives tours and exhibits their members, and artists and landmarks their links', async () => {
    const { get } = await loadFrom();
    const stops = [{ artwork: 'philart:art:75' }, { artwork: 'philart:art:1117' }];
    expect(get('tour:3')).toMatchObject({ name: 'City Hall', ordered: false, stops });
    expect(get('exhibit:9').sections).toEqual([{ artworks: ['philart:art:105', 'philart:art:198'] }]);
    expect(get('artist:175').links[0].url).toBe('https://en.wikipedia.org/wiki/Claes_Oldenburg');
    expect(get('landmark:323').links).toHaveLength(1);
  });

  it("names categories from the listnav, not from a work's wording", async () => {
    const list = [{ name: 'Household Objects', links: selfLinks('content', 24) }];
    const { get } = await loadFrom({ replies: { content: philartReply('listnav', 'Content', { list }) } });
    expect(get('category:content/24')).toMatchObject({ name: 'Household Objects', categoryKind: 'CONTENT' });
    expect(get('category:content/1')).toMatchObject({ name: 'abstract', warnings: [expect.any(String)] });
    expect(get('category:size/big')).toMatchObject({ name: 'Big', categoryKind: 'SIZE' });
  });
});
