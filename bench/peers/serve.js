// Starts one peer on a free port: node serve.js categories.json mercurius [--cache]
import { keepTicksFast } from '../../dist/server/keep-ticks-fast.js';
import { resolversFor, typeDefs } from './shop.js';

// It spares any Node server a slow path, so Rootline must not be the only one to have it.
keepTicksFast();

const [file, name, flag] = process.argv.slice(2);
// Only this peer's libraries are loaded, so that its memory is its own.
const { start } = await import(`./${name}.js`);
const port = await start({
  typeDefs,
  resolvers: resolversFor(file),
  listen: { host: '127.0.0.1', port: 0 },
  cacheSeconds: flag === '--cache' ? 3600 : 0,
});
console.log(`http://127.0.0.1:${port}/graphql`);
