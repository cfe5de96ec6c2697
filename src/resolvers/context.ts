import type { Reading } from '../catalog/reading.js';
import { Loaders } from './loaders.js';

export interface Context {
  reading: Reading;
  loaders: Loaders;
}

export function createContext(reading: Reading): Context {
  return { reading, loaders: new Loaders(reading) };
}
