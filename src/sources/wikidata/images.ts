import type { Image } from '../../model/values.js';
import { commonsImage } from '../../normalize/commons.js';
import { uniqueBy } from '../../util/lists.js';
import type { Draft } from './draft.js';
import { best } from './statements.js';
import { PROPERTY } from './vocabulary.js';
import { stringValue } from './wire.js';

/** The pictures of a work, or the portraits of an artist. */
export function readImages(draft: Draft): Image[] {
  const images = draft.take(best(draft.entity, PROPERTY.image), stringValue, (name) => {
    const image = commonsImage(name);
    if (!image) draft.warnings.push(`Dropped the image "${name}": no file on Commons can have that name.`);
    return image;
  });
  return uniqueBy(images, ({ url }) => url);
}
