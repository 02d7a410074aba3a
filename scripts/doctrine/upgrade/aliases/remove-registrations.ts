// ORM 3 has no addEntityNamespace(). Once no alias is left, the calls have nothing more to do.
import { PhpTokens, type ScriptContext } from 'ormshift/kit';

/** A statement on a line of its own, whose arguments are plain strings and so have no effects. */
const REGISTRATION = /^([ \t]*)\$\w+->addEntityNamespace\(\s*['"](\w+)['"]\s*,\s*['"][\w\\]+['"]\s*\);[ \t]*\r?\n/gm;

export function removeRegistrations(context: ScriptContext): void {
  for (const file of context.scannedFiles(['php'])) {
    const text = context.exists(file) ? context.readText(file) : '';
    if (!text.includes('addEntityNamespace')) continue;
    const code = new PhpTokens(text);
    const rest = text.replace(REGISTRATION, (line, indent: string, alias: string, offset: number) => {
      // The line may be inside a comment or a string, or be the body of an `if` without braces.
      const index = code.all.findIndex(({ start }) => start === offset + indent.length);
      return index > 0 && /^[;{}]$/.test(code.word(index - 1)) && !isNamed(context, alias) ? '' : line;
    });
    if (rest !== text) context.write(file, rest);
  }
}

function isNamed(context: ScriptContext, alias: string): boolean {
  const use = new RegExp(String.raw`\b${alias}:[\w'"{$%]`);
  return context.applicationFiles(['php', 'xml', 'yml', 'yaml']).some((file) => use.test(context.readText(file)));
}
