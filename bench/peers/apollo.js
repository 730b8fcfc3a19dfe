import { ApolloServer } from '@apollo/server';
import { ApolloServerPluginCacheControl } from '@apollo/server/plugin/cacheControl';
import {
  ApolloServerPluginCacheControlDisabled,
  ApolloServerPluginSchemaReportingDisabled,
  ApolloServerPluginUsageReportingDisabled,
} from '@apollo/server/plugin/disabled';
import { startStandaloneServer } from '@apollo/server/standalone';
import responseCachePlugin from '@apollo/server-plugin-response-cache';

export async function start({ typeDefs, resolvers, listen, cacheSeconds }) {
  const plugins = [
    ApolloServerPluginSchemaReportingDisabled(),
    ApolloServerPluginUsageReportingDisabled(),
    // Cache control watches every field, which a server with no cache need not pay for.
    ...(cacheSeconds
      ? [ApolloServerPluginCacheControl({ defaultMaxAge: cacheSeconds }), responseCachePlugin()]
      : [ApolloServerPluginCacheControlDisabled()]),
  ];
  const server = new ApolloServer({ typeDefs, resolvers, plugins });
  const { url } = await startStandaloneServer(server, { listen });
  return new URL(url).port;
}
