export { artworkMatcher } from './artworks.js';
export { humanMatcher } from './humans.js';
export { landmarkMatcher } from './landmarks.js';
export { namesAgree } from './names.js';
