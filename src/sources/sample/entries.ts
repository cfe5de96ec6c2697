import type { ArtistName } from './artists.js';

// The short form in which the sample is written. Works, landmarks and tours refer to each other by slug;
// artists, people and categories go by name, and their records are derived from the works that name them.

export type Coordinates = [latitude: number, longitude: number];
export type Years = number | [from: number, to: number] | { about: number };

type Content =
  'abstract' | 'animals' | 'everyday objects' | 'music' | 'mythology' | 'remembrance' | 'writers';
type Architecture = 'bridge' | 'column' | 'facade' | 'pool' | 'tower';
type Size = 'small' | 'life-size' | 'monumental';

export interface WorkEntry {
  /** In English. */
  title: string;
  /** In the city's language. */
  original?: string;
  by: (ArtistName | [name: ArtistName, role: string])[];
  year?: Years;
  at?: Coordinates;
  address: string;
  form: string;
  materials?: string[];
  description: string;
  people?: string[];
  landmark?: string;
  content?: Content[];
  architecture?: Architecture;
  size?: Size;
  related?: [relation: string, work: string];
  indoors?: true;
  removed?: true;
}

export interface LandmarkEntry {
  name: string;
  at: Coordinates;
  namedFor?: string;
}

export interface TourEntry {
  name: string;
  description: string;
  stops: string[];
  /** Where to stand, for a stop that is best seen from elsewhere. */
  viewpoints?: Record<string, Coordinates>;
  map: { center: Coordinates; zoom: number };
  extension?: { directions: string; tour?: string };
}

export interface ExhibitEntry {
  name: string;
  description: string;
  sections: { name?: string; works: string[] }[];
}

export interface City {
  place: { municipality: string; region: string; country: string };
  language: string;
  works: Record<string, WorkEntry>;
  landmarks: Record<string, LandmarkEntry>;
  tours: Record<string, TourEntry>;
}
