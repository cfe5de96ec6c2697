import { type ReactNode, useEffect, useState } from 'react';
import type { ArtworkFilter, ChoiceFragment } from '../../generated/graphql.js';
import { graphql } from '../../generated/index.js';
import { adjust, go, type Route, useRoute } from '../route.js';

graphql(`
  fragment Choice on FacetValue { value label count }
`);

const FACETS = [
  ['artist', 'Artist'],
  ['decade', 'Decade'],
  ['category', 'Category'],
  ['material', 'Material'],
  ['source', 'Source'],
] as const;
const TYPING_PAUSE_MS = 200;

export function filterOf({ q, artist, decade = '', category, material, source }: Route): ArtworkFilter {
  const list = (value?: string): string[] | undefined => (value ? [value] : undefined);
  const from = parseInt(decade);
  return {
    text: q?.trim() ? q : undefined,
    artists: list(artist),
    years: Number.isNaN(from) ? undefined : { from, to: from + 9 },
    categories: list(category),
    materials: list(material),
    sources: list(source),
  };
}

export function SearchBox(): ReactNode {
  const { q = '' } = useRoute();
  const [draft, setDraft] = useState<string>();
  useEffect(() => {
    if (draft === undefined) return;
    const timer = setTimeout(() => {
      // With no `at`, the map moves to what is found.
      adjust(draft.trim() ? { q: draft, at: undefined } : { q: draft });
      setDraft(undefined);
    }, TYPING_PAUSE_MS);
    return () => {
      clearTimeout(timer);
    };
  }, [draft]);
  return (
    <input
      type="search"
      aria-label="Search"
      placeholder="Search works, artists and places"
      maxLength={200}
      value={draft ?? q}
      onChange={(event) => {
        setDraft(event.target.value);
      }}
    />
  );
}

export function Facets({
  choices,
}: {
  choices?: Record<(typeof FACETS)[number][0], ChoiceFragment[]>;
}): ReactNode {
  const route = useRoute();
  return (
    <div className="chips">
      {FACETS.map(([name, label]) => {
        const chosen = route[name] ?? '';
        const options = choices?.[name] ?? [];
        const sorted =
          name === 'decade' ? options.toSorted((one, other) => +other.value - +one.value) : options;
        return (
          <select
            key={name}
            aria-label={label}
            className={chosen && 'chosen'}
            disabled={!chosen && options.length === 0}
            value={chosen}
            onChange={(event) => {
              go({ ...route, [name]: event.target.value });
            }}
          >
            <option value="">{chosen ? `Any ${name}` : label}</option>
            {chosen && !options.some(({ value }) => value === chosen) && <option>{chosen}</option>}
            {sorted.map((option) => (
              <option key={option.value} value={option.value}>
                {option.label} ({option.count})
              </option>
            ))}
          </select>
        );
      })}
    </div>
  );
}
