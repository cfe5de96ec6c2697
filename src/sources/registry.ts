import { offentligkonst } from './offentligkonst/index.js';
import { philart } from './philart/index.js';
import { soch } from './soch/index.js';
import type { SourceDefinition } from './source.js';
import { wikidata } from './wikidata/index.js';
import { wikipedia } from './wikipedia/index.js';

export const registry: readonly SourceDefinition[] = [philart, offentligkonst, wikipedia, wikidata, soch];
