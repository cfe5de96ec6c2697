import { selfLinks } from './philart-wire.js';

// Titles, names, years and points are philart's; the prose is ours. Works are in the wire format.

const named = (type, id, name, more = {}) => ({ name, ...more, links: selfLinks(type, id) });
const worded = (type, id, description, separator?) => ({
  description,
  separator,
  links: selfLinks(type, id),
});
const years = (...all) => all.map((year) => ({ year, links: selfLinks('years', year) }));
const at = (latitude, longitude, description?) => ({ latitude, longitude, description });
const wikipedia = (page) => [{ url: `https://en.wikipedia.org/wiki/${page}`, label: 'On <i>Wikipedia</i>' }];

const picture = (name) => ({
  small: { url: `https://www.philart.net/images/small/${name}.gif`, mimetype: 'image/gif' },
  large: { url: `https://www.philart.net/images/large/${name}.jpg`, mimetype: 'image/jpeg' },
});

/** A work with only what philart requires, and whatever `more` adds or replaces. */
export function philartWork(id, title, more = {}) {
  return {
    links: selfLinks('art', id),
    title: { display: title, list: title },
    location: at('39.952400', '-75.163600'),
    ...more,
  };
}

const cityHallTour = named('tours', 3, 'City Hall');
const parkwayTour = named('tours', 14, 'Parkway and Pennsylvania');
const favorites = named('exhibits', 2, 'Favorites');
const war = named('exhibits', 9, 'War');
const centreSquare = (prefix?) =>
  named('landmarks', 323, 'Centre Square', { prefix, externallinks: wikipedia('Centre_Square_(building)') });
const franklin = (more?) => named('people', 34, 'Benjamin Franklin', more);

export const philartWorks = [
  philartWork(75, 'Clothespin', {
    artists: [named('artists', 175, 'Claes Oldenburg', { externallinks: wikipedia('Claes_Oldenburg') })],
    years: years('1976'),
    location: at('39.952400', '-75.16570', 'Market Street at 15th Street'),
    comments: 'Weathering steel, often compared to <I>The Kiss</I>.',
    related: [{ title: 'Under the Clothespin', prefix: 'Referenced by', links: selfLinks('art', 1117) }],
    architecture: worded('architecture', 5, 'Subway stairs'),
    landmark: centreSquare('In front of'),
    externallinks: wikipedia('Clothespin_(Oldenburg)'),
    sizes: [{ size: 'big', links: selfLinks('sizes', 'big') }],
    content: [
      worded('content', 24, 'clothespin', ','),
      worded('content', 1, 'abstract'),
      worded('content', 52, 'couple', ','),
    ],
    pictures: [picture('clothes')],
    tours: [cityHallTour],
    exhibits: [favorites],
  }),
  // Invalid JSON on the wire: a raw line break.
  philartWork(1117, 'Under the Clothespin', {
    artists: [named('artists', 375, 'Emilie Ledieu'), named('artists', 528, 'Miriam Singer')],
    years: years('2012'),
    location: at('39.952250', '-75.16570', 'Below Market Street at 15th Street'),
    landmark: centreSquare(),
    externallinks: [{ url: '\r\nhttps://example.org/under', label: 'A page\r\nabout it' }],
    tours: [cityHallTour],
  }),
  philartWork(389, 'Three Way Piece Number 1: Points', {
    artists: [named('artists', 168, 'Henry Moore')],
    years: years('1964'),
    location: at('39.955540', '-75.166850', 'On the Parkway near 16th Street'),
    content: [worded('content', 1, 'rounded form')],
    tours: [parkwayTour],
    exhibits: [favorites],
  }),
  philartWork(198, 'Joan of Arc', {
    artists: [named('artists', 83, 'Emmanuel Fremiet')],
    years: years('1890'),
    yearmodifier: 'installed 1948',
    location: at('39.966500', '-75.179175', 'Kelly Drive at 25th Street'),
    inscription: "<br />JEANNE&nbsp;D'ARC",
    peopleprefix: 'Statue of',
    people: [named('people', 54, 'Joan of Arc')],
    tours: [parkwayTour],
    exhibits: [war],
  }),
  // Invalid JSON on the wire: unescaped quotes.
  philartWork(105, 'Over the Top', {
    artists: [named('artists', 245, 'John Paulding')],
    years: years('1920'),
    location: at('39.960835', '-75.141250', 'Spring Garden Street at 2nd Street'),
    externallinks: [
      { url: 'https://example.org/doughboy', label: 'Also called "Doughboy", or "The Soldier"' },
    ],
    exhibits: [war],
  }),
  philartWork(38, 'Benjamin Franklin National Memorial', {
    artists: [named('artists', 80, 'James Earle Fraser')],
    years: years('1938'),
    location: at('39.958200', '-75.173000', 'Inside the museum on 20th Street'),
    landmark: named('landmarks', 58, 'Franklin Institute'),
    people: [franklin({ comment: 'seated' })],
    tours: [parkwayTour],
  }),
  philartWork(448, 'The Wrestlers', {
    title: { display: 'The Wrestlers', list: 'Wrestlers, The' },
    years: years('1885'),
    yearmodifier: 'after a Greek original of about 300 BC',
    location: at('39.984250', '-75.209950', 'West Fairmount Park'),
  }),
  // No point, so geo lacks it.
  philartWork(34, 'Benjamin Franklin Medallion', {
    artists: [named('artists', 9001, 'Sydney Jelinek (Architect)')],
    years: years('1959'),
    location: at('', ''),
    comments: 'Lost when its hotel was pulled down in 2008.',
    people: [franklin()],
    exhibits: [named('exhibits', 5, 'Missing')],
  }),
];
