import { ApolloServer, type ApolloServerPlugin } from '@apollo/server';
import { unwrapResolverError } from '@apollo/server/errors';
import {
  ApolloServerPluginCacheControlDisabled,
  ApolloServerPluginInlineTraceDisabled,
  ApolloServerPluginLandingPageDisabled,
  ApolloServerPluginSchemaReportingDisabled,
  ApolloServerPluginUsageReportingDisabled,
} from '@apollo/server/plugin/disabled';
import { GraphQLError, isValueNode, type OperationDefinitionNode } from 'graphql';
import { LimitError, stackOf } from '../../model/errors.js';
import type { Log } from '../../model/log.js';
import type { RequestContext } from '../../resolvers/context.js';
import { schema } from '../../resolvers/schema.js';
import { INTERNAL_ERROR } from '../http-error.js';
import { limitAnswerSize } from '../limits/answer-size.js';
import { costCheck } from '../limits/cost.js';
import type { Metrics } from '../metrics.js';
import { Executor } from './executor.js';

/** Missing details go in `extensions`, since most clients throw away the data of a response that has `errors`. */
const reportOmissions: ApolloServerPlugin<RequestContext> = {
  requestDidStart: () =>
    Promise.resolve({
      willSendResponse({ contextValue, response: { body } }) {
        const { omissions } = contextValue.budget;
        if (body.kind !== 'single' || body.singleResult.errors)
          contextValue.cachePolicy.noStore('it has errors');
        if (omissions.length > 0 && body.kind === 'single') {
          body.singleResult.extensions = { ...body.singleResult.extensions, omissions };
        }
        return Promise.resolve();
      },
    }),
};

function limitCost(): ApolloServerPlugin<RequestContext> {
  // Apollo keeps a repeated query's document, so the estimate is built once for each.
  const checks = new WeakMap<OperationDefinitionNode, ReturnType<typeof costCheck>>();
  return {
    requestDidStart: () =>
      Promise.resolve({
        didResolveOperation({ document, operation, request }) {
          if (!operation) return Promise.resolve();
          const check = checks.get(operation) ?? costCheck(schema(), document, operation);
          checks.set(operation, check);
          try {
            check(request.variables);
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
}

/**
 * Gives a code to two faults of the client that Apollo would take for ours: a null variable where null is not
 * allowed, which graphql-js finds only as it reaches the field, and the note that ends a long list of bad variables.
 */
const labelBadInput: ApolloServerPlugin<RequestContext> = {
  requestDidStart: () =>
    Promise.resolve({
      didEncounterErrors({ errors }) {
        const hasBadInput = errors.some(({ extensions }) => extensions.code === 'BAD_USER_INPUT');
        for (const { nodes, path, extensions } of errors) {
          if (nodes?.some(isValueNode) || (hasBadInput && !path)) extensions.code ??= 'BAD_USER_INPUT';
        }
        return Promise.resolve();
      },
    }),
};

/** An error with no code is a fault of ours. The client is told only that, so the cause goes in the log. */
function logFaults(log: Log): ApolloServerPlugin<RequestContext> {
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

export async function startApollo(log: Log, metrics: Metrics): Promise<ApolloServer<RequestContext>> {
  const executor = new Executor(schema(), metrics.cacheCounter('compiled'));
  const apollo = new ApolloServer<RequestContext>({
    // This option is Apollo's one way to take another executor.
    gateway: {
      onSchemaLoadOrUpdate(announce) {
        announce({ apiSchema: schema(), coreSupergraphSdl: '' });
        return () => undefined;
      },
      load: () =>
        Promise.resolve({ executor: async (request) => limitAnswerSize(await executor.execute(request)) }),
      stop: () => Promise.resolve(),
    },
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
      limitCost(),
      labelBadInput,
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
