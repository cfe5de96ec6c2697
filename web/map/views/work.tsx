import type { ReactNode } from 'react';
import type { PointInput, WorkQuery } from '../../generated/graphql.js';
import { graphql } from '../../generated/index.js';
import { formatPoint, useFrame } from '../camera.js';
import { filterOf, filtersIn } from '../filter.js';
import { joined } from '../format.js';
import { kindName, MATERIALS } from '../kinds.js';
import { readersOf, type Text, titleOf } from '../language.js';
import { Pins } from '../layers/pins.js';
import { Icon } from '../parts/icon.js';
import { Gallery } from '../parts/picture.js';
import { Provenance } from '../parts/provenance.js';
import { BackBar, Heading, Missing, Prose, Section, View } from '../parts/view.js';
import { sourcesOf, WorkLink, WorkList } from '../parts/work-list.js';
import { Link, type Route, useRoute } from '../route.js';
import { type Query, useQuery } from '../use-query.js';

const WORK = graphql(`
  query Work($id: ID!, $language: String, $secondLanguage: String, $filter: ArtworkFilter) {
    artwork(id: $id) {
      ...WorkRow
      description
      inLanguage: description(language: $language)
      inSecondLanguage: description(language: $secondLanguage)
      inscription
      materials
      materialKinds
      indoors
      owner
      credits { role artist { id name } }
      images { ...CreditedImage }
      location { address municipality }
      people { id name }
      landmark { id name }
      related { relation artwork { ...WorkRow } }
      tours { id name }
      exhibits { id name }
      links { label url }
      records { ...Provenance }
      nearby(first: 6, filter: $filter) { ...WorkRow }
    }
    sources { state }
  }
`);

type Artwork = NonNullable<WorkQuery['artwork']>;

const LANGUAGE = navigator.languages[0] ?? navigator.language;
const SECOND_LANGUAGE = navigator.languages.find((tag) => readersOf(tag) !== readersOf(LANGUAGE));

/** On a phone, this opens the maps app if there is one. */
const directionsTo = (point: PointInput): string =>
  `https://www.google.com/maps/dir/?api=1&travelmode=walking&destination=${formatPoint(point)}`;

export function useWork(id: string): Query<WorkQuery> {
  const filter = filterOf(filtersIn(useRoute()));
  return useQuery(WORK, { id, language: LANGUAGE, secondLanguage: SECOND_LANGUAGE, filter });
}

const othersOf = ({ related, nearby }: Artwork): Artwork['nearby'] => [
  ...related.flatMap(({ artwork }) => artwork ?? []),
  ...nearby,
];

export const sourcesOfWork = (work: Artwork): string[] => sourcesOf([work, ...othersOf(work)]);

export function Work({ id }: { id: string }): ReactNode {
  const route = useRoute();
  const query = useWork(id);
  const work = query.data?.artwork;
  const point = work?.location?.point;
  useFrame(point ? [point] : []);
  if (!work) return <Missing query={query} />;

  return (
    <View query={query} sources={sourcesOfWork(work)} bar={<BackBar />}>
      <WorkDetails work={work}>
        {point && (
          <Link className="button outlined" to={{ walk: formatPoint(point), ...filtersIn(route) }}>
            <Icon name="walk" />
            Plan a walk from here
          </Link>
        )}
      </WorkDetails>
      <Pins current={work} works={othersOf(work)} />
    </View>
  );
}

interface WorkDetailsProps {
  work: Artwork;
  /** Where the directions lead, if not to the work itself. */
  viewpoint?: PointInput | null;
  /** A section on the other works at a tour's stop. */
  alsoHere?: ReactNode;
  /** What goes beside the link to directions. */
  children?: ReactNode;
}

