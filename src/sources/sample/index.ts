import type { AnyRecord } from '../../model/records.js';
import type { SourceInfo } from '../../model/source-info.js';
import { buildRecords, SAMPLE_ID } from './build.js';
import { exhibits } from './exhibits.js';
import { philadelphia } from './philadelphia.js';
import { stockholm } from './stockholm.js';
import { vienna } from './vienna.js';

export const sampleInfo: SourceInfo = {
  id: SAMPLE_ID,
  name: 'Built-in sample',
  attribution: 'Plinth sample, with facts from philart.net, Wikipedia and offentligkonst.se',
  terms:
    'For trying Plinth, not for reference: the works are real, but the selection and prose are model-written. ' +
    'Titles, artists, years and points were checked against philart.net and in part Wikipedia (Philadelphia), ' +
    "and against offentligkonst.se where it has them (Stockholm). Other facts are from the model's knowledge, " +
    "and Vienna's points are approximate.",
};

export function sampleRecords(): AnyRecord[] {
  return buildRecords([philadelphia, stockholm, vienna], exhibits);
}
