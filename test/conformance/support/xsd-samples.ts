// Mapping files that have every element and attribute of Doctrine's XSD in every place. They need not make sense.
import { XMLParser } from 'fast-xml-parser';

/** The XSD's nodes called `tag` anywhere under `node`. */
const all = (node, tag) =>
  Object.entries(node).flatMap(([name, inner]) =>
    Array.isArray(inner) ? inner.flatMap((it) => (name === tag ? [it] : all(it, tag))) : [],
  );

/** Beside mapped-by the joins would not be read, and an index with both columns and fields is an error. */
const ONLY_ON = { 'mapped-by': 'one-to-many', columns: 'index', fields: 'unique-constraint' };

export function sampleMappings(xsd) {
  const options = { ignoreAttributes: false, attributeNamePrefix: '', removeNSPrefix: true };
  const schema = new XMLParser({ ...options, isArray: (_name, _path, _isLeaf, isAttribute) => !isAttribute }).parse(xsd)
    .schema[0];
  const typeCalled = (name = '') =>
    [...schema.complexType, ...schema.simpleType].find((it) => `orm:${it.name}` === name) ?? {};
  /** With those of the type that it extends. */
  const membersOf = (type, tag) => [
    ...all(type, 'extension').flatMap(({ base }) => membersOf(typeCalled(base), tag)),
    ...all(type, tag),
  ];

  let count = 0;
  function valueOf({ name, type, default: usual }) {
    if (name === 'inheritance-type') return 'JOINED';
    if (type === 'xs:boolean') return name === 'association-key' ? 'false' : 'true';
    if (type === 'xs:integer' || name === 'length') return '1';
    return all(typeCalled(type), 'enumeration')[0]?.value ?? usual ?? `sample${count++}`;
  }

  function sample({ name, type }, above) {
    const definition = typeCalled(type);
    const attributes = membersOf(definition, 'attribute')
      .filter((it) => (ONLY_ON[it.name] ?? name) === name)
      .map((it) => ` ${it.name}="${valueOf(it)}"`);
    const inner = above.includes(type) ? [] : membersOf(definition, 'element');
    return `<${name}${attributes.join('')}>\n${inner.map((it) => sample(it, [...above, type])).join('')}</${name}>\n`;
  }

  const classes = all(schema.element[0], 'element');
  return Object.fromEntries(
    classes.map((it) => [`${it.name}.dcm.xml`, `<doctrine-mapping>${sample(it, [])}</doctrine-mapping>`]),
  );
}
