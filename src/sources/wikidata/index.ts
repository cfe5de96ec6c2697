import { z } from 'zod';
import { messageOf } from '../../model/errors.js';
import type { SourceInfo } from '../../model/source-info.js';
import { UpstreamError } from '../../upstream/upstream-error.js';
import { urlSetting } from '../setting-types.js';
import { defineSource } from '../source.js';
import { MediaWiki } from '../wikimedia/mediawiki.js';
import { imageDescriber } from './commons.js';
import { addresses, WIKIDATA_URL } from './addresses.js';
import { summariesOf } from './queries.js';
import { wikidataSearch } from './search.js';
import { type Select, sparqlClient } from './sparql.js';
import { ITEM, SOURCE_ID } from './vocabulary.js';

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
    commonsUrl: urlSetting.optional(),
  },
  create(settings, environment) {
    const { url, sparqlUrl, commonsUrl } = addresses(settings);
    const wiki = new MediaWiki(url, environment);
    const commons = new MediaWiki(commonsUrl, environment);
    const select = sparqlClient(sparqlUrl, environment);
    return {
      info,
      search: wikidataSearch(wiki, select, environment),
      describeImages: imageDescriber(commons),
      check: () => check(wiki, select, commons),
    };
  },
});

async function check(wiki: MediaWiki, select: Select, commons: MediaWiki): Promise<string> {
  const params = { action: 'wbgetentities', ids: ITEM.publicArt, props: 'info' };
  const questions = {
    url: () => wiki.call(params, z.object({ entities: z.looseObject({}) })),
    sparqlUrl: () => select(summariesOf([ITEM.publicArt])),
    commonsUrl: () => commons.query({ titles: 'File:Example.jpg', prop: 'imageinfo' }),
  };
  for (const [setting, ask] of Object.entries(questions)) {
    await ask().catch((error: unknown) => {
      throw new UpstreamError(`${setting}: ${messageOf(error)}`, { cause: error });
    });
  }
  return 'the wiki, its query service and Commons answer';
}
