// What breaks in the classes that extend Doctrine's: repositories, types, DQL functions and the like.
import type { PhpTokens } from 'ormshift/kit';
import type { Spot } from '../code/application-code.js';
import { outlineOf } from '../code/outline.js';
import type { Receivers } from '../code/receivers.js';
import { EXTENSION_POINTS, PARAMETERS } from './extension-points.js';
import { SIGNATURES } from './removed-names.js';
import { NARROWED_RETURNS } from './type-signatures.js';

const REPOSITORY_GETTERS = new Map([
  ['_em', 'getEntityManager'],
  ['_entityName', 'getEntityName'],
  ['_class', 'getClassMetadata'],
]);

const OVERRIDDEN = [...SIGNATURES.map(({ returns }) => returns), ...EXTENSION_POINTS.values()]
  .flatMap((returns) => Object.keys(returns))
  .join('|');

const BUILT_IN = /^(null|int|float|string|bool|array|void)$/;
const partsOf = (type: string): string[] => type.toLowerCase().replace('?', 'null|').split('|');

/** Whether a declared return type is certainly too wide. Classes are given the benefit of the doubt. */
const isTooWide = (declared: string | undefined, allowed: string): boolean =>
  !declared ||
  (allowed !== 'mixed' &&
    partsOf(declared).some((it) => it === 'mixed' || (BUILT_IN.test(it) && !partsOf(allowed).includes(it))));

/** Matches the text of every file in which these functions can find something. */
export const MAY_EXTEND = new RegExp(
  String.raw`function\s+(?:generate|${OVERRIDDEN})\s*\(|->(?:${[...REPOSITORY_GETTERS.keys()].join('|')})\b|->(?:lookahead|token)\s*\[`,
  'i',
);

export function* findSignatures(code: PhpTokens, receivers: Receivers): Generator<Spot> {
  for (const { name, methods, parents } of outlineOf(code).classes) {
    const { role, parents: ancestors = [] } = (parents.length > 0 ? receivers.ofType(name, code) : undefined) ?? {};
    const narrowed = ancestors.map((it) => NARROWED_RETURNS.get(it)).find(Boolean);
    const extended = ancestors.map((it) => EXTENSION_POINTS.get(it)).find(Boolean);
    const { release = 'ORM 3', returns = extended } = SIGNATURES.find(({ on }) => on === role) ?? {};
    for (const [method, type] of Object.entries({ ...returns, ...narrowed })) {
      const own = methods.get(method.toLowerCase());
      if (!own || !isTooWide(own.returns, type)) continue;
      yield {
        offset: code.all[own.at]?.start ?? 0,
        rule: 'return-type',
        message: `In ${release}, the method that ${method}() overrides declares the return type ${type}.`,
        remedy: 'Declare that return type, or a narrower one. PHP does not load the class without it.',
      };
    }
    for (const { parent, method, breaks, signature } of PARAMETERS) {
      const own = methods.get(method.toLowerCase());
      if (!own || !ancestors.some((it) => parent.test(it))) continue;
      const written = code.all.slice(own.open + 1, code.all[own.open]?.partner).map(({ text }) => text);
      if (!breaks.test(written.join(''))) continue;
      yield {
        offset: code.all[own.at]?.start ?? 0,
        rule: 'parameters',
        message: `In ORM 3, the method that ${method}() overrides has the parameters (${signature}).`,
        remedy: 'Declare those parameters. PHP does not load the class without them.',
      };
    }
    const generate = role === 'idGenerator' && !methods.has('generateid') && methods.get('generate');
    if (!generate) continue;
    yield {
      offset: code.all[generate.at]?.start ?? 0,
      rule: 'generate-id',
      message: 'ORM 3 calls generateId() of an id generator, and no longer generate().',
      remedy: 'Declare it as generateId(EntityManagerInterface $em, ?object $entity): mixed.',
    };
  }
}

export function* findProperties(code: PhpTokens, receivers: Receivers): Generator<Spot> {
  for (const [index, { text, start }] of code.all.entries()) {
    const getter = REPOSITORY_GETTERS.get(text);
    const isToken = (text === 'lookahead' || text === 'token') && code.word(index + 1) === '[';
    if ((!getter && !isToken) || code.word(index - 1) !== '->') continue;
    const owner = receivers.ownerOf(code, index);
    if (isToken && owner?.role === 'lexer') {
      const message = 'In ORM 3, a token of the lexer is an object, and cannot be read as an array.';
      yield {
        offset: start,
        rule: 'lexer-token',
        message,
        remedy: 'Read its property, as in $lexer->lookahead->type.',
      };
    }
    const isOwn = owner?.own?.some((it) =>
      it.code.all.some((token) => token.text === `$${text}` && token.parent === it.open),
    );
    if (getter && owner?.role === 'repository' && !isOwn) {
      const message = `In ORM 3, a repository has no property $${text}.`;
      yield { offset: start, rule: 'repository-property', message, remedy: `Call $this->${getter}().` };
    }
  }
}
