import { fold } from '../../../normalize/fold.js';
import type { Field } from './fields.js';

/**
 * Whole headers, which outrank those found by their words. Where a file has several, the earlier name wins. Works' ids
 * depend on the columns chosen, so new names belong in vocabulary.ts and not here.
 */
const USUAL_NAMES: Record<Exclude<Field, 'links'>, string> = {
  id: `id, artwork id, art id, work id, asset id, registry id, accession number, inventory number, identifier, uuid,
    globalid, konst id, objekt id, inventarienummer, inventarnummer, kennung, identifiant, numéro d'inventaire,
    objectid, fid`,
  title: `title, artwork title, art title, work title, title of work, title of artwork, display title, artwork name,
    name of artwork, name, titel, verkets titel, verkets namn, namn, benämning, werktitel, objekttitel,
    bezeichnung, titre, titre de l'œuvre, nom de l'œuvre, nom, artwork, konstverk, kunstwerk, œuvre`,
  artist: `artist, artists, artist(s), artist name, artist names, artist full name, creator, creators, maker, makers,
    sculptor, author, konstnär, konstnärer, upphovsperson, upphovsman, skulptör, künstler, künstlerin,
    künstler/in, künstler/innen, kuenstler, urheber, bildhauer, artiste, artistes, nom de l'artiste, auteur,
    sculpteur`,
  date: `year, date, art date, artwork date, year created, creation date, date created, year completed,
    year installed, installation year, year of installation, installation date, date installed, installed,
    dedicated, unveiled, år, årtal, tillkomstår, avtäckningsår, invigningsår, uppförd, jahr, entstehungsjahr,
    entstehung, datierung, datum, année, année de création, date de création, datation`,
  latitude: `latitude, lat, latitud, breddgrad, breitengrad, geographische breite, y, point y, y coord, y coordinate,
    y koordinat, northing, hochwert`,
  longitude: `longitude, lon, lng, long, longitud, längdgrad, längengrad, geographische länge, x, point x, x coord,
    x coordinate, x koordinat, easting, rechtswert`,
  point: `point, geo point, geo point 2d, coordinates, coords, lat lon, lat long, lat lng, geolocation, koordinater,
    koordinaten, coordonnées, coordonnées géographiques, geometry, the geom, geom, wkt, geometri, geometrie,
    geo shape, shape`,
  address: `address, street address, site address, full address, adress, gatuadress, adresse, anschrift, location,
    location description, place, site, plats, placering, standort, strasse, emplacement, lieu, localisation`,
  form: `form, artwork type, art type, type of artwork, object type, type, classification, category, konsttyp, typ,
    kategori, gattung, objektart, kategorie, type d'œuvre, catégorie`,
  material:
    'material, materials, medium, materialien, werkstoff, matériau, matériaux, matière, teknik, technik, technique',
  description: `description, artwork description, description of work, descrip, descr, desc, about, beskrivning,
    beschreibung, descriptif`,
  image: `image, image url, image link, photo, photo url, picture, picture url, bild, bild url, bildlänk, foto,
    foto url, url image, url photo`,
  url: 'url, link, website, web page, web link, homepage, länk, webbplats, hemsida, webseite, lien, site web',
  status: 'status, artwork status, extant, removed, borttagen, entfernt, statut',
};

export const headerKey = (header: string): string => fold(header).replaceAll(' ', '') || header.trim();

const KEYS = new Map(
  Object.entries(USUAL_NAMES).map(([field, names]) => [field, names.split(',').map(headerKey)]),
);

/** Those of `headers` that are usual names of the field, the best first. */
export function usualHeaders(field: Field, headers: readonly string[]): string[] {
  const keys = KEYS.get(field) ?? [];
  return headers
    .map((header) => ({ header, rank: keys.indexOf(headerKey(header)) }))
    .filter(({ rank }) => rank >= 0)
    .sort((a, b) => a.rank - b.rank)
    .map(({ header }) => header);
}
