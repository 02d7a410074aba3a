// A column or a command of a Blueprint. As in Laravel, any method of it sets the attribute of that name.
import { php } from 'ormshift/kit';
import type { Plain } from '../runtime/objects.js';
import { valueOf, withoutExpression } from '../runtime/objects.js';

export class Fluent {
  readonly attributes = new Map<string, php.Value>();
  /** The attributes that were asked for, and whose value is not known. */
  readonly unknown = new Set<string>();

  /** @param kind `column`, or the name of a command such as `dropColumn`. */
  constructor(
    readonly kind: string,
    readonly at: string | undefined,
  ) {}

  set(attributes: Record<string, php.Value | undefined>): this {
    for (const [name, value] of Object.entries(attributes)) if (value) this.attributes.set(name, value);
    return this;
  }

  setPlain(attributes: Record<string, Plain>): this {
    for (const [name, plain] of Object.entries(attributes))
      if (plain !== undefined) this.attributes.set(name, valueOf(plain));
    return this;
  }

  /** `undefined` for null too. */
  get(name: string): php.Value | undefined {
    const value = this.attributes.get(name);
    if (!value || php.isWhole(withoutExpression(value))) return php.isSet(value) ? value : undefined;
    this.unknown.add(name);
    return undefined;
  }

  is(name: string): boolean {
    return php.isTrue(this.get(name));
  }

  text(name: string): string | undefined {
    const value = this.get(name);
    return value && php.stringOf(withoutExpression(value));
  }

  number(name: string): number | undefined {
    return php.numberOf(this.get(name));
  }

  texts(name: string): string[] | undefined {
    const value = this.get(name);
    const items = value?.name === 'array' ? (value.children as php.Value[]) : value && [value];
    // A case of an enum without values stands for its name.
    return items?.map((it) =>
      php.textOf(it.name === 'object' ? (it.instance?.properties.get('name') ?? withoutExpression(it)) : it),
    );
  }
}
