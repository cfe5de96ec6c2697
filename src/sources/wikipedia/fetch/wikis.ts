import { UpstreamError } from '../../../upstream/upstream-error.js';
import type { SourceEnvironment } from '../../source.js';
import { wikimediaBudget } from '../../wikimedia/budget.js';
import type { ListSource } from '../definition/list-definition.js';
import { WikiPages } from './wiki-pages.js';
import { WikidataFacts } from './wikidata-facts.js';

const WIKIDATA_HOST = 'query.wikidata.org';

/** Every call to a wiki goes through this, so that no host is called which the `wikis` setting leaves out. */
export class Wikis {
  private readonly opened = new Map<string, WikiPages>();
  private readonly facts: WikidataFacts | undefined;

  constructor(
    private readonly addresses: ReadonlyMap<string, string> | undefined,
    private readonly environment: SourceEnvironment,
  ) {
    // The operator hears of a slow budget at the start, though each wiki is opened at its first use.
    wikimediaBudget(environment);
    const sparqlUrl = this.addressOf(WIKIDATA_HOST, `https://${WIKIDATA_HOST}/sparql`);
    this.facts = sparqlUrl === undefined ? undefined : new WikidataFacts(sparqlUrl, environment);
  }

  get allowsWikidata(): boolean {
    return this.facts !== undefined;
  }

  allows(source: ListSource): boolean {
    return this.addresses?.has(hostOf(source)) ?? true;
  }

  pagesOf(source: ListSource): WikiPages {
    const host = hostOf(source);
    const apiUrl = this.addressOf(host, `${source.source}/w/api.php`);
    if (apiUrl === undefined) throw notNamed(host);
    const pages = this.opened.get(host) ?? new WikiPages(host, apiUrl, this.environment);
    this.opened.set(host, pages);
    return pages;
  }

  wikidata(): WikidataFacts {
    if (!this.facts) throw notNamed(WIKIDATA_HOST);
    return this.facts;
  }

  private addressOf(host: string, usual: string): string | undefined {
    return this.addresses ? this.addresses.get(host) : usual;
  }
}

export function hostOf({ source }: ListSource): string {
  return new URL(source).host;
}

function notNamed(host: string): UpstreamError {
  return new UpstreamError(`${host} is needed, but the setting sources.wikipedia.wikis does not name it`);
}
