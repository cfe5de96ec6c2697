// What the server wrote into map.html. Each is empty if it is not set.
const {
  style = '',
  darkStyle = '',
  tiles = '',
  attribution = '',
  area = '',
} = document.getElementById('app')?.dataset ?? {};

export const settings = { style, darkStyle, tiles, attribution, area };
