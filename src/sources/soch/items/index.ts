export { type SochItem, sochItemSchema } from './item.js';
export { entityIdOf } from './kind.js';
export { readPresentation } from './presentation.js';
export { readRdf } from './rdf.js';
