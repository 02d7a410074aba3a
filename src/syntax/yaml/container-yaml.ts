// The YAML of Symfony's service container, which has tags of its own, such as `!tagged_iterator`.
import type { Syntax } from '../syntax.js';
import { yamlSyntax } from './index.js';

const CONTAINER_TAG = /(?<=[-:,[{][ \t]+|[[{])!(?!php\/const)[a-z][\w/]*/g;
/** Symfony takes a value such as the `,` of `separator: ,` for text. */
const LONE_INDICATOR = /(?<=:[ \t]+)[-,?](?=[ \t]*\r?$)/gm;

/** Reads a tagged value as if it had no tag. Every position stays. */
export const containerYamlSyntax: Syntax = {
  ...yamlSyntax,
  read(source, report) {
    const text = source.text.replace(CONTAINER_TAG, (tag) => ' '.repeat(tag.length)).replace(LONE_INDICATOR, '_');
    return yamlSyntax.read({ ...source, text }, report);
  },
};
