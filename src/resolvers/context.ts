import type { Reading } from '../catalog/reading.js';
import { Loaders } from './loaders.js';

export interface Context {
  reading: Reading;
  loaders: Loaders;
  /** Where the client reaches this gateway, with no slash at the end. */
  baseUrl: string;
  requestId: string | undefined;
}

export function createContext(reading: Reading, baseUrl: string, requestId?: string): Context {
  return { reading, loaders: new Loaders(reading), baseUrl, requestId };
}
