const TYPING_PAUSE_MS = 350;
const SLICE_MS = 12;

/** Unlike a timer, a message is not held back in a tab that is out of sight. */
const nextTask = () =>
  new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(0);
  });

/** Once typing pauses, does the work in tasks so short that the page goes on answering. */
export async function inSlices(work: Iterator<void>, isWanted: () => boolean): Promise<void> {
  await new Promise((resolve) => setTimeout(resolve, TYPING_PAUSE_MS));
  let isDone = false;
  while (!isDone && isWanted()) {
    const end = performance.now() + SLICE_MS;
    while (!isDone && performance.now() < end) isDone = !!work.next().done;
    await nextTask();
  }
}
