import type { OrmConfiguration, Template } from '../../config/configuration.js';
import { mapType } from '../../config/map-type.js';
import { Refusal } from '../../diagnostics/diagnostic.js';
import { suggestionFor } from '../../diagnostics/nearest-name.js';
import { installedPath } from '../../files/installation.js';
import type { Run } from '../../pipeline/run/run.js';
import { type Element, element, walk } from '../../tree/element.js';
import { fillIn } from './nodes.js';
import { expand, type Values } from './placeholders.js';

/** An ORM's `element-templates`, in the vocabulary of the project file. */
export class Templates {
  private constructor(
    readonly orm: OrmConfiguration,
    private readonly bodies: ReadonlyMap<Template, Element | undefined>,
  ) {}

  static async of(run: Run, orm: OrmConfiguration): Promise<Templates> {
    const input = element(
      'templates',
      { generator: orm.settings.get('Edit/Generator') },
      orm.templates.map(({ node }) => node),
    );
    const { children } = await run.stages.transform(installedPath('xslt/project/templates.xsl'), input, run.report);
    run.log.haltOnErrors();
    return new Templates(orm, new Map(orm.templates.map((one, index) => [one, children[index]?.children[0]])));
  }

  /** What a new element starts with. The `preset` wins over `create`, and that over `update`. */
  create(kind: string, values: Values, preset?: string): Element {
    if (preset !== undefined && !this.find(kind, 'template', preset)) {
      const presets = this.orm.templates.filter((one) => one.element === kind && one.useCase === 'template');
      const hint = suggestionFor(
        preset,
        presets.map((one) => this.presetName(one)),
      );
      throw new Refusal({ code: 'BAD_USAGE', message: `There is no ${kind} template "${preset}".`, hint });
    }
    const chosen = preset === undefined ? undefined : this.expanded(this.find(kind, 'template', preset), values);
    const [created, updated] = [this.expanded(this.find(kind, 'create'), values), this.update(kind, values)];
    // A template's size belongs to its own type, so it is dropped if the preset chooses a type.
    if (created && chosen?.attributes.type) dropSize(created);
    return fillIn(element(kind), chosen, created, updated);
  }

  /** What an element that is made along with another starts with. */
  selected(kind: string, selector: string, values: Values): Element {
    return fillIn(element(kind), this.expanded(this.find(kind, 'create', selector), values));
  }

  /** What follows from an element's name. */
  update(kind: string, values: Values): Element | undefined {
    return this.expanded(this.find(kind, 'update'), values);
  }

  /** The ORM's own spelling of a type or of a unified name. `inUse` are the types that the project has already. */
  typeFor(name: string, inUse: readonly string[] = [], at?: string): string {
    const known = [...new Set([...this.orm.dataTypes.map((type) => type.name), ...inUse])];
    const type = name.startsWith('@')
      ? mapType(name.split(','), this.orm.dataTypes)
      : (known.find((one) => one === name) ?? known.find((one) => one.toLowerCase() === name.toLowerCase()));
    if (type !== undefined || this.orm.dataTypes.length === 0) return type ?? name.replace('@', '').toLowerCase();
    const hint = `${suggestionFor(name, known)} A type of your own needs <data-type name="${name}"/> in a *.skipper.cfg.xml.`;
    throw new Refusal({ code: 'UNKNOWN_TYPE', at, message: `${this.orm.caption} has no type "${name}".`, hint });
  }

  private find(kind: string, useCase: Template['useCase'], selector?: string): Template | undefined {
    return this.orm.templates.findLast(
      (one) =>
        one.element === kind &&
        one.useCase === useCase &&
        (useCase === 'template' ? this.presetName(one) : one.selector) === selector,
    );
  }

  private presetName(template: Template): string {
    return template.selector ?? this.bodies.get(template)?.attributes.name ?? '';
  }

  private expanded(template: Template | undefined, values: Values): Element | undefined {
    const body = template && this.bodies.get(template);
    if (!body) return undefined;
    const at = template.node.attributes._at;
    // The name in a template is only Skipper's suggestion. The command has given the real one.
    const isNamed = values[body.name] !== undefined && !template.selector?.endsWith('-field');
    const attributes = isNamed ? { ...body.attributes, name: `{${body.name}}` } : body.attributes;
    const result = expand({ ...body, attributes }, values, at);
    walk(result, (node) => {
      const { attributes } = node;
      if (node.name !== 'field') return;
      const keyType = this.orm.dataTypes.find(({ isDefaultKeyType }) => isDefaultKeyType)?.name ?? '@INTEGER';
      const type = attributes.type ?? (attributes.primary === 'true' ? keyType : undefined);
      if (type === undefined) return;
      const own = this.typeFor(type, [], at);
      node.attributes = {
        ...element('field', { name: attributes.name, type: own }).attributes,
        ...attributes,
        type: own,
      };
    });
    return result;
  }
}

export function dropSize({ attributes }: Element): void {
  for (const name of ['length', 'precision', 'scale']) delete attributes[name];
}
