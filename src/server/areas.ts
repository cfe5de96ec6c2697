import type { Area } from '../model/area.js';
import type { Log } from '../model/log.js';
import type { Upstreams } from './upstreams.js';

/** Says which town an ambiguous name was taken for, and which areas nothing loads. */
export function announceAreas(areas: readonly Area[], { adapters }: Upstreams, log: Log): void {
  const datasets = adapters.flatMap(({ adapter }) => adapter.datasets ?? []);
  for (const area of areas) {
    if (area.type === 'town' && area.choice !== undefined) log.warn(area.choice);
    if (!datasets.some(({ isArea, name }) => isArea && name === area.name))
      log.warn(`No source that is on loads the area ${area.name}. Switch "wikidata" on: it loads any area.`);
  }
}

/**
 * The areas' part of the index's digest. Each set of areas has its own index, since removing an area from a shared one
 * would take it from a server that runs beside this process.
 */
export function areaVersions({ adapters }: Upstreams): string[] {
  return adapters
    .flatMap(({ adapter }) => adapter.datasets ?? [])
    .flatMap(({ isArea, name, version }) => (isArea ? [JSON.stringify([name, version])] : []))
    .sort();
}
