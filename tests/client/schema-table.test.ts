import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  buildSchema,
  getNamedType,
  isCompositeType,
  isNonNullType,
  NoUnusedFragmentsRule,
  parse,
  print,
  specifiedRules,
  validate,
} from 'graphql';
import { addKeyFields } from '../../src/client/key-fields.js';
import { printSdl } from '../../src/resolvers/schema.js';
import { closeAll, temporaryFolder } from '../support/stand-ins.js';

afterAll(closeAll);

describe("the cache settings' table", () => {
  it('is what the schema gives (update it with `npm run schema`)', () => {
    const folder = temporaryFolder();
    const [sdl, table] = [join(folder, 'schema.graphql'), join(folder, 'table.ts')];
    writeFileSync(sdl, printSdl());
    execFileSync(process.execPath, ['scripts/build-client-table.js', sdl, table]);
    expect(readFileSync('src/client/schema-table.ts', 'utf8')).toBe(readFileSync(table, 'utf8'));
  });

  it('adds valid key fields under every field of the schema', () => {
    const schema = buildSchema(printSdl());
    const isRequired = ({ type, defaultValue }) => isNonNullType(type) && defaultValue === undefined;
    const fragments = Object.values(schema.getTypeMap())
      .filter((type) => isCompositeType(type) && !type.name.startsWith('__'))
      .flatMap((type) =>
        Object.values(type.getFields())
          .filter((field) => isCompositeType(getNamedType(field.type)))
          .map(({ name, args }) => {
            const given = args.filter(isRequired).map((arg) => `${arg.name}: $${arg.name}`);
            return `fragment ${type}_${name} on ${type} { ${name}${given.length ? `(${given})` : ''} { __typename } }`;
          }),
      );
    const keyed = addKeyFields(parse(fragments.join('\n')));
    const rules = specifiedRules.filter((rule) => rule !== NoUnusedFragmentsRule);
    expect(validate(schema, keyed, rules)).toEqual([]);
    expect(print(keyed).replace(/\s+/g, ' ')).toContain('credits { __typename artist { id } role }');
  });
});
