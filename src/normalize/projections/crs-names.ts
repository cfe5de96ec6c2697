export const WGS84_CODE = 4326;

/** Web Mercator's older numbers. */
const WEB_MERCATOR = [3785, 102100, 102113, 900913];

/** The identifier that closes a WKT definition names the whole system; earlier ones name its parts. */
const WKT_ID = /(?:AUTHORITY|ID)\["(?:EPSG|ESRI)", ?"?(\d+)"?\]\s*\]$/i;

/** The code in "EPSG:3006", "ESRI:102718", "SDO:4326", "urn:ogc:def:crs:EPSG::3006" or an opengis.net address. */
export function epsgCodeOf(name: string): number | undefined {
  const code = /epsg|esri|^sdo:/i.test(name) ? /[:#/](\d{4,6})$/.exec(name.trim())?.[1] : undefined;
  return code === undefined ? undefined : Number(code);
}

/** As `epsgCodeOf`, and also for a bare number, a name of WGS84 or a WKT definition that states its code. */
export function codeOfCrs(name: string): number | undefined {
  if (/CRS:?84h?$|^WGS ?84$/i.test(name)) return WGS84_CODE;
  const digits = (/^(?:(?:epsg|esri)[: ]{0,3})?(\d+)$/i.exec(name) ?? WKT_ID.exec(name))?.[1];
  const code = digits === undefined ? epsgCodeOf(name) : Number(digits);
  return code !== undefined && WEB_MERCATOR.includes(code) ? 3857 : code;
}
