/** Runs `work` now, and again a pause after each end, until the returned function is called. */
export function repeat(work: () => Promise<void>, pauseMs: number): () => void {
  let timer: NodeJS.Timeout | undefined;
  let isStopped = false;
  const run = () =>
    void work().then(() => {
      if (!isStopped) timer = setTimeout(run, pauseMs);
    });
  run();
  return () => {
    isStopped = true;
    clearTimeout(timer);
  };
}
