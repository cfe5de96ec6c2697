import { type KeyboardEvent, type ReactNode, useEffect, useState } from 'react';
import type { BoundingBoxInput } from '../../generated/graphql.js';
import { graphql } from '../../generated/index.js';
import { useViewport, WORLD } from '../camera.js';
import { filtersIn } from '../filter.js';
import { joined } from '../format.js';
import { currentRoute, go, type Route, useRoute, useVisit } from '../route.js';
import { client } from '../use-query.js';
import { Icon } from './icon.js';
import { isNamed, TOWNS, townsIn, useSuggestions } from './suggestions.js';

const TYPING_PAUSE_MS = 150;

const MATCH_COUNTS = graphql(`
  query MatchCounts($text: String!, $bbox: BoundingBoxInput!) {
    inView: artworks(filter: { text: $text, bbox: $bbox }, first: 1) { totalCount correctedText }
    anywhere: artworks(filter: { text: $text }, first: 1) { totalCount correctedText }
  }
`);

/** Where Enter leads. The map stays if it shows a match; otherwise it goes to the town of that name, or to the matches. */
async function destinationOf(text: string, bbox: BoundingBoxInput): Promise<Route> {
  const from = currentRoute();
  const results = { q: text, ...filtersIn(from) };
  const stay = { ...results, at: from.at };
  try {
    const [{ inView, anywhere }, places] = await Promise.all([
      client.query(MATCH_COUNTS, { text, bbox }),
      client.query(TOWNS, { text }),
    ]);
    const [town] = townsIn(places, from);
    const isExact = ({ totalCount, correctedText }: typeof inView): boolean =>
      totalCount > 0 && !correctedText;
    if (isExact(inView)) return stay;
    if (town && (isNamed(town.label, text) || !isExact(anywhere))) return town.to;
    const showsMatch = inView.totalCount > 0 && inView.correctedText === anywhere.correctedText;
    return showsMatch || anywhere.totalCount === 0 ? stay : results;
  } catch {
    // The list will fail in the same way, and says why.
    return stay;
  }
}

function useAfterPause(text: string): string {
  const [settled, setSettled] = useState(text);
  useEffect(() => {
    const timer = setTimeout(setSettled, TYPING_PAUSE_MS, text);
    return () => {
      clearTimeout(timer);
    };
  }, [text]);
  return settled;
}

/** Typing only suggests. The map and the list change when something is chosen. */
export function SearchBox(): ReactNode {
  const route = useRoute();
  const visit = useVisit();
  const bbox = useViewport()?.bbox ?? WORLD;
  const [draft, setDraft] = useState<{ text: string; visit: string }>();
  const [isOpen, setIsOpen] = useState(false);
  const [active, setActive] = useState(-1);
  const value = draft?.visit === visit.id ? draft.text : (route.q ?? '');
  const text = useAfterPause(value.trim());
  const isShown = isOpen && value.trim() !== '' && text !== '';
  const found = useSuggestions(text, { skip: !isShown });
  const suggestions = isShown ? found.suggestions : [];
  const whyEmpty = found.pending ? 'Searching…' : 'Nothing has that name.';
  const correction = found.correctedText && `Showing results for “${found.correctedText}”`;

  const close = (): void => {
    setIsOpen(false);
    setActive(-1);
  };
  const choose = (to: Route): void => {
    // On a phone this puts the keyboard away, which would hide the result.
    if (matchMedia('(pointer: coarse)').matches) document.querySelector('input')?.blur();
    close();
    go(to);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.nativeEvent.isComposing) return;
    if (event.key === 'ArrowDown' || event.key === 'ArrowUp') {
      // The positions go round, by way of -1 for the text itself.
      const positions = suggestions.length + 1;
      setActive(((active + 1 + (event.key === 'ArrowDown' ? 1 : -1) + positions) % positions) - 1);
      setIsOpen(true);
    } else if (event.key === 'Escape' && isShown) close();
    else if (event.key === 'Enter') {
      const chosen = suggestions[active];
      if (chosen) choose(chosen.to);
      else if (value.trim()) void destinationOf(value.trim(), bbox).then(choose);
    } else return;
    event.preventDefault();
  };

  return (
    <search>
      <Icon name="search" />
      <input
        type="search"
        role="combobox"
        aria-label="Search"
        aria-autocomplete="list"
        aria-controls="suggestions"
        aria-expanded={suggestions.length > 0}
        aria-activedescendant={suggestions[active] && `suggestion-${active}`}
        placeholder="Works, artists, towns"
        enterKeyHint="search"
        autoComplete="off"
        spellCheck={false}
        maxLength={200}
        value={value}
        onChange={({ target }) => {
          setDraft({ text: target.value, visit: visit.id });
          setIsOpen(true);
          setActive(-1);
          if (target.value === '' && route.q) go({ ...route, q: undefined }, { replace: true });
        }}
        onKeyDown={onKeyDown}
        onBlur={close}
      />
      <div
        className="suggestions"
        hidden={!isShown}
        onMouseDown={(event) => {
          // The input keeps the focus, since losing it would close the list before the click.
          event.preventDefault();
        }}
      >
        <p role="status">{found.error ?? (suggestions.length === 0 ? whyEmpty : correction)}</p>
        <ul id="suggestions" role="listbox" aria-label="Suggestions">
          {suggestions.map(({ label, type, detail, icon, to }, index) => (
            <li
              key={index}
              id={`suggestion-${index}`}
              role="option"
              aria-selected={index === active}
              onClick={() => {
                choose(to);
              }}
            >
              <Icon name={icon} />
              <span>
                <strong>{label}</strong>
                <small>{joined([type, detail])}</small>
              </span>
            </li>
          ))}
        </ul>
        {found.credit && <p className="credit">{found.credit}</p>}
      </div>
    </search>
  );
}
