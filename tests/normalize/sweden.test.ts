import { countyName, countyOfMunicipality, municipalityName } from '../../src/normalize/sweden.js';

it.each([
  ['0180', 'Stockholm', 'Stockholm'],
  ['305', 'Håbo', 'Uppsala'],
  ['1256', 'Östra Göinge', 'Skåne'],
  ['2584', 'Kiruna', 'Norrbotten'],
  ['0', undefined, undefined],
  ['0199', undefined, undefined],
  ['18e1', undefined, undefined],
])('names municipality %j and its county', (code, municipality, county) => {
  expect([municipalityName(code), countyOfMunicipality(code)]).toEqual([municipality, county]);
});

it.each([
  ['AB', 'Stockholm'],
  ['se-o', 'Västra Götaland'],
  ['09', 'Gotland'],
  ['00', undefined],
  ['', undefined],
])('names county %j', (code, name) => {
  expect(countyName(code)).toBe(name);
});
