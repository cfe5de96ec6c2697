// Derives the file that src/normalize/projections/epsg-table.ts reads, and describes, from the EPSG dataset.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import proj4 from 'proj4';

const INDEX = 'node_modules/epsg-index/all.json';
const HORIZONTAL = ['CRS-PROJCRS', 'CRS-GEOGCRS', 'CRS-GEOG3DCRS', 'CRS-COMPOUNDCRS'];
const UNUSED = / \+(?:no_defs|type=crs|wktext|units=m|v(?:units|to_meter)=\S+)(?= |$)/g;
/** proj4's results for these projections are kilometres from PROJ's, although they survive a round trip. */
const MISPLACED = /\+proj=(?:eqc|gnom|mill|ortho) /;
const SHIFT = / \+towgs84=(\S+)/;

/** By code: definitions that are better than the index's. */
const DEFINITIONS = {
  // RT90 2.5 gon V, by Lantmäteriet's direct projection, which needs no datum shift.
  3021: '+proj=tmerc +ellps=GRS80 +lon_0=15.806284529444 +k=1.00000561024 +x_0=1500064.274 +y_0=-667.711',
};
/** By the start of a grid file's name: a Helmert shift that stands in for it, to within a few metres. */
const SHIFTS_FOR_GRID_FILES = {
  OSTN15: '446.448,-125.157,542.06,0.15,0.247,0.842,-20.489',
  // Germany's DHDN.
  BETA20: '598.1,73.7,418.2,0.202,0.045,-2.455,6.7',
};

/**
 * By geographic code: datums whose published shifts differ by 75 m or more from place to place, or that have none
 * although they use GRS80. They are MGI 1901, Indian 1975, Nuku Hiva, FD54, Kertau (RSO) and Israel's IG05/12.
 */
const UNSURE_DATUMS = ['3906', '4240', '4630', '4741', '4751', '6990'];
/** Esri systems that the index places 40 m or more from where PROJ does. */
const UNSURE_SYSTEMS = ['65062', '102116', '102143', '102400', '102453', '102455', '102456', '104050'];
/** MGI (Ferro) is Austria's MGI with another prime meridian, but proj4's shift for it is for the Balkans. */
const SAME_DATUM = { 4805: '4312' };

/** Esri numbers the NAD83 state planes in US feet in the order of EPSG's runs in metres. */
const STATE_PLANES = [
  { first: 26929, last: 26998, esri: 102629 },
  { first: 32100, last: 32158, esri: 102700 },
];

/** Writes `epsg.tsv` into a folder of compiled code. */
export function buildEpsgTable(compiled) {
  const systems = Object.values(JSON.parse(readFileSync(INDEX, 'utf8')));
  const byName = new Map(systems.toReversed().map((system) => [system.name, system]));
  const geographicCodes = new Map(
    systems.filter(({ kind }) => kind === 'CRS-GEOGCRS').map(({ name, code }) => [name, code]),
  );
  const rows = new Map();
  for (const system of systems) {
    const [north, west, south, east] = system.bbox;
    // A system with heights has no datum shift in the index, but its horizontal part has.
    const horizontal = system.kind === 'CRS-COMPOUNDCRS' ? byName.get(system.name.split(' + ')[0]) : system;
    const definition = horizontal ? definitionOf(horizontal, geographicCodes) : 'unsupported';
    rows.set(Number(system.code), [definition, south, west, north, east]);
  }
  addStatePlanesInFeet(rows);
  writeFileSync(
    join(compiled, 'epsg.tsv'),
    [...rows].map((row) => `\n${row.flat().join('\t')}`).join('') + '\n',
  );
}

function definitionOf(system, geographicCodes) {
  if (!HORIZONTAL.includes(system.kind)) return 'not-horizontal';
  // proj4 reads grads as degrees.
  if (!system.proj4 || system.unit === 'grad' || MISPLACED.test(system.proj4)) return 'unsupported';
  const definition = system.proj4.replace(UNUSED, '');
  const [gridFile, name] = /\+nadgrids=(\S{6})\S*/.exec(definition) ?? [];
  if (SHIFTS_FOR_GRID_FILES[name])
    return definition.replace(gridFile, `+towgs84=${SHIFTS_FOR_GRID_FILES[name]}`);
  const geographicCode =
    /AUTHORITY\["EPSG","(\d+)"\]\],PROJECTION/.exec(system.wkt ?? '')?.[1] ??
    geographicCodes.get(system.name.split(' / ')[0]);
  if (UNSURE_DATUMS.includes(geographicCode) || UNSURE_SYSTEMS.includes(system.code)) return 'no-datum-shift';
  return DEFINITIONS[system.code] ?? withSoundShift(definition, SAME_DATUM[geographicCode] ?? geographicCode);
}

/**
 * The index lacks some datum shifts, and gives some rotations with the wrong sign or unit: the Dutch grid would be
 * 170 m out. Only its plain translations are used. Other shifts come from proj4's own table of datums.
 */
function withSoundShift(definition, geographicCode) {
  if (/\+(?:nadgrids|datum)=/.test(definition)) return definition;
  const given = SHIFT.exec(definition)?.[1].split(',').map(Number);
  const bare = definition.replace(SHIFT, '');
  const isTranslation = given?.slice(3).every((value) => value === 0);
  const shift = isTranslation
    ? given.slice(0, 3)
    : new proj4.Proj(`+proj=longlat +datum=EPSG_${geographicCode}`).datum_params?.map(Number);
  const isNeeded = shift?.some((value) => value !== 0) || !/\+ellps=(?:GRS80|WGS84)/.test(bare);
  return shift && isNeeded ? `${bare} +towgs84=${shift.join(',')}` : bare;
}

function addStatePlanesInFeet(rows) {
  for (const { first, last, esri } of STATE_PLANES) {
    for (let code = first; code <= last; code += 1) {
      const [definition, ...area] = rows.get(code) ?? [];
      const wkid = esri + code - first;
      if (definition && !rows.has(wkid)) rows.set(wkid, [`${definition} +units=us-ft`, ...area]);
    }
  }
}
