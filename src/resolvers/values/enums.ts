import { registerEnumType } from 'type-graphql';
import type { SourceState as State } from '../../ingest/status.js';
import type { ArtworkOrder as Order } from '../../store/order.js';
import type * as model from '../../model/kinds.js';
import type { ArtworkRecord, CategoryRecord } from '../../model/records.js';

/** Registers an enum whose values are their own names, which is how the model spells them. */
function describedEnum<Value extends string>(
  name: string,
  description: string,
  values: Record<Value, string>,
): Record<string, string> {
  const members = Object.fromEntries(Object.keys(values).map((value) => [value, value]));
  const valuesConfig = Object.fromEntries(
    Object.entries<string>(values).map(([value, text]) => [value, { description: text }]),
  );
  registerEnumType(members, { name, description, valuesConfig });
  return members;
}

export type ArtworkStatus = NonNullable<ArtworkRecord['status']>;
export const ArtworkStatus = describedEnum<ArtworkStatus>(
  'ArtworkStatus',
  'Whether a work can be seen where it is listed.',
  {
    STANDING: 'No source reports it as gone.',
    REMOVED: 'Taken away, stolen or destroyed. Its location is the last known one.',
  },
);

export type CategoryKind = CategoryRecord['categoryKind'];
export const CategoryKind = describedEnum<CategoryKind>(
  'CategoryKind',
  'What a category says about its works.',
  {
    CONTENT: 'What they show.',
    ARCHITECTURE: 'What part of a building or street they form.',
    SIZE: 'That they are notably big or small.',
  },
);

export const ArtworkOrder = describedEnum<Order>(
  'ArtworkOrder',
  'An order for artworks. Ties go by title, then by id.',
  {
    RELEVANCE:
      'Best match for `filter.text` first, and among equals the most prominent. With no text, by title.',
    DISTANCE: 'Nearest to `filter.near` first. It needs that filter.',
    TITLE: 'By `sortTitle`, ignoring case, accents and punctuation. Untitled works come last.',
    OLDEST: 'Earliest first year first. Undated works come last.',
    NEWEST: 'Latest last year first. Undated works come last.',
    PROMINENCE: 'Highest `prominence` first.',
  },
);

export type ArtistOrder = 'NAME' | 'SURNAME' | 'ARTWORK_COUNT';
export const ArtistOrder = describedEnum<ArtistOrder>(
  'ArtistOrder',
  'An order for artists. Ties go by name, then by id.',
  {
    NAME: 'By `name`, ignoring case, accents and punctuation.',
    SURNAME:
      'By the last word of `name`, so that Vincent van Gogh is under G. Firms go by their whole names.',
    ARTWORK_COUNT: 'Most works first, counting all that are loaded.',
  },
);

export const ArtworkKind = describedEnum<model.ArtworkKind>(
  'ArtworkKind',
  'What a work is, whatever its source calls it. More values may be added.',
  {
    SCULPTURE: 'Any carved, cast or built form.',
    STATUE: 'A whole figure of a person or an animal. Also a SCULPTURE.',
    BUST: 'A head, or head and shoulders. Also a SCULPTURE.',
    RELIEF: 'Figures that stand out from a surface. Also a SCULPTURE.',
    FOUNTAIN: 'A work with running water.',
    INSTALLATION: 'A work that arranges a place, often with light or sound.',
    MURAL: 'A picture painted on a wall.',
    MOSAIC: 'A picture or pattern of tiles or small pieces.',
    GRAFFITI: 'Graffiti and other street art.',
    PAINTING: 'A painted picture.',
    PHOTOGRAPH: 'A photograph.',
    GRAPHIC: 'A print, a drawing or another work on paper.',
    TEXTILE: 'A tapestry or another woven or sewn work.',
    STAINED_GLASS: 'A window or panel of coloured glass.',
    ARCHITECTURAL: 'A part of a building or a street, such as a gate, a frieze or a bench.',
    MEMORIAL: 'A work in memory of a person or an event.',
    WAR_MEMORIAL: 'In memory of a war or its dead. Also a MEMORIAL.',
    PLAQUE: 'A tablet or marker with an inscription.',
    STOLPERSTEIN: 'A brass stone in the pavement, for a victim of the Nazis. Also a MEMORIAL.',
  },
);

export const MaterialKind = describedEnum<model.MaterialKind>(
  'MaterialKind',
  'What a work is made of, whatever its source calls it. More values may be added.',
  {
    METAL: 'Any metal.',
    BRONZE: 'Also METAL.',
    STEEL: 'Stainless and weathering steel too. Also METAL.',
    IRON: 'Cast or wrought. Also METAL.',
    ALUMINIUM: 'Also METAL.',
    COPPER: 'Also METAL.',
    STONE: 'Any natural stone.',
    GRANITE: 'Also STONE.',
    MARBLE: 'Also STONE.',
    LIMESTONE: 'Travertine too. Also STONE.',
    SANDSTONE: 'Also STONE.',
    CONCRETE: 'Cement and cast stone too.',
    BRICK: 'Fired bricks.',
    MASONRY: 'Laid in mortar, where the source says "masonry" and may mean stone, brick or blocks.',
    CERAMIC: 'Tile, terracotta, stoneware and porcelain.',
    GLASS: 'Clear, coloured or mirrored.',
    WOOD: 'Any timber.',
    PLASTIC: 'Resin and fibreglass too.',
    PAINT: 'Oil, acrylic, enamel, spray paint and the like.',
    LIGHT: 'Neon, LEDs and projections.',
  },
);

export const SourceState = describedEnum<State>('SourceState', 'How completely a source has answered.', {
  OK: 'Its data is whole and fresh.',
  STALE: 'Its data is served from the cache, past its refresh time.',
  LOADING: "It did not finish within the request's deadline. The fetch goes on, so ask again.",
  TRUNCATED: 'It answered, but holds more than was fetched.',
  SKIPPED:
    'It was not asked: the query is outside its area, names other sources, or is too wide for it. What earlier queries fetched from it can still be listed.',
  UNAVAILABLE: 'It failed, and its answer is not cached.',
});

export const CopyrightStatus = describedEnum<NonNullable<ArtworkRecord['copyright']>>(
  'CopyrightStatus',
  'Whether a work is in copyright.',
  {
    PUBLIC_DOMAIN: 'Its copyright has expired.',
    FREE_LICENSE: 'It is in copyright, under a free licence.',
    PROTECTED: 'It is in copyright.',
  },
);
