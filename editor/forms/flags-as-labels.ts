import type { Input, Problem } from '../protocol.js';

/** A command in quotes is meant for the terminal, and stays as it is. */
const QUOTE_OR_FLAG = /"[^"]*"|(?<![\w-])(pass )?--([a-z]+(?:-[a-z]+)*)/g;

/** Diagnostics are worded for the command line. Where a flag has a control among `inputs`, they name that instead. */
export function withLabelsForFlags(problems: readonly Problem[] = [], inputs: readonly Input[] = []): Problem[] {
  const reworded = (text: string): string =>
    text.replace(QUOTE_OR_FLAG, (whole, verb?: string, flag?: string) => {
      const input = inputs.find(({ key }) => key.toLowerCase() === flag?.replaceAll('-', ''));
      if (!input) return whole;
      return `${verb ? (input.type === 'flag' ? 'tick ' : 'fill in ') : ''}“${input.label}”`;
    });
  return problems.map((one) => ({ ...one, message: reworded(one.message), hint: one.hint && reworded(one.hint) }));
}
