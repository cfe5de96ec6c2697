import type { z } from 'zod';
import type { FetchQuota } from '../../../cache/cached-lookup.js';
import { InputError } from '../../../model/errors.js';
import type { SourceEnvironment } from '../../source.js';
import { type SochClient, SochQueryError } from '../client.js';
import type { XmlElement } from '../xml.js';

export type Params = Parameters<SochClient['call']>[1];

/** `argumentAtFault` picks the argument to report when SOCH refuses a call, from the text of SOCH's reason. */
export type CachedMethod<T> = (
  params: Params,
  quota: FetchQuota,
  argumentAtFault: (reason: string) => string,
) => Promise<T>;

/** Makes functions that each call one of SOCH's methods, through a cache of its own. */
export function methodMaker(client: SochClient, environment: SourceEnvironment) {
  return <T>(method: string, schema: z.ZodType<T>, read: (root: XmlElement) => T): CachedMethod<T> => {
    const answers = environment.cached(`api/${method}`, schema);
    return async (params, quota, argumentAtFault) => {
      const fetch = async (): Promise<T> => read(await client.call(method, params));
      try {
        return (await answers.get(JSON.stringify(params), fetch, quota)).value;
      } catch (error) {
        if (!(error instanceof SochQueryError)) throw error;
        throw new InputError(
          argumentAtFault(error.reason),
          `was refused by SOCH: ${error.reason.replace(/\.$/, '')}`,
        );
      }
    };
  };
}
