import { z } from 'zod';
import type { SourceInfo } from '../../model/source-info.js';
import { liveSetting, urlSetting } from '../setting-types.js';
import { defineSource } from '../source.js';
import { MediaWiki } from '../wikimedia/mediawiki.js';
import { imageDescriber } from './commons.js';
import { addresses, WIKIDATA_URL } from './addresses.js';
import { wikidataAreas } from './areas.js';
import { check } from './check.js';
import { dialectOf, SPARQL_DIALECTS } from './dialect.js';
import { wikidataSearch } from './search.js';
import { sparqlClient } from './sparql.js';
import { SOURCE_ID } from './vocabulary.js';

const info: SourceInfo = {
  id: SOURCE_ID,
  name: 'Wikidata',
  homepage: 'https://www.wikidata.org/',
  attribution: 'Wikidata, with pictures from Wikimedia Commons',
  license: {
    name: 'CC0 1.0',
    url: 'https://creativecommons.org/publicdomain/zero/1.0/',
    commercialUse: true,
  },
  terms:
    'The data is free of conditions. Each picture has its own licence: show its credit and licence with it.',
};

export const wikidata = defineSource({
  id: SOURCE_ID,
  settings: {
    url: urlSetting.default(WIKIDATA_URL),
    sparqlUrl: urlSetting.optional(),
    sparqlDialect: z.enum(SPARQL_DIALECTS).optional(),
    commonsUrl: urlSetting.optional(),
    live: liveSetting,
  },
  create(settings, environment) {
    const { url, sparqlUrl, commonsUrl } = addresses(settings);
    const wiki = new MediaWiki(url, environment);
    const commons = new MediaWiki(commonsUrl, environment);
    const select = sparqlClient(sparqlUrl, environment);
    const dialect = settings.sparqlDialect ?? dialectOf(sparqlUrl);
    const search = wikidataSearch(wiki, select, dialect, environment);
    return {
      info,
      search,
      areas: wikidataAreas(select, dialect, search.recordsOf),
      describeImages: imageDescriber(commons, environment),
      check: () => check(wiki, commons, select, dialect),
    };
  },
});
