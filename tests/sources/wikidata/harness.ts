import { z } from 'zod';
import { recordSchema } from '../../../src/model/records.js';
import { wikidata } from '../../../src/sources/wikidata/index.js';
import { sourceEnvironment } from '../../support/source-environment.js';
import { closeLater } from '../../support/stand-ins.js';
import { sculpture } from '../../upstreams/wikidata-entities.js';
import { wikidataTerms } from '../../upstreams/wikidata-works.js';
import { startWikidata } from '../../upstreams/wikidata.js';

export function createSource(settings, environment?) {
  return wikidata.create(
    z.object(wikidata.settings).parse(settings),
    closeLater(sourceEnvironment(environment)),
  );
}

/** The source over a stand-in that holds the given entities and a few common terms, or else its defaults. */
export async function open(entities?, files?, { environment, settings, ...options } = {}) {
  const standIn = closeLater(
    await startWikidata({ entities: entities && [...wikidataTerms, ...entities], files, ...options }),
  );
  const source = createSource({ ...standIn.settings, ...settings }, environment);
  const find = async (id) => {
    const records = (await source.search.lookup([id])).get(id)?.records;
    return records && recordSchema.parse(records[0]);
  };
  return { standIn, source, search: source.search, find };
}

/** The record of a sculpture with these claims. */
export async function mapped(claims, others = []) {
  const { find } = await open([sculpture('Q1000', 'Work', claims), ...others]);
  return find('wikidata:art:Q1000');
}

export const itemsIn = ({ records }, kind = 'art') =>
  records.filter((record) => record.kind === kind).map(({ wikidataId }) => wikidataId);

export const numbered = (count, first, make) =>
  Array.from({ length: count }, (_, index) => make(`Q${first + index}`, index));
