import type { ReactNode } from 'react';
import type { WorkRowFragment } from '../../generated/graphql.js';
import { graphql } from '../../generated/index.js';
import { joined, titleOf } from '../format.js';
import { Link } from '../route.js';
import { Picture } from './picture.js';

graphql(`
  fragment WorkRow on Artwork {
    id
    title
    status
    date { text }
    artists { name }
    images { thumbnailUrl(width: 120) }
    location { point { latitude longitude } }
    records { source { id } }
  }
`);

export const sourcesOf = (works: WorkRowFragment[]): string[] =>
  works.flatMap(({ records }) => records.map(({ source }) => source.id));

export function WorkList({ works, numbered }: { works: WorkRowFragment[]; numbered?: boolean }): ReactNode {
  return (
    <ol className="rows">
      {works.map((work, index) => (
        <li key={`${index} ${work.id}`}>
          <Link to={{ work: work.id }}>
            {numbered ? (
              <span className="number">{index + 1}</span>
            ) : (
              <Picture url={work.images[0]?.thumbnailUrl} />
            )}
            <span>
              <strong>{titleOf(work)}</strong>
              <small>
                {joined([
                  work.artists.map(({ name }) => name).join(', '),
                  work.date?.text,
                  work.status === 'REMOVED' && 'removed',
                ])}
              </small>
            </span>
          </Link>
        </li>
      ))}
    </ol>
  );
}
