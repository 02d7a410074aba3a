import type { Span } from './layout.js';
import { Scanner } from './scanner.js';
import type { Scope } from './scope.js';

const NAMESPACE = /\bnamespace(?![\w\\])/gi;
const OTHER_IMPORTS = /^[ \t]*use\s+(?:function|const)\s[\w\s\\,{}]+;/gim;

/** The parts of a file in which a scope's imports give names their meaning. They have none in another import. */
export function codeUnder(scope: Scope, text: string): Span[] {
  const end = endOf(scope, text);
  const others = [...text.slice(scope.importsAt, end).matchAll(OTHER_IMPORTS)].map(({ 0: found, index }) => ({
    start: scope.importsAt + index,
    end: scope.importsAt + index + found.length,
  }));
  const imports = [...scope.statements, ...others].sort((a, b) => a.start - b.start);
  // If a class starts the file, its annotations and attributes are inserted ahead of its indentation.
  const first = text.slice(0, scope.importsAt).replace(/[ \t]+$/, '').length;
  return [first, ...imports.map((it) => it.end)].map((start, index) => ({ start, end: imports[index]?.start ?? end }));
}

/** Where the next namespace starts. */
function endOf({ importsAt }: Scope, text: string): number {
  NAMESPACE.lastIndex = importsAt;
  if (!NAMESPACE.test(text)) return text.length;
  let [depth, previous] = [0, ';'];
  for (const { kind, start } of new Scanner(text).code(importsAt)) {
    if (kind === 'namespace' && depth <= 0 && /^[;}]$/.test(previous)) return start;
    depth += Number(kind === '{') - Number(kind === '}');
    previous = kind;
  }
  return text.length;
}
