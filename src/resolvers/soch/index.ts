import type { ClassType } from 'type-graphql';
import { Artwork } from '../artwork.js';
import { Landmark } from '../landmark.js';
import { SochCountsResolver } from './counts.js';
import { SochItemResolver } from './item.js';
import { sochRelationsResolver } from './relations.js';
import { SochResolver } from './soch.js';

export function sochResolvers(): ClassType[] {
  return [
    SochResolver,
    SochCountsResolver,
    SochItemResolver,
    ...[Artwork, Landmark].map(sochRelationsResolver),
  ];
}
