// Turns annotations and attributes into the named form that import stylesheets read (docs/internals/syntaxes.md).
import type { Finding } from '../../diagnostics/diagnostic.js';
import type { Element } from '../../tree/element.js';
import { shortName, snakeCase } from '../words.js';
import type { Declared } from './class-index.js';
import { evaluate, resolveConstant } from './constants.js';
import { elementName, inOtherNotation, type Job, type ParameterType, type Signature } from './dialect.js';
import { type Found, identify, marksOn } from './find-marks.js';
import { classNamedInTrait } from './trait-names.js';
import { strayMarksOn } from './unknown-marks.js';

export const behaviorName = ({ name }: Signature): string => snakeCase(name).replaceAll('_', '-');

/**
 * Picks an extension's annotations that have no matching attribute, or the reverse. One that exists only in the other
 * notation belongs to its neighbors there, so it is picked only if all of them are.
 */
function fallbacks(own: Found[], others: Found[]): Found[] {
  const marks = others.filter(({ vocabulary }) => vocabulary.extension);
  const missing = marks.filter(({ signature }) => !own.some((it) => it.signature === signature));
  return missing.filter(({ signature }) => !signature?.onlyAs || missing.length === marks.length);
}

export class MarkNamer {
  /** What was wrong with the annotations or attributes, as `report` elements. */
  reports: Element[] = [];

  /**
   * @param self The class that is being read.
   * @param isStrict Whether to leave out what an extension has in the other notation.
   */
  constructor(
    readonly job: Job,
    readonly self: string,
    readonly isStrict: boolean,
  ) {}

