import proj4 from 'proj4';
import { type Point, pointSchema } from '../model/values.js';

/** Easting or longitude first, whatever order the system's own definition gives. */
export type Position = [x: number, y: number];

interface System {
  definition: string;
  /** The eastings in use, which show up a swapped pair or the wrong grid. */
  eastings?: [least: number, most: number];
}

const DEGREES = '+proj=longlat +datum=WGS84';

/** The central meridians of SWEREF99's local zones, from EPSG:3007 on. */
const SWEREF_MERIDIANS = [12, 13.5, 15, 16.5, 18, 14.25, 15.75, 17.25, 18.75, 20.25, 21.75, 23.25];

/** The first and last code of each run of UTM zones, the first one's zone, and what they share. */
const UTM_RUNS: [first: number, last: number, zone: number, rest: string][] = [
  [32601, 32660, 1, '+datum=WGS84'],
  [32701, 32760, 1, '+south +datum=WGS84'],
  // ETRS89, NAD83, GDA94 and GDA2020.
  [25828, 25838, 28, '+ellps=GRS80'],
  [26901, 26923, 1, '+ellps=GRS80'],
  [28348, 28358, 48, '+south +ellps=GRS80'],
  [7846, 7859, 46, '+south +ellps=GRS80'],
];

/** By EPSG code. proj4 itself adds Web Mercator. */
const SYSTEMS = new Map<number, System>([
  // WGS84, then SWEREF99, ETRS89, NAD83, GDA94 and GDA2020, which are within two metres of it.
  ...[4326, 4619, 4258, 4269, 4283, 7844].map((code): [number, System] => [code, { definition: DEGREES }]),
  // SWEREF99 TM.
  [3006, { definition: '+proj=utm +zone=33 +ellps=GRS80', eastings: [0, 1.1e6] }],
  ...SWEREF_MERIDIANS.map((meridian, index): [number, System] => [
    3007 + index,
    { definition: `+proj=tmerc +ellps=GRS80 +lon_0=${meridian} +k=1 +x_0=150000`, eastings: [-3e5, 6e5] },
  ]),
  // RT90 2.5 gon V, by Lantmäteriet's direct projection, which needs no datum shift.
  [
    3021,
    {
      definition:
        '+proj=tmerc +ellps=GRS80 +lon_0=15.806284529444 +k=1.00000561024 +x_0=1500064.274 +y_0=-667.711',
      eastings: [1e6, 2e6],
    },
  ],
  // New York Long Island, in US survey feet.
  [
    2263,
    {
      definition:
        '+proj=lcc +ellps=GRS80 +lat_0=40.1666666666667 +lon_0=-74 +lat_1=41.0333333333333 +lat_2=40.6666666666667 +x_0=300000 +y_0=0 +units=us-ft',
      eastings: [8e5, 1.7e6],
    },
  ],
  // The British National Grid.
  [
    27700,
    {
      definition:
        '+proj=tmerc +ellps=airy +lat_0=49 +lon_0=-2 +k=0.9996012717 +x_0=400000 +y_0=-100000 +towgs84=446.448,-125.157,542.06,0.15,0.247,0.842,-20.489',
      eastings: [0, 7e5],
    },
  ],
]);

/** The code in "EPSG:3006", "SDO:4326", "urn:ogc:def:crs:EPSG::3006" or an opengis.net address. */
export function epsgCodeOf(name: string): number | undefined {
  const code = /epsg|^sdo:/i.test(name) ? /[:#/](\d{4,6})$/.exec(name.trim())?.[1] : undefined;
  return code === undefined ? undefined : Number(code);
}

/** Undefined for an unknown system, or a position that is not on the earth. */
export function toWgs84(crs: number | string, position: Position): Point | undefined {
  const { definition } = systemOf(crs);
  try {
    const [longitude, latitude] = definition === DEGREES ? position : proj4(definition, DEGREES, position);
    return pointSchema.safeParse({ latitude, longitude }).data;
  } catch {
    return undefined;
  }
}

/** Throws unless `crs` is a known EPSG code or a proj4 definition. */
export function checkCrs(crs: string): void {
  try {
    proj4(systemOf(crs).definition, DEGREES);
  } catch (cause) {
    throw new Error(
      `the coordinate system "${crs}" is not known; set \`crs\` to a code such as EPSG:3006, or to the system's proj4 definition ("+proj=...")`,
      { cause },
    );
  }
}

export function isDegrees(crs: string): boolean {
  return systemOf(crs).definition === DEGREES;
}

export function fitsGrid(crs: string, [x]: Position): boolean {
  const [least, most] = systemOf(crs).eastings ?? [-Infinity, Infinity];
  return x >= least && x <= most;
}

function systemOf(crs: number | string): System {
  const name = String(crs).trim();
  if (/CRS:?84$|^WGS ?84$/i.test(name)) return { definition: DEGREES };
  const code = Number(/^(?:epsg[: ]{0,3})?(\d+)$/i.exec(name)?.[1] ?? epsgCodeOf(name));
  if (Number.isNaN(code)) return { definition: name };
  return SYSTEMS.get(code) ?? utmZoneOf(code) ?? { definition: `EPSG:${code}` };
}

function utmZoneOf(code: number): System | undefined {
  const run = UTM_RUNS.find(([first, last]) => code >= first && code <= last);
  if (!run) return undefined;
  const [first, , zone, rest] = run;
  // Norway and others stretch one zone over the whole country.
  return { definition: `+proj=utm +zone=${zone + code - first} ${rest}`, eastings: [-2e5, 1.2e6] };
}
