import { ApolloServer, type ApolloServerPlugin } from '@apollo/server';
import { unwrapResolverError } from '@apollo/server/errors';
import {
  ApolloServerPluginCacheControlDisabled,
  ApolloServerPluginInlineTraceDisabled,
  ApolloServerPluginLandingPageDisabled,
  ApolloServerPluginSchemaReportingDisabled,
  ApolloServerPluginUsageReportingDisabled,
} from '@apollo/server/plugin/disabled';
import { GraphQLError } from 'graphql';
import { LimitError, stackOf } from '../model/errors.js';
import type { Log } from '../model/log.js';
import type { Context } from '../resolvers/context.js';
import { schema } from '../resolvers/schema.js';
import { INTERNAL_ERROR } from './http-error.js';
import { costCheck } from './limits/cost.js';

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

const limitCost: ApolloServerPlugin<Context> = {
  requestDidStart: () =>
    Promise.resolve({
      didResolveOperation({ document, operation, request }) {
        try {
          if (operation) costCheck(schema(), document, operation)(request.variables);
          return Promise.resolve();
        } catch (error) {
          if (!(error instanceof LimitError)) throw error;
          throw new GraphQLError(error.message, {
            extensions: { ...error.extensions, http: { status: 400 } },
          });
        }
      },
    }),
};

/** An error with no code is a fault of ours. The client is told only that, so the cause goes in the log. */
function logFaults(log: Log): ApolloServerPlugin<Context> {
  return {
    requestDidStart: () =>
      Promise.resolve({
        didEncounterErrors({ errors, contextValue: { requestId } }) {
          const fault = errors.find(({ extensions }) => extensions.code === undefined);
          if (fault) log.error(`A query failed: ${stackOf(unwrapResolverError(fault))}`, { requestId });
          return Promise.resolve();
        },
      }),
  };
}

export async function startApollo(log: Log): Promise<ApolloServer<Context>> {
  const apollo = new ApolloServer<Context>({
    schema: schema(),
    introspection: true,
    includeStacktraceInErrorResponses: false,
    stopOnTerminationSignals: false,
    // There are no mutations and no credentials to abuse, and plain GET queries should work.
    csrfPrevention: false,
    formatError: (formatted) =>
      formatted.extensions?.code === 'INTERNAL_SERVER_ERROR'
        ? { ...formatted, message: INTERNAL_ERROR }
        : formatted,
    plugins: [
      limitCost,
      logFaults(log),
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
