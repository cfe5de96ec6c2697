import { closeAll } from '../../support/stand-ins.js';
import { startSource, statues } from './harness.js';

afterEach(closeAll);

const titlesOf = ({ records }) => records.filter(({ kind }) => kind === 'art').map(({ title }) => title);
const redirect = (template) => `#REDIRECT [[Template:${template}]]`;
const pages = () => ({
  'Template:Statue/row': 'row',
  'Template:Statue': redirect('Statue/row'),
  'Template:Figure': redirect('Statue/row'),
  'Template:Statue/head': 'header',
  'Template:Head': redirect('Statue/head'),
  A: '{{Head|by=Ann Lee}}{{Statue|id=1|name=Lion}}',
  B: '{{Statue/head|by=Bo Ek}}{{Statue/row|id=2|name=Bear}}{{figure|id=3|name=Fox}}',
});

describe.each([
  ['a redirect', { template: 'Statue', headerTemplate: 'Head' }],
  ['the target', { template: 'Statue/row', headerTemplate: 'Statue/head' }],
])('a definition that names %s', (_name, param) => {
  it('finds the pages, rows and headers under every name', async () => {
    const { load } = await startSource({ pages: pages(), definitions: { S: statues(param) } });
    const fetched = await load('S');
    expect(titlesOf(fetched)).toEqual(['Lion', 'Bear', 'Fox']);
    expect(fetched.records.flatMap(({ name }) => name ?? [])).toEqual(['Ann Lee', 'Bo Ek']);
    expect(fetched.skipped).toEqual([]);
  });
});

describe.each([true, false])('a search by id (CirrusSearch: %s)', (cirrusSearch) => {
  const own = 'Denkmalliste Österreich Tabellenzeile';
  it.each([
    ['to', { [`Template:${own}`]: 'row', 'Template:Zeile': redirect(own) }],
    ['from', { [`Template:${own}`]: redirect('Zeile'), 'Template:Zeile': 'row' }],
  ])("follows a redirect %s the list's template", async (_direction, templates) => {
    const { service } = await startSource({
      pages: { ...templates, Liste: '{{Zeile\n|ObjektID=7\n|WD-Item=Q7\n}}' },
      cirrusSearch,
    });
    expect(await service.lookup('AT-BDA', ['objid-7'])).toMatchObject([{ key: 'Q7' }]);
  });
});

it('sees a renamed template at the next load', async () => {
  const { wiki, load } = await startSource({
    pages: { A: '{{Statue|id=1|name=Lion}}' },
    definitions: { S: statues() },
  });
  await load('S');
  Object.assign(wiki.pages, pages());
  expect(titlesOf(await load('S'))).toEqual(['Lion', 'Bear', 'Fox']);
});

it("reads London's pages, Westminster too, under both names of the templates", async () => {
  const { load } = await startSource({
    lists: ['GB-London'],
    pages: {
      'List of public art in Soho': '{{Public art header}}{{Public art row|subject=Lion}}',
      'List of public art in Victoria, London':
        '{{Public art/header|owner=Crown}}{{Public art/row|subject=Bear}}',
      'List of public art in Westminster': '{{Public art/row|subject=Fox}}',
    },
  });
  expect((await load('GB-London')).records).toMatchObject([
    { title: 'Lion' },
    { title: 'Bear', owner: 'Crown' },
    { title: 'Fox' },
  ]);
});
