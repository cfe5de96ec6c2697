export const count = (number: number, noun: string): string =>
  `${number.toLocaleString('en')} ${noun}${number === 1 ? '' : 's'}`;

export const joined = (parts: (string | false | null | undefined)[], separator = ' · '): string =>
  parts.filter(Boolean).join(separator);

export const titleOf = (work: { title: string | null }): string => work.title ?? 'Untitled';

export function describeTour(tour: {
  stops: unknown[];
  length: number;
  minutes: number;
  ordered: boolean;
}): string {
  const extent = `${(tour.length / 1000).toFixed(1)} km · ${Math.round(tour.minutes)} min`;
  return joined([count(tour.stops.length, 'stop'), tour.ordered && extent]);
}

export const dayOf = (time: string): string =>
  new Date(time).toLocaleDateString('en', { dateStyle: 'medium' });
