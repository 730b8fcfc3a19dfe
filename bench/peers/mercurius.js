import Fastify from 'fastify';
import mercurius from 'mercurius';
import cache from 'mercurius-cache';

export async function start({ typeDefs, resolvers, listen, cacheSeconds }) {
  const app = Fastify();
  await app.register(mercurius, {
    schema: typeDefs,
    resolvers,
    jit: 1,
    // Rootline compiles with this too.
    compilerOptions: { disableLeafSerialization: true },
  });
  if (cacheSeconds) {
    await app.register(cache, {
      ttl: cacheSeconds,
      // The default of 1,024 entries would not hold every page.
      storage: { type: 'memory', options: { size: 10_000 } },
      policy: { Query: { roots: true, byPath: true } },
    });
  }
  await app.listen(listen);
  return app.server.address().port;
}
