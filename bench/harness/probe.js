// Loaded into a server, it tells the benchmark what memory is in use after a full collection.
process.on('message', () => {
  globalThis.gc();
  // The first collection only schedules the release of buffers.
  globalThis.gc();
  process.send(process.memoryUsage());
});
