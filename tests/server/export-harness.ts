import { DOMParser, onWarningStopParsing } from '@xmldom/xmldom';
import { request } from 'undici';
import { startGateway } from '../support/gateway.js';
import { datasetSource } from '../support/own-sources.js';

const license = { name: 'CC BY 4.0', url: 'https://example.org/by' };
export const CREDIT = 'The makers of test (CC BY 4.0, https://example.org/by)';

export const serve = (records, { others = [], settings = {} } = {}) =>
  startGateway(settings, {
    ownSources: [datasetSource('test', records, { license, homepage: 'https://example.org/' }), ...others],
  });

export const brokenSource = (id, message) => ({
  ...datasetSource(id, []),
  datasets: [{ load: () => Promise.reject(new Error(message)) }],
});

export async function download(url) {
  const { statusCode, headers, body } = await request(url);
  // Read as bytes, since text() drops a byte order mark.
  return { status: statusCode, headers, text: Buffer.from(await body.arrayBuffer()).toString() };
}

export const readXml = (text) =>
  new DOMParser({ onError: onWarningStopParsing }).parseFromString(text, 'text/xml');

export const childNames = (node) => [...node.childNodes].flatMap(({ tagName }) => tagName ?? []);
