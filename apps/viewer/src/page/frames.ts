/** Gives a function that asks for a frame. Requests merge, frames never overlap, and none is drawn unasked. */
export function onDemand(drawFrame: () => Promise<void>, onError: (error: unknown) => void): () => void {
  let wanted = false;
  let running = false;
  const run = async () => {
    running = true;
    while (wanted) {
      await new Promise(requestAnimationFrame);
      wanted = false;
      await drawFrame().catch(onError);
    }
    running = false;
  };
  return () => {
    wanted = true;
    if (!running) void run();
  };
}
