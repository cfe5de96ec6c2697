import type { ReactNode } from 'react';
import type { PointInput, WorkRowFragment } from '../../generated/graphql.js';
import { graphql } from '../../generated/index.js';
import { routeToWork } from '../filter.js';
import { joined } from '../format.js';
import { kindName } from '../kinds.js';
import { titleOf } from '../language.js';
import { marks } from '../layers/pins.js';
import { Link, type Route, useRoute } from '../route.js';
import { Thumbnail } from './picture.js';

graphql(`
  fragment WorkRow on Artwork {
    id
    titles { language text }
    kinds
    status
    date { text }
    artists { name }
    images { thumbnailUrl }
    location { point { latitude longitude } }
    records { source { id } }
  }
`);

const MOST_CARDS = 6;
/** Only works this near the top of a list become cards, so that cards do not change its order much. */
const CARD_CANDIDATES = 10;

export const sourcesOf = (works: WorkRowFragment[]): string[] =>
  works.flatMap(({ records }) => records.map(({ source }) => source.id));

export const pointsOf = (works: WorkRowFragment[]): PointInput[] =>
  works.flatMap(({ location }) => location?.point ?? []);

interface WorkLinkProps {
  work: WorkRowFragment;
  to?: Route;
  /** A line above the title. */
  note?: string;
}

/** The content of a row or a card. */
export function WorkLink({ work, to, note }: WorkLinkProps): ReactNode {
  const route = useRoute();
  const { text, lang } = titleOf(work);
  const artists = work.artists.map(({ name }) => name).join(', ');
  return (
    <Link className="work" to={to ?? routeToWork(work.id, route)} {...marks(work.id)}>
      <Thumbnail work={work} />
      <span>
        {note && <small>{note}</small>}
        <strong lang={lang}>{text}</strong>
        <small>
          {joined([artists || kindName(work.kinds), work.date?.text, work.status === 'REMOVED' && 'Removed'])}
        </small>
      </span>
    </Link>
  );
}

/** With `hasCards`, the first works that have pictures are shown large, in pairs. */
export function WorkList({ works, hasCards }: { works: WorkRowFragment[]; hasCards?: boolean }): ReactNode {
  const pictured = hasCards ? works.slice(0, CARD_CANDIDATES).filter(({ images }) => images.length > 0) : [];
  const cards = pictured.slice(0, Math.min(pictured.length - (pictured.length % 2), MOST_CARDS));
  return (
    <ol className="rows">
      {[...cards, ...works.filter((work) => !cards.includes(work))].map((work, index) => (
        <li key={`${index} ${work.id}`} className={index < cards.length ? 'card' : undefined}>
          <WorkLink work={work} />
        </li>
      ))}
    </ol>
  );
}
