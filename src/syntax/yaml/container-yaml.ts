// The YAML of Symfony's service container, which has tags of its own, such as `!tagged_iterator`.
import type { Syntax } from '../syntax.js';
import { yamlSyntax } from './index.js';

const CONTAINER_TAG = /(?<=[-:,[{][ \t]+|[[{])!(?!php\/const)[a-z][\w/]*/g;
/** A constant as a key, as in `!php/const PDO::MYSQL_ATTR_SSL_CA: ca.pem`. Spaces in its place would indent the key. */
const KEY_TAG = /!php\/(?:const|enum)(?::|[ \t]+)(?=[^\s,[\]{}]+[ \t]*:(?:\s|$))/g;
/** Symfony takes a value such as the `,` of `separator: ,` for text. */
const LONE_INDICATOR = /(?<=:[ \t]+)[-,?](?=[ \t]*\r?$)/gm;

/** Reads a tagged value as if it had no tag, and a tagged key as a name that means nothing. Every position stays. */
export const containerYamlSyntax: Syntax = {
  ...yamlSyntax,
  read(source, report) {
    const text = source.text
      .replace(KEY_TAG, (tag) => '_'.repeat(tag.length))
      .replace(CONTAINER_TAG, (tag) => ' '.repeat(tag.length))
      .replace(LONE_INDICATOR, '_');
    return yamlSyntax.read({ ...source, text }, report);
  },
};
