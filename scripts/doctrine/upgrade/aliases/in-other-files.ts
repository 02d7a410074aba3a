// Finds the aliases in XML, YAML and Twig. Only in a mapping is it certain what one is for.
import { ALIAS, type AliasNames } from './alias-names.js';
import { type AliasFinding, unknown, unsure } from './findings.js';

const COMMENTS = { xml: /<!--[^]*?-->/g, yaml: /(?<=^|\s)#.*/gm, twig: /\{#[^]*?#\}/g };
const CLASS_IN_XML = /\s(target-entity|repository-class|class)\s*=\s*["']$/;
const CLASS_IN_YAML = /\b(targetEntity|repositoryClass):\s*["']?$/;

export function* aliasesInOtherFile(file: string, text: string, names: AliasNames): Generator<AliasFinding> {
  const syntax = /\.xml$/i.test(file) ? 'xml' : /\.ya?ml$/i.test(file) ? 'yaml' : 'twig';
  const code = text.replace(COMMENTS[syntax], (comment) => ' '.repeat(comment.length));
  const isMapping = syntax === 'xml' ? code.includes('<doctrine-mapping') : /\.(orm|dcm)\.ya?ml$/i.test(file);
  for (const { 0: alias, 1: prefix = '', 2: name = '', index } of code.matchAll(ALIAS)) {
    const before = code.slice(Math.max(0, index - 80), index);
    if (isMapping && (syntax === 'xml' ? CLASS_IN_XML : CLASS_IN_YAML).test(before)) {
      const className = names.classOf(prefix, name);
      const written = syntax === 'yaml' && before.endsWith('"') ? className?.replaceAll('\\', '\\\\') : className;
      yield written ? { start: index, end: index + alias.length, text: written } : unknown(index, alias);
    } else {
      const entity = names.entityOf(prefix, name);
      if (entity && !/controller\W*$/.test(before)) yield unsure(index, alias, entity);
    }
  }
}
