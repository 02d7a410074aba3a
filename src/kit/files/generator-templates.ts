// Code generators keep files such as `class {{ name }}` under the extension of what they make.
import { relative } from 'node:path';
import type { ScriptContext } from '../script-api.js';

const IN_DECLARATION = /^[ \t]*(?:namespace|(?:abstract |final )?class)[ \t]+[\w\\]*(?:\{[{%]|<[?\w]|[%$][{\w])/m;
const PLACEHOLDER = /\{\{-? *[\w$][^{};\n]*\}\}|\{%-? *\w[^\n]*%\}|<\?=|<%|\$\{\w+\}|%\w+%|##\w+##|\$[A-Z_]+\$/;
const STRINGS_AND_COMMENTS = /\/\*[^]*?\*\/|\/\/.*|#(?![[#]).*|'(?:[^'\\\n]|\\.)*'|"(?:[^"\\\n]|\\.)*"/g;
const TEMPLATE_PATH = /(^|[\\/._-])(skeletons?|templates?|tpl|stubs?)[\\/.]/i;

/**
 * Whether a file that looks like a definition is a template for one, which is then reported. A broken definition is no
 * template for having `{{ limit }}` in a message.
 */
export async function skipsAsTemplate(context: ScriptContext, text: string, file: string): Promise<boolean> {
  if (!PLACEHOLDER.test(text) && !IN_DECLARATION.test(text)) return false;
  const isPhp = /\.php$/i.test(file);
  const isAmongTemplates = TEMPLATE_PATH.test(relative(context.root, file));
  const isSuspect = isPhp
    ? IN_DECLARATION.test(text) || PLACEHOLDER.test(text.replace(STRINGS_AND_COMMENTS, ''))
    : isAmongTemplates;
  if (!isSuspect) return false;
  // In XML and YAML, a placeholder for the name of the class or table need not break the syntax.
  const name = /<(?:entity|document|mapped-superclass|table)\s[^>]*?\bname="([^"]*)|^([^\s#].*):\s*$/m.exec(text);
  const isNameless = !isPhp && PLACEHOLDER.test(name?.[1] ?? name?.[2] ?? '');
  if (!isNameless && (await context.read(file, { quiet: true }))) return false;
  const message = `This is a template for a ${isPhp ? 'class, and no class' : 'definition, and no definition'}. It is left as it is.`;
  context.report({ severity: 'warning', code: 'CLASS_TEMPLATE', file, message });
  return true;
}
