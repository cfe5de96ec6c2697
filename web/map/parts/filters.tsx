import type { ReactNode } from 'react';
import type { ArtworkFilter, ChoiceFragment } from '../../generated/graphql.js';
import { graphql } from '../../generated/index.js';
import { filterOf, FILTERS, isFiltered } from '../filter.js';
import { isKind, isMaterial, KINDS, lookOf, MATERIALS } from '../kinds.js';
import { go, type Route, useRoute } from '../route.js';
import { useQuery } from '../use-query.js';
import { Icon } from './icon.js';
import { useSources } from './sources.js';

graphql(`
  fragment Choice on FacetValue { value label count }
`);

// Each list of choices leaves out its own filter, so that one choice can be changed for another.
const CHOICES = graphql(`
  query Choices(
    $kind: ArtworkFilter, $madeOf: ArtworkFilter, $artist: ArtworkFilter, $decade: ArtworkFilter,
    $category: ArtworkFilter, $source: ArtworkFilter, $chosen: [ID!]!
  ) {
    kind: artworks(filter: $kind, first: 1) { facet(by: KIND, first: 30) { ...Choice } sources { state } }
    madeOf: artworks(filter: $madeOf, first: 1) { facet(by: MATERIAL_KIND, first: 30) { ...Choice } }
    artist: artworks(filter: $artist, first: 1) { facet(by: ARTIST, first: 40) { ...Choice } }
    decade: artworks(filter: $decade, first: 1) { facet(by: DECADE, first: 40) { ...Choice } }
    category: artworks(filter: $category, first: 1) { facet(by: CATEGORY, first: 40) { ...Choice } }
    source: artworks(filter: $source, first: 1) { facet(by: SOURCE) { ...Choice } }
    chosen: nodes(ids: $chosen) { __typename ... on Artist { name } ... on Category { name } }
  }
`);

const MENUS = [
  ['kind', 'Kind'],
  ['madeOf', 'Material'],
  ['artist', 'Artist'],
  ['decade', 'Decade'],
  ['category', 'Theme'],
  ['source', 'Source'],
] as const;
const KIND_BUTTONS = 6;

type Menu = (typeof MENUS)[number][0];

/** The schema's kinds and materials go into the URL in lower case, and are shown by their names. */
function toOption({ value, label, count }: ChoiceFragment): ChoiceFragment {
  const name = isKind(value) ? KINDS[value].name : isMaterial(value) && MATERIALS[value];
  return name ? { value: value.toLowerCase(), label: name, count } : { value, label, count };
}

interface FiltersProps {
  /** Where the works are counted. */
  scope: ArtworkFilter;
  /** Shows the commonest kinds as buttons on the map, where they are its legend too. */
  hasLegend?: boolean;
  /** The view's own controls, which come first. */
  children?: ReactNode;
}

export function Filters({ scope, hasLegend, children }: FiltersProps): ReactNode {
  const route = useRoute();
  const sources = useSources();
  const without = (name: Menu): ArtworkFilter => ({ ...filterOf({ ...route, [name]: undefined }), ...scope });
  const { data } = useQuery(CHOICES, {
    kind: without('kind'),
    madeOf: without('madeOf'),
    artist: without('artist'),
    decade: without('decade'),
    category: without('category'),
    source: without('source'),
    chosen: [route.artist ?? [], route.category ?? []].flat(),
  });
  // A walk is planned again, so the map moves to show it.
  const change = (filters: Route): void => {
    go({ ...route, ...filters, ...(route.walk && { at: undefined }) }, { replace: Boolean(route.walk) });
  };

  /** For a choice that no work in view has. */
  const nameOfChosen = (name: Menu, value: string): string | undefined => {
    if (name === 'decade') return `${value}s`;
    if (name === 'source') return sources.find(({ id }) => id === value)?.name;
    if (name === 'kind' || name === 'madeOf') {
      const option = toOption({ value: value.toUpperCase(), label: '', count: 0 });
      return option.label || undefined;
    }
    const node = data?.chosen.find((one) => one?.__typename === (name === 'artist' ? 'Artist' : 'Category'));
    return node && 'name' in node ? node.name : undefined;
  };

  return (
    <div className="filters" role="group" aria-label="Filters">
      {hasLegend && <Legend kinds={data?.kind.facet ?? []} chosen={route.kind} onChange={change} />}
      {children}
      {MENUS.map(([name, label]) => {
        const chosen = route[name] ?? '';
        const options = data?.[name].facet.map(toOption) ?? [];
        if (name === 'decade') options.sort((one, other) => +other.value - +one.value);
        if (data && !chosen && options.length < (name === 'source' ? 2 : 1)) return null;
        return (
          <select
            key={name}
            aria-label={label}
            className={chosen ? 'chip chosen' : 'chip'}
            value={chosen}
            onChange={({ target }) => {
              change({ [name]: target.value });
            }}
          >
            <option value="">{chosen ? `Any ${label.toLowerCase()}` : label}</option>
            {chosen && !options.some(({ value }) => value === chosen) && (
              <option value={chosen}>{nameOfChosen(name, chosen) ?? label}</option>
            )}
            {options.map((option) => (
              <option key={option.value} value={option.value}>
                {option.value === chosen ? option.label : `${option.label} (${option.count})`}
              </option>
            ))}
          </select>
        );
      })}
      {route.material && (
        <button
          className="chip chosen"
          aria-label={`Remove the filter ${route.material}`}
          onClick={() => {
            change({ material: undefined });
          }}
        >
          {route.material} <Icon name="close" />
        </button>
      )}
      {isFiltered(route) && (
        <button
          className="text-button"
          onClick={() => {
            change(Object.fromEntries(FILTERS.map((name) => [name, undefined])));
          }}
        >
          Clear
        </button>
      )}
    </div>
  );
}

interface LegendProps {
  kinds: ChoiceFragment[];
  chosen: string | undefined;
  onChange: (filters: Route) => void;
}

function Legend({ kinds, chosen, onChange }: LegendProps): ReactNode {
  const shown = kinds
    .map(({ value }) => value)
    .filter(isKind)
    .filter((kind, index) => index < KIND_BUTTONS || kind.toLowerCase() === chosen);
  return (
    <div className="legend">
      {shown.map((kind) => {
        const isChosen = kind.toLowerCase() === chosen;
        const { colour, icon } = lookOf([kind]);
        return (
          <button
            key={kind}
            className={isChosen ? 'chip chosen' : 'chip'}
            aria-pressed={isChosen}
            onClick={() => {
              onChange({ kind: isChosen ? undefined : kind.toLowerCase() });
            }}
          >
            <span className="swatch" style={{ background: colour }}>
              <Icon path={icon} />
            </span>
            {KINDS[kind].name}
          </button>
        );
      })}
    </div>
  );
}
