import type { ReactNode } from 'react';
import type { ProvenanceFragment } from '../../generated/graphql.js';
import { graphql } from '../../generated/index.js';
import { dayOf } from '../format.js';

graphql(`
  fragment Provenance on SourceRecord { id url retrievedAt fields warnings source { name } }
`);

/** What a visitor would call each field that the page shows. The others are not mentioned. */
const FIELDS = Object.entries({
  title: 'title',
  artists: 'artist',
  date: 'date',
  location: 'place',
  images: 'pictures',
  description: 'description',
  inscription: 'inscription',
  form: 'kind',
  materials: 'material',
  owner: 'owner',
  people: 'people',
  landmark: 'landmark',
  related: 'related works',
  links: 'links',
});
const list = new Intl.ListFormat('en-GB');

/** Which source said what. */
export function Provenance({ records }: { records: ProvenanceFragment[] }): ReactNode {
  return records.map(({ id, url, retrievedAt, fields, warnings, source }) => {
    const given = FIELDS.filter(([field]) => fields.includes(field)).map(([, name]) => name);
    return (
      <div key={id} className="record">
        <a href={url ?? undefined}>{source.name}</a>
        <p className="quiet">
          {given.length > 0 ? `Gave the ${list.format(given)}.` : 'Lists it too.'} Read {dayOf(retrievedAt)}.
        </p>
        {warnings.length > 0 && (
          <details className="quiet">
            <summary>Corrections to this record</summary>
            {warnings.map((warning, index) => (
              <p key={index}>{warning}</p>
            ))}
          </details>
        )}
      </div>
    );
  });
}
