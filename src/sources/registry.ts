import { offentligkonst } from './offentligkonst/index.js';
import { philart } from './philart/index.js';
import type { SourceDefinition } from './source.js';

export const registry: readonly SourceDefinition[] = [philart, offentligkonst];
