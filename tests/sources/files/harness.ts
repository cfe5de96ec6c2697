import { z } from 'zod';
import { readWorks } from '../../../src/sources/files/read-works.js';
import { fileSettings } from '../../../src/sources/files/settings.js';

export const read = (content, settings = {}) =>
  readWorks('town', { pages: [Buffer.from(content)] }, z.object(fileSettings).parse(settings));

export const artworksIn = async (content, settings?) =>
  (await read(content, settings)).rows.map(({ artwork }) => artwork);
