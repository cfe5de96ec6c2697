import type { AnyRecord, ArtworkRecord } from '../../model/records.js';
import type { Location } from '../../model/values.js';
import { recordsOf, titlesOf } from '../../model/entity.js';
import { artistNamesOf } from '../fields.js';

export type WeightedText = readonly [text: string | undefined, weight: number];

export const WEIGHT = { name: 10, alias: 9.5, artist: 6, subject: 4, place: 3, kind: 2, prose: 1 };

/** What `text` searches in a record. `nameOf` gives the name of a record that it refers to. */
export function searchableText(
  record: AnyRecord,
  nameOf: (id: string) => string | undefined,
): WeightedText[] {
  const prose: WeightedText = [record.description?.plain, WEIGHT.prose];
  if (record.kind === 'art') return [prose, ...artworkText(record, nameOf)];
  const place = record.kind === 'landmark' ? placeText(record.location) : [];
  return [
    ...weigh(
      WEIGHT.name,
      recordsOf(record).map(({ name }) => name),
    ),
    prose,
    ...place,
  ];
}

function artworkText(work: ArtworkRecord, nameOf: (id: string) => string | undefined): WeightedText[] {
  return [
    ...weigh(WEIGHT.name, recordsOf(work).flatMap(titlesOf)),
    ...weigh(
      WEIGHT.alias,
      recordsOf(work).flatMap(({ aliases }) => aliases ?? []),
    ),
    ...weigh(
      WEIGHT.artist,
      artistNamesOf(work, (id) => [nameOf(id)]),
    ),
    ...weigh(WEIGHT.subject, [
      ...work.people.map(nameOf),
      ...recordsOf(work).flatMap(({ subjects }) => subjects ?? []),
    ]),
    ...weigh(WEIGHT.place, [work.landmark && nameOf(work.landmark), work.sortTitle]),
    ...placeText(work.location),
    ...weigh(WEIGHT.kind, [work.form, ...work.materials, ...work.categories.map(nameOf)]),
    ...weigh(
      WEIGHT.kind,
      recordsOf(work).flatMap(({ date }) => [date?.from?.toString(), date?.to?.toString()]),
    ),
    [work.inscription?.plain, WEIGHT.prose],
  ];
}

function placeText(location: Location | undefined): WeightedText[] {
  return weigh(WEIGHT.place, [location?.address, location?.district, location?.municipality]);
}

function weigh(weight: number, texts: (string | undefined)[]): WeightedText[] {
  return texts.map((text) => [text, weight]);
}
