export interface Terminal {
  cwd: string;
  stdout: (text: string) => void;
  stderr: (text: string) => void;
  /** Set where stderr is a terminal that can rewrite a line. */
  columns?: number;
}