  async marksOf(holder: Declared, node: Element): Promise<Element[]> {
    const found = marksOn(this.job, holder, node);
    if (!this.isStrict) found.push(...fallbacks(found, marksOn(inOtherNotation(this.job), holder, node)));
    for (const { mark, message } of await strayMarksOn(this.job, holder, node)) this.#unknown(mark, message);
    const named: (Element | undefined)[] = [];
    for (const it of found) {
      const { mark, signature } = it;
      this.#reportLeftover(mark, found);
      const namesakes = found.filter((other) => other.signature === signature);
      // When an annotation is repeated, Doctrine keeps the last one on a class, and the first one on a property.
      const counts = !signature || signature.isRepeatable || it === namesakes.at(node.name === 'class' ? -1 : 0);
      if (signature?.onlyAs && signature.onlyAs !== mark.attributes.notation) {
        this.#ignore(mark, `${signature.name} has no effect as an ${mark.attributes.notation} here.`);
      } else if (counts) {
        named.push(await this.#mark(holder, it));
      } else {
        this.#ignore(mark, `${signature.name} is given twice, and this one has no effect.`);
      }
    }
    return named.filter((it) => it !== undefined);
  }

  report(
    { message, severity, code, topic, hint, setting, classes }: Omit<Finding, 'at'>,
    { attributes }: Element,
  ): void {
    this.reports.push(
      this.job.context.tree.element(
        'report',
        { severity, code, topic, hint, setting, at: attributes._at, class: classes?.[0] },
        message,
      ),
    );
  }

  async #mark(holder: Declared, { mark, signature, vocabulary }: Found): Promise<Element | undefined> {
    const { _at, error, notation, class: name = '' } = mark.attributes;
    if (error !== undefined) {
      const hint = 'Doctrine cannot read it either. Correct it first.';
      this.report({ severity: 'error', code: 'SYNTAX_ERROR', message: `In @${shortName(name)}: ${error}`, hint }, mark);
      return undefined;
    }
    if (!signature) {
      const names = [...vocabulary.signatures.values()].map((it) => it.name);
      return this.#unknown(
        mark,
        `${name} is not an annotation or attribute that ormshift knows.`,
        this.#slip(shortName(name), names),
      );
    }
    const { extension } = signature.vocabulary;
    const hasPositional = mark.children.some(({ attributes }) => attributes.key === undefined);
    const positional = hasPositional ? this.job.dialect.positional(signature, mark, this.job) : [];
    const finding = hasPositional && this.job.dialect.checkPositional(signature, mark, this.job);
    if (finding) this.report(finding, mark);
    const values = new Map<string, Element | undefined>();
    for (const [index, argument] of this.#argumentsOf(mark, signature).entries()) {
      const key = argument.attributes.key ?? positional[index];
      const type = signature.parameters.get(key ?? '');
      if (key === undefined || !type) {
        this.#unknown(
          argument,
          `${signature.name} has no argument ${key === undefined ? 'in this position' : `"${key}"`} that ormshift knows.`,
          key && this.#slip(key, signature.parameters.keys()),
        );
        continue;
      }
      const value = await this.#argument(holder, argument, type, key);
      values.set(
        key,
        value && (extension ? { ...value, attributes: { name: key, ...value.attributes } } : { ...value, name: key }),
      );
    }
    const { element } = this.job.context.tree;
    if (!extension) return element(elementName(signature), { _at }, [...values.values()]);
    const _notation = notation === this.job.notation ? undefined : notation;
    return element('extension-mark', { name: behaviorName(signature), extension, _at, _notation }, [
      ...values.values(),
    ]);
  }

  /**
   * The annotation parser gathers several values without a name into a list, as in `@Indexes(@Index,
   * @Index )`.
   */
  #argumentsOf(mark: Element, { parameters }: Signature): Element[] {
    const { attributes, children } = mark;
    const isSpread =
      children.length > 1 && children.every((it) => it.name === 'mark' && it.attributes.key === undefined);
    if (!isSpread || attributes.notation !== 'annotation' || parameters.get('value') !== 'list') return children;
    this.report({ severity: 'none' as 'notice', code: '', message: '' }, mark);
    return [this.job.context.tree.element('array', { _at: attributes._at }, children)];
  }

  async #argument(holder: Declared, argument: Element, type: ParameterType, key: string): Promise<Element | undefined> {
    const value = await this.#value(holder, argument, this.self, 0);
    const given = value?.attributes.type;
    if (!value || given === 'null' || given === 'array') return undefined;
    const isMark = value.name !== 'attribute';
    const isArray = !isMark && value.children.length > 0;
    const around = () => this.job.context.tree.element('attribute', { _at: argument.attributes._at }, [value]);
    if (type === 'list' || type === 'classes' || type === 'array') {
      if (given === 'unknown') return this.#unresolved(argument);
      if (isArray || type !== 'array') return isArray ? value : around();
    } else if (type === 'mark') {
      if (isMark) return around();
    } else if (type === 'any' ? !isMark : !isMark && !isArray) {
      return given === 'unknown' ? value : this.#coerced(value, type, key);
    }
    return this.#unknown(argument, `The value of "${key}" is not of a kind that this argument takes.`);
  }

  /** What PHP makes of a scalar that it passes to a typed parameter. */
  #coerced(value: Element, type: ParameterType, key: string): Element {
    const { attributes, text = '' } = value;
    if (type === 'bool' && attributes.type !== 'boolean') {
      if (/^(false|no|off)$/i.test(text)) {
        const message = `"${key}" is the text "${text}", which PHP takes for true.`;
        this.report(
          { severity: 'warning', code: 'MISREAD_VALUE', message, hint: 'Write false, without quotes.' },
          value,
        );
      }
      return { ...value, attributes: { ...attributes, type: 'boolean' }, text: String(text !== '' && text !== '0') };
    }
    if (type === 'int' && /^\s*-?\d+\s*$/.test(text))
      return { ...value, attributes: { ...attributes, type: 'integer' }, text: String(BigInt(text)) };
    if (type === 'string') delete attributes.type;
    return value;
  }

  async #value(holder: Declared, written: Element, self: string, depth: number): Promise<Element | undefined> {
    const { element } = this.job.context.tree;
    const { _at, constant } = written.attributes;
    if (written.name === 'mark') {
      const found = identify(this.job, holder, written);
      const isPlainObject = written.children.length === 0 && written.attributes.notation === 'attribute';
      if (
        !found &&
        isPlainObject &&
        this.job.dialect.valueOfObject &&
        written.attributes.key !== undefined &&
        depth > 0
      )
        return element('attribute', { type: 'unknown', constant: `new ${written.attributes.class}()`, _at });
      return found
        ? this.#mark(holder, found)
        : this.#unknown(written, `An object of ${written.attributes.class} has no place in the model.`);
    }
    const resolved = depth < 64 ? await evaluate(this.job, written, self) : undefined;
    if (!resolved) return element('attribute', { type: 'unknown', constant, _at });
    const { node } = resolved;
    if (node.name === 'value') {
      const isSelf = written.attributes.type === 'class' && written.text === 'self' ? 'true' : undefined;
      const isInTrait = this.job.notation === 'annotation' && holder.node.attributes.kind === 'trait';
      const text =
        isInTrait && written.attributes.type === 'class' && !isSelf
          ? await classNamedInTrait(this.job, holder, self, node.text ?? '')
          : node.text;
      return element('attribute', { type: node.attributes.type, constant, _at, 'is-self': isSelf }, text ?? '');
    }
    /** A repeated key keeps its place and takes the later value. */
    const entries = new Map<string, Element>();
    // An entry without a key gets the number after the highest so far.
    let next = 0;
    for (const entry of node.children) {
      const value = await this.#value(holder, entry, resolved.self, depth + 1);
      const { key, 'key-constant': keyConstant } = entry.attributes;
      const name =
        keyConstant === undefined
          ? key
          : ((await resolveConstant(this.job, keyConstant, resolved.self))?.node.text ?? key);
      if (value?.name === 'attribute' && name !== undefined) value.attributes.name = name;
      if (value?.name === 'attribute' && keyConstant !== undefined) value.attributes['name-constant'] = keyConstant;
      const place = name ?? String(next);
      if (/^(0|[1-9]\d{0,14})$/.test(place)) next = Math.max(next, Number(place) + 1);
      if (value && name === undefined) value.attributes._index = place;
      if (value) entries.set(place, value);
    }
    return element('attribute', { type: entries.size === 0 ? 'array' : undefined, constant, _at }, [
      ...entries.values(),
    ]);
  }

  /** Prose can contain an equals sign too, so text counts only if it names a parameter of one of the annotations. */
  #reportLeftover(mark: Element, found: Found[]): void {
    const { _leftover: key, '_leftover-at': _at } = mark.attributes;
    if (key === undefined) return;
    const takers = found.filter(({ signature }) => signature?.parameters.has(key));
    const name = (takers.find((it) => it.mark === mark) ?? takers[0])?.signature?.name;
    if (!name) return;
    const message = `"${key}" stands outside the parentheses of @${name}, so Doctrine ignores it.`;
    const hint = 'Remove it, or move it inside, which may change your schema. A conversion leaves it as a comment.';
    this.report(
      { severity: 'warning', code: 'IGNORED_KEY', message, hint },
      this.job.context.tree.element('mark', { _at }),
    );
  }

  #ignore(node: Element, message: string): void {
    this.report(
      { severity: 'warning', code: 'IGNORED_KEY', message, hint: 'Correct or remove it. A conversion leaves it out.' },
      node,
    );
  }

  #unknown(node: Element, message: string, question?: string): undefined {
    const hint = [question, 'Correct it, or carry it over by hand.'].filter(Boolean).join(' ');
    this.report({ severity: 'loss', code: 'UNKNOWN_SETTING', message, hint }, node);
    return undefined;
  }

  #slip(name: string, known: Iterable<string>): string | undefined {
    const suggestion = this.job.context.suggest(name, known);
    return suggestion?.startsWith('Did you mean') && !suggestion.includes(`"${name}"`) ? suggestion : undefined;
  }

  #unresolved(node: Element): undefined {
    const message = `The value of ${node.attributes.constant} is not known.`;
    const classes = node.attributes.constant?.match(/^[\w\\]+(?=::)/g) ?? undefined;
    this.report(
      { severity: 'loss', code: 'UNKNOWN_CONSTANT', message, hint: 'Write the value in its place.', classes },
      node,
    );
    return undefined;
  }
}
