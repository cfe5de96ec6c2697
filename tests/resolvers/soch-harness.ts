import { startGateway } from '../support/gateway.js';
import { closeLater } from '../support/stand-ins.js';
import { startSoch } from '../upstreams/soch.js';

/** A gateway with only SOCH on. `ask` gives the answer of one field of `soch`. */
export async function startWithSoch(options = {}) {
  const soch = closeLater(await startSoch(options));
  const plinth = await startGateway({ sources: { soch: soch.settings } });
  const ask = async (field) => (await plinth.data(`{ soch { answer: ${field} } }`)).soch.answer;
  return { soch, plinth, ask };
}

export const uri = (path) => `http://kulturarvsdata.se/${path}`;
