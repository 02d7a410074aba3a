import type { Check, Fault } from './fault.js';

export type Language = 'PHP' | 'XML' | 'YAML';

// Each parser loads only in a run that writes its language.
const CHECKS: Record<Language, () => Promise<Check>> = {
  PHP: async () => (await import('./check-php.js')).checkPhp,
  XML: async () => (await import('./check-xml.js')).checkXml,
  YAML: async () => (await import('./check-yaml.js')).checkYaml,
};

const loaded: Partial<Record<Language, Check>> = {};

/** Has a second parser read a text that is about to be written. Files in other languages have no faults. */
export async function findFault(
  path: string,
  text: string,
  original: string | undefined,
): Promise<(Fault & { language: Language }) | undefined> {
  const language = text === original ? undefined : languageOf(path, text);
  if (!language) return undefined;
  const fault = (loaded[language] ??= await CHECKS[language]())(text, original);
  return fault && { ...fault, language };
}

function languageOf(path: string, text: string): Language | undefined {
  if (/^<\?php\s/i.test(text)) return 'PHP';
  if (/^<\?xml\s/.test(text) && !/\.(php|phtml|twig)$/i.test(path)) return 'XML';
  const extension = /\.(\w+)(?:\.dist)?$/.exec(path)?.[1]?.toLowerCase();
  if (extension === 'php') return 'PHP';
  if (extension === 'yml' || extension === 'yaml') return 'YAML';
  return /^(xml|skipper|ormdes\w*)$/.test(extension ?? '') ? 'XML' : undefined;
}
