// What a diagram's SVG shows, read back from its text.
const rectanglesIn = (svg, pattern) =>
  [...svg.matchAll(pattern)].map(({ groups: { id, ...numbers } }) => ({
    id,
    ...Object.fromEntries(Object.entries(numbers).map(([name, value]) => [name, Number(value)])),
  }));

export const boxesIn = (svg) =>
  rectanglesIn(
    svg,
    /<g id="(?<id>\w+)" class="box[^>]*\((?<x>-?\d+) (?<y>-?\d+)\)"><rect class="body" width="(?<width>\d+)" height="(?<height>\d+)"/g,
  );

export const framesIn = (svg) =>
  rectanglesIn(
    svg,
    /"frame"><rect x="(?<x>-?\d+)" y="(?<y>-?\d+)" width="(?<width>\d+)" height="(?<height>\d+)"[^>]*><text[^>]*>(?<id>[^<]*)/g,
  );

export const linksIn = (svg) => [...svg.matchAll(/class="link[^>]*><title>([^<]*)/g)].map(([, title]) => title);

export const overlap = (a, b) =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

export const overlapsIn = (boxes) =>
  boxes.flatMap((a, index) => boxes.slice(0, index).flatMap((b) => (overlap(a, b) ? [[a.id, b.id]] : [])));

export const holds = (outer, inner) =>
  outer.x <= inner.x &&
  outer.y <= inner.y &&
  inner.x + inner.width <= outer.x + outer.width &&
  inner.y + inner.height <= outer.y + outer.height;

/** A project of `count` entities in modules of `perModule`. Each refers to an earlier one, and every third to the first. */
export function largeProject(count, perModule = count) {
  const entity = (i) => `<entity name="App\\Item${i}">
    <field name="id" type="integer" primary="true"/>
    ${Array.from({ length: i % 9 }, (_, k) => `<field name="detail${i}x${k}"/>`).join('')}
    ${i > 0 ? `<association name="parent" kind="many-to-one" target="App\\Item${Math.floor(i * 0.9)}"/>` : ''}
    ${i % 3 === 0 ? '<association name="owner" kind="many-to-one" target="App\\Item0"/>' : ''}
  </entity>`;
  const module = (_, m) => {
    const entities = Array.from({ length: perModule }, (_, i) => entity(m * perModule + i));
    return `<module name="Part${m}" format="doctrine-xml" path="part${m}">${entities.join('\n')}</module>`;
  };
  return {
    'ormshift.xml': `<ormshift version="1">${Array.from({ length: count / perModule }, module).join('\n')}</ormshift>`,
  };
}

/** A project with one mapped superclass and `count` entities that extend it. */
export function familyProject(count) {
  const children = Array.from(
    { length: count },
    (_, index) => `<entity name="App\\Child${index}" extends="App\\Base"/>`,
  );
  return {
    'ormshift.xml': `<ormshift version="1"><module name="App" format="doctrine-attributes" path="src">
      <entity name="App\\Base" kind="mapped-superclass"><field name="id" type="integer" primary="true"/></entity>
      ${children.join('')}</module></ormshift>`,
  };
}
