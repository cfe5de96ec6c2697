import type { ReactNode } from 'react';
import type { WorkQuery } from '../../generated/graphql.js';
import { graphql } from '../../generated/index.js';
import { dayOf, joined, titleOf } from '../format.js';
import { Pin } from '../layers/marker.js';
import { latLng, useFrame } from '../layers/viewport.js';
import { Picture } from '../parts/picture.js';
import { Heading, NotFound, Prose, View } from '../parts/view.js';
import { sourcesOf, WorkList } from '../parts/work-list.js';
import { Link, type Route } from '../route.js';
import { useQuery } from '../use-query.js';

const WORK = graphql(`
  query Work($id: ID!) {
    artwork(id: $id) {
      ...WorkRow
      form
      description
      inscription
      materials
      owner
      credits { role artist { id name } }
      images { large: thumbnailUrl(width: 960) credit pageUrl license { name url } }
      location { address municipality }
      tours { id name }
      exhibits { id name }
      links { label url }
      records { id url retrievedAt fields warnings source { name } attributes { name value } }
      nearby(first: 6) { ...WorkRow }
    }
    sources { state }
  }
`);

type Artwork = NonNullable<WorkQuery['artwork']>;

export function Work({ id }: { id: string }): ReactNode {
  const query = useQuery(WORK, { id });
  const work = query.data?.artwork;
  const point = work?.location?.point;
  useFrame(point ? [latLng(point)] : []);
  if (!work) return <View query={query}>{query.data && !query.error && <NotFound />}</View>;

  return (
    <View query={query} sources={sourcesOf([work, ...work.nearby])}>
      <Heading kind={joined([work.form ?? 'Artwork', work.status === 'REMOVED' && 'removed'])}>
        {titleOf(work)}
      </Heading>
      <Pictures work={work} />
      <Facts work={work} />
      {point && (
        <Link className="button" to={{ walk: latLng(point).join() }}>
          Plan a walk from here
        </Link>
      )}
      <Prose text={work.description} />
      {work.inscription && <blockquote className="prose">{work.inscription}</blockquote>}
      <h3>Which source said what</h3>
      {work.records.map((record) => (
        <SourceRecord key={record.id} record={record} />
      ))}
      {work.nearby.length > 0 && <h3>Nearby</h3>}
      <WorkList works={work.nearby} />
      {work.nearby.map((other) => (
        <Pin key={other.id} work={other} point={other.location?.point} />
      ))}
      <Pin work={work} point={point} chosen />
    </View>
  );
}

function Pictures({ work }: { work: Artwork }): ReactNode {
  if (work.images.length === 0) return null;
  return (
    <div className="pictures" role="group" aria-label="Pictures" tabIndex={0}>
      {work.images.map(({ large, credit, pageUrl, license }, index) => (
        <figure key={index}>
          <Picture url={large} alt={titleOf(work)} />
          <figcaption>
            <a href={pageUrl ?? undefined}>{credit ?? 'Photographer not named'}</a>
            {' · '}
            <a href={license?.url ?? undefined}>{license?.name ?? 'Licence not stated'}</a>
          </figcaption>
        </figure>
      ))}
    </div>
  );
}

function Facts({ work }: { work: Artwork }): ReactNode {
  const link = (to: Route, text: string, index: number): ReactNode => (
    <Link key={index} to={to}>
      {text}
    </Link>
  );
  const facts = {
    By: work.credits.map(({ artist, role }, index) =>
      link({ of: artist.id }, joined([artist.name, role], ', '), index),
    ),
    Date: work.date?.text,
    Material: work.materials.join(', '),
    Place: joined([work.location?.address, work.location?.municipality], ', '),
    Owner: work.owner,
    Tours: work.tours.map(({ id, name }, index) => link({ tour: id }, name, index)),
    Exhibits: work.exhibits.map(({ id, name }, index) => link({ of: id }, name, index)),
    Links: work.links.map(({ url, label }, index) => (
      <a key={index} href={url}>
        {label ?? new URL(url).hostname}
      </a>
    )),
  };
  return (
    <dl className="facts">
      {Object.entries(facts).map(([name, value]) =>
        value?.length ? (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{value}</dd>
          </div>
        ) : null,
      )}
    </dl>
  );
}

function SourceRecord({ record }: { record: Artwork['records'][number] }): ReactNode {
  return (
    <details>
      <summary>
        <strong>{record.source.name}</strong>
        <small>{record.fields.join(', ') || 'Lists it too, but no value here is from it'}</small>
      </summary>
      <p>
        <a href={record.url ?? undefined}>{record.id}</a>, fetched {dayOf(record.retrievedAt)}
      </p>
      {record.warnings.map((warning, index) => (
        <p key={index} className="notice">
          {warning}
        </p>
      ))}
      <dl className="facts">
        {record.attributes.map(({ name, value }, index) => (
          <div key={index}>
            <dt>{name}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
    </details>
  );
}
