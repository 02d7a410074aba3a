export interface Terminal {
  cwd: string;
  stdout: (text: string) => void;
  stderr: (text: string) => void;
}
