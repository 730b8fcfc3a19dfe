// Loaded into a server, it counts the kinds of work that a costly request multiplies. SIGUSR2
// prints the counts since the last time.
import { GraphQLString } from 'graphql';
import { Tree } from '../../dist/snapshot/tree.js';
import { Window } from '../../dist/snapshot/window.js';

const none = () => ({ errors: 0, literals: 0, lookups: 0, listed: 0 });
let counts = none();

function count(owner, method, name, amountOf = () => 1) {
  const original = owner[method];
  owner[method] = function (...args) {
    const result = original.apply(this, args);
    counts[name] += amountOf(result);
    return result;
  };
}

// Not from the start: SQLite's driver finds its binary by the frames of a stack trace.
process.once('SIGUSR2', () => count(Error, 'captureStackTrace', 'errors'));
count(GraphQLString, 'parseLiteral', 'literals');
count(Tree.prototype, 'byId', 'lookups');
count(Window.prototype, 'listed', 'listed', (nodes) => nodes.length);

process.on('SIGUSR2', () => {
  console.log(`Work: ${JSON.stringify(counts)}`);
  counts = none();
});
