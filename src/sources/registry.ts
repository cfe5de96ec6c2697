import { files } from './files/index.js';
import { offentligkonst } from './offentligkonst/index.js';
import { osm } from './osm/index.js';
import { philart } from './philart/index.js';
import { soch } from './soch/index.js';
import type { SourceDefinition, SourceFamily } from './source.js';
import { wikidata } from './wikidata/index.js';
import { wikipedia } from './wikipedia/index.js';

/** In order of precedence: where sources disagree on a merged entity, the earlier one wins. */
export const registry: readonly (SourceDefinition | SourceFamily)[] = [
  philart,
  offentligkonst,
  files,
  wikipedia,
  wikidata,
  soch,
  osm,
];
