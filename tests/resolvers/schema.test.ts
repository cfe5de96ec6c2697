import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import {
  buildSchema,
  findBreakingChanges,
  findDangerousChanges,
  isSpecifiedScalarType,
  validateSchema,
} from 'graphql';
import { printSdl, schema } from '../../src/resolvers/schema.js';
import { sharedDataFolder } from '../support/shared-data.js';

const coreFile = resolve(sharedDataFolder, '../schema.graphql');

describe('the schema', () => {
  it('is valid', () => {
    expect(validateSchema(buildSchema(printSdl()))).toEqual([]);
  });

  it('equals the committed SDL (update it with `npm run schema`)', () => {
    expect(readFileSync('schema/schema.graphql', 'utf8')).toBe(printSdl());
  });

  it('describes every type, field, argument and enum value', () => {
    const types = Object.values(schema().getTypeMap()).filter(
      (type) => !type.name.startsWith('__') && !isSpecifiedScalarType(type),
    );
    const parts = types.flatMap((type) => {
      const members = [...Object.values(type.getFields?.() ?? {}), ...(type.getValues?.() ?? [])];
      return [type, ...members, ...members.flatMap(({ args }) => args ?? [])].map((part) => ({ type, part }));
    });
    expect(parts.length).toBeGreaterThan(300);
    expect(
      parts.filter(({ part }) => !part.description).map(({ type, part }) => `${type}.${part.name}`),
    ).toEqual([]);
  });

  (existsSync(coreFile) ? it : it.skip)('holds the agreed core, with its types and defaults', () => {
    const [core, ours] = [buildSchema(readFileSync(coreFile, 'utf8')), buildSchema(printSdl())];
    const defaults = findDangerousChanges(core, ours).filter(
      ({ type }) => type === 'ARG_DEFAULT_VALUE_CHANGE',
    );
    const changes = [...findBreakingChanges(core, ours), ...defaults].map(({ description }) => description);
    expect(changes).toEqual([]);
  });
});
