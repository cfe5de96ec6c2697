import { philartError, philartReply, selfLinks } from '../../upstreams/philart-wire.js';
import { philartWork, philartWorks } from '../../upstreams/philart-works.js';
import { connect, loadFrom } from './harness.js';

const calder = (type, id) => ({ name: 'Alexander Milne Calder', links: selfLinks(type, id) });
const works = [
  ...philartWorks,
  philartWork(1, 'By him', { artists: [calder('artists', 35)] }),
  philartWork(2, 'Of him', { people: [calder('people', 172)], landmark: calder('landmarks', 900) }),
];

describe('details', () => {
  it('orders a tour and adds its map, viewpoint, extensions and links', async () => {
    const { complete } = await loadFrom();
    expect(await complete('tour:14')).toMatchObject({
      ordered: true,
      stops: [
        { artwork: 'philart:art:198', viewpoint: undefined },
        { artwork: 'philart:art:38', viewpoint: undefined },
        { artwork: 'philart:art:389', viewpoint: { latitude: 39.95504, longitude: -75.16685 } },
      ],
      description: { plain: 'A stand-in walk: Parkway and Pennsylvania.' },
      map: { center: { latitude: 39.9665, longitude: -75.179175 }, zoom: 16 },
      links: [{ url: 'https://example.org/more' }],
    });
    expect(await complete('tour:3')).toMatchObject({
      extensions: [{ directions: 'Keep walking.', tour: 'philart:tour:14' }],
      warnings: [],
    });
  });

  it('reads exhibits with and without sections', async () => {
    const { complete } = await loadFrom();
    expect((await complete('exhibit:9')).sections).toEqual([
      { name: 'First part', artworks: ['philart:art:198'] },
      { artworks: ['philart:art:105'] },
    ]);
    expect((await complete('exhibit:2')).sections).toEqual([
      { artworks: ['philart:art:75', 'philart:art:389'] },
    ]);
  });

  it('joins artists, people and landmarks, under "rel" or "ref"', async () => {
    const { complete } = await loadFrom({ works });
    expect((await complete('artist:35')).asPerson).toBe('philart:person:172');
    expect(await complete('person:172')).toMatchObject({
      asArtist: 'philart:artist:35',
      landmarks: ['philart:landmark:900'],
    });
    expect((await complete('landmark:900')).namedFor).toBe('philart:person:172');
  });

  it('changes exactly the fields that it names, and calls only when it names some', async () => {
    const { source, standIn, load } = await connect({ works });
    const { get, complete } = await load();
    const withDetails = [
      'artist:35',
      'person:172',
      'landmark:900',
      'tour:3',
      'exhibit:9',
      'category:content/1',
    ];
    standIn.calls.length = 0;
    for (const id of [...withDetails, 'art:75', 'category:size/big', 'category:architecture/5']) {
      const [before, after] = [get(id), await complete(id)];
      const changed = Object.keys(after).filter(
        (key) => JSON.stringify(before[key]) !== JSON.stringify(after[key]),
      );
      expect(changed.sort()).toEqual(source.datasets[0].details.fields(before).toSorted());
    }
    expect(standIn.calls).toHaveLength(withDetails.length);
  });

  it.each([
    ['artists', 'artist:900'],
    ['people', 'person:900'],
    ['landmarks', 'landmark:900'],
    ['content', 'category:content/900'],
    ['tours', 'tour:900'],
    ['exhibits', 'exhibit:900'],
  ])('takes "no art attached" in %s as a success', async (type, id) => {
    const { get, complete } = await loadFrom({ withoutArt: [{ type, id: 900, name: 'New' }] });
    expect(await complete(id)).toBe(get(id));
  });

  it('notes a record that is gone, and throws for a failure or a changed shape', async () => {
    const replies = {
      'artists/175': philartError(2),
      'exhibits/5': philartError(15),
      'people/34': philartError(3),
      'tours/3': philartReply('tour', '', { stops: [] }),
      'exhibits/9': philartReply('exhibit', '', { sections: [{ works: [] }] }),
    };
    const { get, complete } = await loadFrom({ replies });
    expect((await complete('artist:175')).warnings).toEqual(['philart no longer has this.']);
    expect(await complete('exhibit:5')).toBe(get('exhibit:5'));
    await expect(complete('person:34')).rejects.toThrow('error 3');
    await expect(complete('tour:3')).rejects.toThrow('changed its format');
    await expect(complete('exhibit:9')).rejects.toThrow('changed its format');
  });

  it('keeps a tour whose map is malformed, and leaves the given record untouched', async () => {
    const body = { map: { latitude: '39.95', longitude: '-75.16', zoom: 'near' }, art: [philartWorks[0]] };
    const { get, complete } = await loadFrom({ replies: { 'tours/3': philartReply('tour', '', body) } });
    const warnings = [expect.stringContaining('map.zoom')];
    expect(await complete('tour:3')).toMatchObject({ ordered: true, map: undefined, warnings });
    expect(get('tour:3')).toMatchObject({ ordered: false, warnings: [], attributes: [] });
  });
});
