import { Refusal } from '../diagnostics/diagnostic.js';
import { suggestionFor } from '../diagnostics/nearest-name.js';
import type { Element } from '../tree/element.js';
import { memoized } from '../tree/memoized.js';
import type { ConfigurationEntry, Format, OrmConfiguration } from './configuration.js';
import { mergeEntries, toTemplate } from './merge-entries.js';

const FORMAT_TYPES = ['file', 'directory', 'classes'] as const;

/** The scope elements of all configuration files, in the order in which they were loaded. */
export class Scopes {
  /** The applications of one tree mostly share their framework, and merging is slow. */
  readonly ormsUnder = memoized((mvc: string | undefined) => this.mergeOrms(mvc));

  constructor(
    private readonly scopes: readonly Element[],
    readonly files: readonly string[],
  ) {}

  get mvcNames(): string[] {
    return this.namesOf('mvc-configuration');
  }

  /** The settings that apply under an MVC framework, whatever the ORM. */
  layoutOf(mvc: string | undefined): ReadonlyMap<string, string> {
    return valuesOf(
      mergeEntries([...this.ofKind('global-configuration'), ...this.mvcScopes(mvc)]),
      'application-settings',
    );
  }

  private mergeOrms(mvc: string | undefined): OrmConfiguration[] {
    return this.namesOf('orm-configuration').map((name) => {
      const own = this.ofKind('orm-configuration', { name });
      const supports = this.ofKind('orm-support-extension', { 'orm-name': name });
      const entries = mergeEntries([
        ...this.ofKind('global-configuration'),
        ...this.mvcScopes(mvc),
        ...own,
        ...this.lineageOf(mvc).flatMap((mvcName) =>
          this.ofKind('mvc-support-orm', { 'mvc-name': mvcName, 'orm-name': name }),
        ),
        ...this.ofKind('extension-configuration').filter((extension) =>
          supports.some(({ attributes }) => attributes['extension-name'] === extension.attributes.name),
        ),
        ...supports,
      ]);
      const caption = own.findLast(({ attributes }) => attributes.caption)?.attributes.caption ?? name;
      return { name, caption, mvc, ...interpret(entries, name) };
    });
  }

  private ofKind(kind: string, wanted: Record<string, string> = {}): Element[] {
    const matches = ({ attributes }: Element): boolean =>
      Object.entries(wanted).every(([key, value]) => attributes[key] === value);
    return this.scopes.filter((scope) => scope.name === kind && matches(scope));
  }

  private namesOf(kind: string): string[] {
    return [...new Set(this.ofKind(kind).map(({ attributes }) => attributes.name ?? ''))];
  }

  private mvcScopes(mvc: string | undefined): Element[] {
    return this.lineageOf(mvc).flatMap((name) => this.ofKind('mvc-configuration', { name }));
  }

  /** The frameworks that `mvc` extends, then itself. */
  private lineageOf(mvc: string | undefined): string[] {
    const lineage: string[] = [];
    for (let name = mvc; name !== undefined && !lineage.includes(name);) {
      const scopes = this.ofKind('mvc-configuration', { name });
      if (scopes.length === 0) {
        const hint = suggestionFor(name, this.mvcNames);
        throw new Refusal({ code: 'BAD_USAGE', message: `There is no MVC framework called "${name}".`, hint });
      }
      lineage.unshift(name);
      name = scopes.findLast(({ attributes }) => attributes.extends)?.attributes.extends;
    }
    return lineage;
  }
}

export function listOf(text: string | undefined): string[] {
  return text?.split(/[\s,]+/).filter(Boolean) ?? [];
}

function valuesOf(entries: readonly ConfigurationEntry[], wanted: string): Map<string, string> {
  return new Map(
    entries.filter(({ section }) => section === wanted).map(({ name, values }) => [name, values.value ?? '']),
  );
}

function interpret(entries: ConfigurationEntry[], orm: string): Omit<OrmConfiguration, 'name' | 'caption' | 'mvc'> {
  const items = (name: string): ConfigurationEntry[] => entries.filter(({ node }) => node.name === name);
  return {
    entries,
    settings: valuesOf(entries, 'application-settings'),
    dynamicWords: valuesOf(entries, 'dynamic-words'),
    // Skipper's own formats name no syntax, since its reader is built into the program.
    formats: items('import-export-format')
      .filter(({ values }) => values.syntax)
      .map((entry) => toFormat(entry, orm)),
    dataTypes: items('data-type').map(({ name, values }) => ({
      name,
      unifiedNames: listOf(values['unified-name']),
      hasEnumValues: values['has-enum-values'] === 'true',
      ...(values['has-lookalikes'] === 'true' && { hasLookalikes: true }),
      isDefaultKeyType: values['primary-key-data-type'] === 'true',
      phpType: values['php-type'],
      sqlTypes: { sqlite: values['sqlite-type'], postgresql: values['postgresql-type'], mysql: values['mysql-type'] },
    })),
    inheritanceTypes: items('inheritance-type').map(({ name }) => name),
    scriptFiles: items('script-file').map(({ name }) => name),
    templates: items('template').map(({ node }) => toTemplate(node)),
  };
}

function toFormat({ name, values, node }: ConfigurationEntry, orm: string): Format {
  const type = FORMAT_TYPES.find((known) => known === values.type);
  if (!type) {
    const message = `The format ${name} needs a type: ${FORMAT_TYPES.join(', ')}.`;
    throw new Refusal({ code: 'BAD_CONFIGURATION', at: node.attributes._at, message });
  }
  const syntax = values.syntax ?? '';
  return {
    name,
    caption: values.caption ?? name,
    orm,
    type,
    isDesign: values.design === 'true',
    variantOf: values['variant-of'],
    ...(values['needs-import'] === 'true' && { needsImport: true }),
    readable: values.access !== 'write',
    writable: values.access !== 'read' && values.database !== 'true',
    isDatabase: values.database === 'true',
    syntax,
    extensions: listOf(values.extensions ?? syntax),
    importStylesheet: values['import-stylesheet'],
    exportStylesheet: values['export-stylesheet'],
    limitsStylesheet: values['limits-stylesheet'],
    defaultPath: values['default-path'],
    bundlePath: values['bundle-path'] || undefined,
    keepsBehaviors: values['keeps-behaviors'] === 'true',
  };
}
