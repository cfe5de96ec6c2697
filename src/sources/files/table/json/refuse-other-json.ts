import { z } from 'zod';
import { textOf } from '../cells.js';
import { isArray, isObject } from './parse-json.js';

const datasetSchema = z.object({
  result: z.object({ resources: z.array(z.object({ url: z.string() })) }),
});

/** Refuses JSON that holds lists, but no works: a portal's error, CKAN's catalogue entry, and TopoJSON. */
export function refuseOtherJson(json: unknown): void {
  if (!isObject(json) || json.type === 'FeatureCollection' || json.type === 'Feature') return;
  const { error, success, error_code: code } = json;
  const hasError = isObject(error) || isArray(error) ? Object.keys(error).length > 0 : Boolean(error);
  if (hasError || code || success === false) {
    const { message, details } = isObject(error) ? error : json;
    const parts = [message ?? error ?? code, ...(isArray(details) ? details : [])].map(textOf);
    const said = [...new Set(parts)].join(' ').trim().slice(0, 300);
    throw new Error(`it is a portal's error message, not data: "${said}"`);
  }
  if (datasetSchema.safeParse(json).success) {
    throw new Error("it is CKAN's description of a dataset; give the address of one of its resources");
  }
  if (json.type === 'Topology') throw new Error('it is TopoJSON; export the data as GeoJSON');
}
