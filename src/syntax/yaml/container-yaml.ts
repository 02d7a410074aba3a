// The YAML of Symfony's service container, which has tags of its own, such as `!tagged_iterator`.
import { diffLines } from 'diff';
import { mergeError } from '../syntax-error.js';
import type { SourceText, Syntax } from '../syntax.js';
import { yamlSyntax } from './index.js';

const CONTAINER_TAG = /(?<=[-:,[{][ \t]+|[[{])!(?!php\/const)[a-z][\w/]*/g;
/** A constant as a key, as in `!php/const PDO::MYSQL_ATTR_SSL_CA: ca.pem`. Spaces in its place would indent the key. */
const KEY_TAG = /!php\/(?:const|enum)(?::|[ \t]+)(?=[^\s,[\]{}]+[ \t]*:(?:\s|$))/g;
/** Symfony takes a value such as the `,` of `separator: ,` for text. */
const LONE_INDICATOR = /(?<=:[ \t]+)[-,?](?=[ \t]*\r?$)/gm;

const masked = (source: SourceText): SourceText => ({
  ...source,
  text: source.text
    .replace(KEY_TAG, (tag) => '_'.repeat(tag.length))
    .replace(CONTAINER_TAG, (tag) => ' '.repeat(tag.length))
    .replace(LONE_INDICATOR, '_'),
});

/** Reads a tagged value as if it had no tag, and a tagged key as a name that means nothing. Every position stays. */
export const containerYamlSyntax: Syntax = {
  ...yamlSyntax,
  read: (source, report) => yamlSyntax.read(masked(source), report),
  merge(source, present, wanted, report) {
    const plain = masked(source);
    const merged = yamlSyntax.merge(plain, present, wanted, report);
    return plain.text === source.text ? merged : withTagsRestored(source, plain.text, merged);
  },
};

function withTagsRestored(source: SourceText, plain: string, merged: string): string {
  let [result, offset] = ['', 0];
  for (const { value, added, removed } of diffLines(plain, merged)) {
    const original = added ? value : source.text.slice(offset, offset + value.length);
    if (removed && original !== value) throw mergeError(source, offset, 'A line with a YAML tag cannot be changed.');
    if (!removed) result += original;
    if (!added) offset += value.length;
  }
  return result;
}
