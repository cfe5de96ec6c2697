// What a link to the map shows when it is shared. It is read through the public schema, so a picture that the schema
// withholds is withheld here too.
import { normalizeIP } from '@fastify/rate-limit';
import { z } from 'zod';
import { TIMED_OUT, within } from '../util/clock.js';
import type { Arrival } from './base-url.js';
import type { Gateway } from './gateway.js';
import { ClientQuota } from './limits/client-quota.js';

export interface LinkPreview {
  title: string;
  description: string | undefined;
  image: string | undefined;
}

const LONGEST_DESCRIPTION = 200;
const WALK_MINUTES = [15, 30, 45, 60, 90, 120];
const DEFAULT_WALK_MINUTES = 45;

const PICTURED = 'fragment Pictured on Artwork { prominence images { thumbnailUrl(width: 960) } }';
const NODE = `query NodePreview($id: ID!) {
  subject: node(id: $id) {
    ... on Artwork { title description artists { name } date { text } images { thumbnailUrl(width: 960) } }
    ... on Tour { name description stops { artwork { ...Pictured } } }
    ... on Artist { name description artworks(first: 10, orderBy: PROMINENCE) { nodes { ...Pictured } } }
    ... on Person { name description artworks { nodes { ...Pictured } } }
    ... on Landmark { name description artworks { nodes { ...Pictured } } }
    ... on Exhibit { name description artworks { nodes { ...Pictured } } }
  }
} ${PICTURED}`;
const WALK = `query WalkPreview($start: PointInput!, $minutes: Int!, $roundTrip: Boolean!, $filter: ArtworkFilter) {
  subject: planWalk(start: $start, minutes: $minutes, roundTrip: $roundTrip, filter: $filter) {
    name stops { artwork { title ...Pictured } }
  }
} ${PICTURED}`;

const images = z.array(z.object({ thumbnailUrl: z.coerce.string() }));
const work = z.object({ title: z.string().nullish(), prominence: z.number(), images });
const subjectSchema = z.object({
  title: z.string().nullish(),
  name: z.string().optional(),
  description: z.string().nullish(),
  artists: z.array(z.object({ name: z.string() })).default([]),
  date: z.object({ text: z.string() }).nullish(),
  images: images.default([]),
  stops: z.array(z.object({ artwork: work })).default([]),
  artworks: z.object({ nodes: z.array(work) }).default({ nodes: [] }),
});

interface Operation {
  query: string;
  variables: Record<string, unknown>;
}

export class LinkPreviews {
  /** The page is outside `rateLimit`, so the work that it may start has a limit of its own. */
  private readonly quota = new ClientQuota({ atOnce: 4, perMinute: 60 });

  constructor(private readonly gateway: Gateway) {}

  /** Undefined if the link names nothing that is known by the deadline. The page itself then says what is wrong. */
  async of(link: URLSearchParams, arrival: Arrival): Promise<LinkPreview | undefined> {
    const operation = operationFor(link);
    const turn = operation && this.acquire(arrival);
    if (!turn) return undefined;
    const contextValue = this.gateway.createContext(arrival);
    const running = this.gateway.apollo.executeOperation(operation, { contextValue }).finally(() => {
      turn.release();
    });
    const answer = await within(contextValue.services.deadlineMs, running, this.gateway.clock);
    if (answer === TIMED_OUT || answer.body.kind !== 'single') return undefined;
    const subject = subjectSchema.safeParse(answer.body.singleResult.data?.subject).data;
    return subject && previewOf(subject);
  }

  private acquire({ ip }: Arrival): { release(): void } | undefined {
    try {
      return this.quota.of(normalizeIP(ip)).acquire();
    } catch {
      return undefined;
    }
  }
}

/** Reads a link as the page does, in web/map/route.tsx and web/map/filter.ts. */
function operationFor(link: URLSearchParams): Operation | undefined {
  const id = ['work', 'tour', 'of'].map((name) => link.get(name)).find(Boolean);
  if (id) return { query: NODE, variables: { id } };

  const [latitude = NaN, longitude = NaN] = (link.get('walk') ?? '').split(',').map(parseFloat);
  if (Number.isNaN(latitude + longitude)) return undefined;
  const list = (name: string): string[] => link.getAll(name).filter(Boolean);
  const from = parseInt(link.get('decade') ?? '');
  const filter = {
    text: link.get('q'),
    kinds: list('kind').map((kind) => kind.toUpperCase()),
    materialKinds: list('madeOf').map((material) => material.toUpperCase()),
    artists: list('artist'),
    years: Number.isNaN(from) ? undefined : { from, to: from + 9 },
    categories: list('category'),
    materials: list('material'),
    sources: list('source'),
  };
  const minutes = WALK_MINUTES.find((one) => one === Number(link.get('minutes'))) ?? DEFAULT_WALK_MINUTES;
  const roundTrip = !link.get('oneWay');
  return { query: WALK, variables: { start: { latitude, longitude }, minutes, roundTrip, filter } };
}

function previewOf(subject: z.output<typeof subjectSchema>): LinkPreview | undefined {
  // A category has neither, and no page.
  if (subject.name === undefined && subject.title === undefined) return undefined;
  const works = [...subject.stops.map(({ artwork }) => artwork), ...subject.artworks.nodes].sort(
    (one, other) => other.prominence - one.prominence,
  );
  const byline = [...subject.artists.map(({ name }) => name), subject.date?.text].filter(Boolean).join(', ');
  const highlights = works.flatMap(({ title }) => title ?? []).slice(0, 3);
  const sentences = [byline, subject.description, highlights.length > 0 && `Past ${highlights.join(', ')}`];
  return {
    title: subject.name ?? subject.title ?? 'Untitled',
    description: shorten(sentences.filter(Boolean).join('. ')) || undefined,
    image: [subject, ...works].flatMap(({ images }) => images)[0]?.thumbnailUrl,
  };
}

function shorten(text: string): string {
  const characters = Array.from(text.replace(/\s+/g, ' '));
  const isLong = characters.length > LONGEST_DESCRIPTION;
  return characters.slice(0, LONGEST_DESCRIPTION).join('') + (isLong ? '…' : '');
}
