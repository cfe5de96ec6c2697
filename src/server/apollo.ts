import { ApolloServer, type ApolloServerPlugin } from '@apollo/server';
import { unwrapResolverError } from '@apollo/server/errors';
import {
  ApolloServerPluginCacheControlDisabled,
  ApolloServerPluginInlineTraceDisabled,
  ApolloServerPluginLandingPageDisabled,
  ApolloServerPluginSchemaReportingDisabled,
  ApolloServerPluginUsageReportingDisabled,
} from '@apollo/server/plugin/disabled';
import { stackOf } from '../model/errors.js';
import type { Log } from '../model/log.js';
import type { Context } from '../resolvers/context.js';
import { schema } from '../resolvers/schema.js';
import { INTERNAL_ERROR } from './http-error.js';

/** Missing details go in `extensions`, since most clients throw away the data of a response that has `errors`. */
const reportOmissions: ApolloServerPlugin<Context> = {
  requestDidStart: () =>
    Promise.resolve({
      willSendResponse({ contextValue, response: { body } }) {
        const { allowance } = contextValue.reading;
        const { omissions } = allowance;
        if (body.kind !== 'single' || body.singleResult.errors) allowance.isWhole = false;
        if (omissions.length > 0 && body.kind === 'single') {
          body.singleResult.extensions = { ...body.singleResult.extensions, omissions };
        }
        return Promise.resolve();
      },
    }),
};

export async function startApollo(log: Log): Promise<ApolloServer<Context>> {
  const apollo = new ApolloServer<Context>({
    schema: schema(),
    introspection: true,
    includeStacktraceInErrorResponses: false,
    stopOnTerminationSignals: false,
    // There are no mutations and no credentials to abuse, and plain GET queries should work.
    csrfPrevention: false,
    formatError(formatted, error) {
      if (formatted.extensions?.code !== 'INTERNAL_SERVER_ERROR') return formatted;
      log.error(`A query failed: ${stackOf(unwrapResolverError(error))}`);
      return { ...formatted, message: INTERNAL_ERROR };
    },
    plugins: [
      reportOmissions,
      ApolloServerPluginLandingPageDisabled(),
      ApolloServerPluginUsageReportingDisabled(),
      ApolloServerPluginSchemaReportingDisabled(),
      // These two wrap every field, and cost a third of the throughput.
      ApolloServerPluginCacheControlDisabled(),
      ApolloServerPluginInlineTraceDisabled(),
    ],
  });
  await apollo.start();
  return apollo;
}