/** A work's page, which is also that of a tour's stop. */
export function WorkDetails({ work, viewpoint, alsoHere, children }: WorkDetailsProps): ReactNode {
  const title = titleOf(work);
  const [original] = work.titles;
  const point = viewpoint ?? work.location?.point;
  const translation = translationOf(work, title);
  const related = work.related.flatMap(({ relation, artwork }) => (artwork ? { relation, artwork } : []));
  return (
    <>
      <Heading {...title} kind={kindName(work.kinds) ?? 'Artwork'}>
        {joined([work.artists.map(({ name }) => name).join(', '), work.date?.text])}
      </Heading>
      {work.status === 'REMOVED' && <p className="notice">This work has been removed.</p>}
      <Gallery images={work.images} alt={title.text} kinds={work.kinds} />
      <div className="actions">
        {point && (
          <a className="button" href={directionsTo(point)} target="_blank" rel="noreferrer">
            <Icon name="directions" />
            Directions
          </a>
        )}
        {children}
      </div>
      {translation && <Prose {...translation} />}
      {/* A translation is often a single line, so a longer original is shown too. */}
      {(work.description?.length ?? 0) > 2 * (translation?.text.length ?? 0) && (
        <Prose text={work.description} lang="" />
      )}
      {work.inscription && (
        <blockquote className="prose" lang="" dir="auto">
          {work.inscription}
        </blockquote>
      )}
      <Facts
        work={work}
        originalTitle={
          original &&
          original.text !== title.text && <span lang={original.language ?? ''}>{original.text}</span>
        }
      />
      {alsoHere}
      {related.length > 0 && (
        <Section title="Related works">
          <ul className="rows">
            {related.map(({ relation, artwork }, index) => (
              <li key={index}>
                <WorkLink work={artwork} note={relation} />
              </li>
            ))}
          </ul>
        </Section>
      )}
      {work.nearby.length > 0 && (
        <Section title="Nearby">
          <WorkList works={work.nearby} />
        </Section>
      )}
      <Section title="Where this comes from">
        <Provenance records={work.records} />
      </Section>
    </>
  );
}

/**
 * The description in one of the visitor's languages. The gateway gives the original where it has none, so only a text
 * that differs from it is a translation. If the title is in the first language, the original is taken to be so too.
 */
function translationOf(
  { description, inLanguage, inSecondLanguage }: Artwork,
  title: Text,
): Text | undefined {
  if (inLanguage && inLanguage !== description) return { text: inLanguage, lang: LANGUAGE };
  if (description && title.lang && readersOf(title.lang) === readersOf(LANGUAGE)) return undefined;
  if (inSecondLanguage && inSecondLanguage !== description)
    return { text: inSecondLanguage, lang: SECOND_LANGUAGE };
  return undefined;
}

function Facts({ work, originalTitle }: { work: Artwork; originalTitle: ReactNode }): ReactNode {
  const filters = filtersIn(useRoute());
  const link = (to: Route, text: string, index = 0): ReactNode => (
    <Link key={index} to={{ ...to, ...filters }}>
      {text}
    </Link>
  );
  // "Metal" and "stone" follow from bronze and granite, and add nothing to them.
  const precise = work.materialKinds.filter((material) => material !== 'METAL' && material !== 'STONE');
  const materials = (precise.length > 0 ? precise : work.materialKinds).map(
    (material) => MATERIALS[material],
  );
  const facts: Record<string, ReactNode> = {
    'Original title': originalTitle,
    Artist: work.credits.map(({ artist, role }, index) =>
      link({ of: artist.id }, joined([artist.name, role], ', '), index),
    ),
    People: work.people.map(({ id, name }, index) => link({ of: id }, name, index)),
    Landmark: work.landmark && link({ of: work.landmark.id }, work.landmark.name),
    Material: (materials.length < work.materials.length ? work.materials : materials).join(', '),
    Place: joined([work.location?.address, work.location?.municipality, work.indoors && 'indoors'], ', '),
    Owner: work.owner,
    Tours: work.tours.map(({ id, name }, index) => link({ tour: id }, name, index)),
    Exhibits: work.exhibits.map(({ id, name }, index) => link({ of: id }, name, index)),
    'Read more': work.links.map(({ url, label }, index) => (
      <a key={index} href={url}>
        {label ?? new URL(url).hostname}
      </a>
    )),
  };
  return (
    <dl className="facts">
      {Object.entries(facts)
        .filter(([, value]) => (Array.isArray(value) ? value.length > 0 : Boolean(value)))
        .map(([name, value]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{value}</dd>
          </div>
        ))}
    </dl>
  );
}
