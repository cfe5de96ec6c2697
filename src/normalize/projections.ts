import proj4 from 'proj4';
import { type Point, pointSchema } from '../model/values.js';

/** Easting or longitude first, whatever order the system's own definition gives. */
export type Position = [x: number, y: number];

const DEGREES = '+proj=longlat +datum=WGS84';

/** By EPSG code. proj4 itself adds Web Mercator and the UTM zones on WGS84. */
const SYSTEMS = new Map([
  [4326, DEGREES],
  // SWEREF99 in degrees, which is within a metre of WGS84.
  [4619, DEGREES],
  // SWEREF99 TM.
  [3006, '+proj=utm +zone=33 +ellps=GRS80'],
  // RT90 2.5 gon V, by Lantmäteriet's direct projection, which needs no datum shift.
  [3021, '+proj=tmerc +ellps=GRS80 +lon_0=15.806284529444 +k=1.00000561024 +x_0=1500064.274 +y_0=-667.711'],
]);

/** The code in "EPSG:3006", "SDO:4326", "urn:ogc:def:crs:EPSG::3006" or an opengis.net address. */
export function epsgCodeOf(name: string): number | undefined {
  const code = /epsg|^sdo:/i.test(name) ? /[:#/](\d{4,6})$/.exec(name.trim())?.[1] : undefined;
  return code === undefined ? undefined : Number(code);
}

/** Undefined for an unknown system, or a position that is not on the earth. */
export function toWgs84(epsgCode: number, position: Position): Point | undefined {
  const system = SYSTEMS.get(epsgCode) ?? `EPSG:${epsgCode}`;
  try {
    const [longitude, latitude] = system === DEGREES ? position : proj4(system, DEGREES, position);
    return pointSchema.safeParse({ latitude, longitude }).data;
  } catch {
    return undefined;
  }
}
