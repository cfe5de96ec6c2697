import { readFileSync } from 'node:fs';
import { buildSchema, findBreakingChanges, printSchema } from 'graphql';
import { schema } from '../src/resolvers/schema.js';

// Replace this file with schema/schema.graphql at each release.
const released = readFileSync('tests/fixtures/released-schema.graphql', 'utf8');

// Both sides are read from text, so that default values compare as they are written.
const breaks = (before, after) =>
  findBreakingChanges(...[before, after].map((sdl) => buildSchema(sdl, { assumeValidSDL: true }))).map(
    ({ description }) => description,
  );

describe('the schema', () => {
  it('breaks no client of the last release', () => {
    expect(breaks(released, printSchema(schema()))).toEqual([]);
  });

  it('is held to that by a comparison that notices a lost field', () => {
    expect(breaks(released, released.replace('  attribution: String!', '  credit: String!'))).toEqual([
      expect.stringMatching(/^\w+\.attribution was removed/),
    ]);
  });
});
