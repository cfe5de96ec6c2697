import type { ArtworkRecord } from '../../../model/records.js';
import { richTextFromHtml } from '../../../normalize/html.js';
import { parseYears } from '../../../normalize/years.js';
import { splitMaterials } from '../../../normalize/materials.js';
import { saysRemoved } from '../../wikimedia/removal-words.js';
import type { Cells } from './cells.js';

type Details = Pick<
  ArtworkRecord,
  'date' | 'form' | 'materials' | 'owner' | 'inscription' | 'indoors' | 'status' | 'copyright'
>;

const YES = /^(?:yes|y|true|ja|1)$/i;
const NO = /^(?:no|n|false|nej|nein|0)$/i;
const JOINING_WORDS = / (?:and|or|with|on an?|on|und|mit|auf) /gi;
const PART_OF_WORK =
  / (?:upper |lower )?(?:sculpture|statue|bust|figure|relief|base|pedestal|plinth|plaque)s?\b/gi;

export function readArtworkDetails(cells: Cells): Details {
  return {
    date: parseYears(cells.lines('date').join('; ').replaceAll('; (', ' (')),
    form: cells.text('form')?.toLowerCase(),
    materials: materialsIn(cells.lines('materials')),
    owner: cells.text('owner'),
    inscription: richTextFromHtml(cells.html('inscription')),
    indoors: cells.read('indoors', yesOrNo, 'yes or no'),
    status: readStatus(cells),
    copyright: cells.read('copyright', copyrightOf, 'a known copyright status'),
  };
}

/** "Bronze sculpture with granite base" gives "bronze" and "granite". */
function materialsIn(lines: string[]): string[] {
  const list = lines.map((line) => line.replace(/^\p{L}+: /u, '')).join(';');
  return splitMaterials(list.replace(JOINING_WORDS, ';').replace(PART_OF_WORK, ';'));
}

/** The flag counts when it is there at all, even empty. A row without it may say so in words. */
function readStatus(cells: Cells): ArtworkRecord['status'] {
  const flags = cells.written('removed');
  if (flags.length > 0) return flags.some((flag) => !NO.test(flag)) ? 'REMOVED' : 'STANDING';
  // Only a title's closing bracket is a remark: a work may well be called "Lost".
  const remark = /\(([^()]*)\)$/.exec(cells.text('title') ?? '')?.[1] ?? '';
  const notes = [remark, ...cells.lines('date'), ...cells.lines('address')];
  if (!saysRemoved({ notes, prose: cells.lines('description') }))
    return cells.mapping.fields.removed ? 'STANDING' : undefined;
  cells.warnings.push('Taken as removed, since the text of its row says so.');
  return 'REMOVED';
}

function yesOrNo(text: string): boolean | undefined {
  if (YES.test(text)) return true;
  return NO.test(text) ? false : undefined;
}

function copyrightOf(text: string): ArtworkRecord['copyright'] {
  if (/^pd(?:$|[- ])/i.test(text)) return 'PUBLIC_DOMAIN';
  if (/^cc(?:0|[- ]by(?:[- ]sa)?(?:[- ][\d.]+)?)?$/i.test(text)) return 'FREE_LICENSE';
  return NO.test(text) || /^unfree$/i.test(text) ? 'PROTECTED' : undefined;
}
