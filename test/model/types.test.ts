import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { XMLParser } from 'fast-xml-parser';
import ts from 'typescript';
import { describe, expect, it } from 'vitest';

const inRepository = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url)).replaceAll('\\', '/');
const PROBE = inRepository('src/probe.ts');

/** Compiles `source` as a file of src/. Only that file is checked, which keeps this cheap. */
function compile(source, { isBuiltIn = true } = {}) {
  const options = { strict: true, module: ts.ModuleKind.NodeNext, lib: ['lib.es2023.d.ts'], types: [] };
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => (path === PROBE ? source : ts.sys.readFile(path));
  const program = ts.createProgram(
    [PROBE, ...(isBuiltIn ? [inRepository('src/kit/built-in.d.ts')] : [])],
    options,
    host,
  );
  const file = program.getSourceFile(PROBE);
  const lineAt = (start) => source.split('\n')[file.getLineAndCharacterOfPosition(start).line].trim();
  const refused = [...new Set(program.getSemanticDiagnostics(file).map(({ start }) => lineAt(start)))];
  return { checker: program.getTypeChecker(), file, refused };
}

/** The attributes of a module and of each element below it, by the name of the element. */
function settingsInSchemas() {
  const parser = new XMLParser({ ignoreAttributes: false, attributeNamePrefix: '', preserveOrder: true });
  const toTree = ({ ':@': attributes, ...rest }) => {
    const [[tag, inner]] = Object.entries(rest);
    return { tag, ...attributes, inner: inner.map(toTree) };
  };
  const declarations = ['model', 'project']
    .flatMap((name) => parser.parse(readFileSync(inRepository(`config/${name}.xsd`), 'utf8')).at(-1)['xs:schema'])
    .map(toTree);
  const declared = (tag, name) => declarations.find((node) => node.tag === tag && node.name === name);
  const below = (node) => (node.ref ? declared(node.tag, node.ref) : node).inner.flatMap((it) => [it, ...below(it)]);

  const types = new Map([['module', 'module']]);
  const settings = {};
  for (const [element, type] of types) {
    const parts = below(declared('xs:complexType', type));
    settings[element] = parts.flatMap(({ tag, name }) => (tag === 'xs:attribute' ? [name] : [])).sort();
    for (const part of parts) if (part.tag === 'xs:element') types.set(part.name, part.type);
  }
  return settings;
}

describe('the types of the model', () => {
  it('have the settings of the schemas', () => {
    const { checker, file } = compile(`
      import type { StoredSettings, Twins } from './tree/model-settings.js';
      declare const settings: StoredSettings & { [Name in keyof Twins]: StoredSettings[Twins[Name]] };`);
    const type = checker.getTypeAtLocation(file.statements[1].declarationList.declarations[0]);
    const typed = type.getProperties().map((element) => {
      const names = checker.getTypeOfSymbol(element);
      return [element.name, (names.types ?? [names]).map(({ value }) => value).sort()];
    });

    // Free-form values and what belongs to the drawing stay plain elements.
    const plain = ['attribute', 'orm-attributes', 'constant', 'note', 'region', 'member'];
    const expected = Object.entries(settingsInSchemas()).filter(([element]) => !plain.includes(element));
    expect(Object.fromEntries(typed)).toEqual(Object.fromEntries(expected));
  });

  const SOUND = [
    `entity.attributes.table;`,
    `entity.attributes._anything = 'a hint';`,
    `partsOf(entity, 'field').filter((field) => is(field, 'primary'));`,
    `assign(entity, { 'row-format': undefined });`,
    `context.tree.element('field', { name: 'id', 'sql-type': 'INT' });`,
    `((plain: Element): Entity => plain)(entity);`,
    `context.has('spellOut');`,
    `({ 'Doctrine2.validate': () => {} }) satisfies Script;`,
  ];
  const MISSPELLED = [
    `entity.attributes.tabel;`,
    `partsOf(entity, 'field')[0].attributes.nulable;`,
    `partsOf(entity, 'field').filter((field) => is(field, 'primray'));`,
    `assign(entity, { nullable: 'true' });`,
    `partsOf(entity, 'field')[0] satisfies Entity;`,
    `context.call('spelOut', entity);`,
    `({ 'Doctrine2.valdiate': () => {} }) satisfies Script;`,
  ];
  const OPEN_TO_USERS = [
    `context.tree.element('field', { lenght: '1' });`,
    `context.tree.child(entity, 'index')?.attributes.uniqe;`,
    `context.tree.children(entity, 'association')[0].attributes.mappedBy;`,
    `context.has('spelOut');`,
  ];
  const source = `
    import { assign, is, partsOf } from './kit/model/queries.js';
    import type { Script, ScriptContext } from './kit/script-api.js';
    import type { Element, Entity } from './tree/element.js';
    declare const context: ScriptContext, entity: Entity;
    ${[...SOUND, ...MISSPELLED, ...OPEN_TO_USERS].join('\n')}`;

  it('make a misspelled setting or script function fail the compiler', () => {
    expect(compile(source).refused).toEqual([...MISSPELLED, ...OPEN_TO_USERS]);
  });

  it("let a user's script give the context names of its own", () => {
    expect(compile(source, { isBuiltIn: false }).refused).toEqual(MISSPELLED);
  });
});
