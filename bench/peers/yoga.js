import { once } from 'node:events';
import { createServer } from 'node:http';
import { useResponseCache } from '@graphql-yoga/plugin-response-cache';
import { createSchema, createYoga } from 'graphql-yoga';

export async function start({ typeDefs, resolvers, listen, cacheSeconds }) {
  const yoga = createYoga({
    schema: createSchema({ typeDefs, resolvers }),
    logging: false,
    plugins: cacheSeconds
      ? [useResponseCache({ session: () => null, ttl: cacheSeconds * 1000 })]
      : [],
  });
  const server = createServer(yoga).listen(listen);
  await once(server, 'listening');
  return server.address().port;
}
