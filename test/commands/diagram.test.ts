import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { escaped } from '../../src/commands/diagram/print/markup.js';
import { diagram } from '../../src/index.js';
import { FIXTURES, fixtureWorkspace, workspace } from '../support/workspace.js';
import { boxesIn, framesIn, holds, largeProject, linksIn, overlap, overlapsIn } from './svg.js';

const shop = () => fixtureWorkspace('review/shop');
const draw = async (app, ...args) => (await app.run('diagram', ...args)).stdout;
const idsIn = (svg) =>
  boxesIn(svg)
    .map(({ id }) => id.slice(2))
    .sort();
const byId = (rectangles) => Object.fromEntries(rectangles.map((it) => [it.id, it]));

function withLayout(positions) {
  const app = shop();
  app.edit('ormshift.xml', '</ormshift>', `<layout>${positions}</layout></ormshift>`);
  return app;
}

describe('diagram', () => {
  it.each([
    ['mermaid', 'shop.mmd'],
    ['dot', 'shop.dot'],
    ['dbml', 'shop.dbml'],
  ])('writes %s', async (format, file) => {
    await expect(await draw(shop(), '--format', format)).toMatchFileSnapshot(join(FIXTURES, 'review/expected', file));
  });

  it('shows each relation once, with its cardinalities', async () => {
    expect(linksIn(await draw(shop()))).toEqual([
      'Party.address embeds Address',
      'Customer extends Party',
      'Customer.referrer → Customer: * to 0..1',
      'Order.customer → Customer.orders: * to 1',
      'Order.coupons → Coupon: * to *',
      'Invoice.order → Order: 0..1 to 1',
      'Invoice.clerk → User: * to 0..1',
    ]);
  });

  it('frames modules and regions, and shows the notes', async () => {
    const svg = await draw(shop());
    const [boxes, { People, Sales, Billing }] = [byId(boxesIn(svg)), byId(framesIn(svg))];
    expect(holds(People, boxes.e_Customer) && holds(Sales, Billing) && holds(Billing, boxes.e_Invoice)).toBe(true);
    expect(overlap(People, Sales) || overlap(Billing, boxes.e_Order)).toBe(false);
    for (const note of ['Prices are in cents.', 'Ask before renaming.', 'total: Includes tax.'])
      expect(svg).toContain(`>${note}<`);
  });

  it('shows the tables on request, with join tables and inherited keys', async () => {
    expect(linksIn(await draw(shop(), '--view', 'tables'))).toEqual(
      expect.arrayContaining(['order_coupon.coupon_id → coupon: * to 1', 'customer.id → party: 0..1 to 1']),
    );
  });

  it('shows a Propel schema as tables, with what its behaviors add', async () => {
    const app = workspace({
      'schema.xml': `<database name="d">
        <table name="shelf"><column name="id" type="INTEGER" primaryKey="true"/></table>
        <table name="book"><behavior name="auto_add_pk"/><column name="shelf_id" type="INTEGER" required="true"/>
          <foreign-key foreignTable="shelf"><reference local="shelf_id" foreign="id"/></foreign-key></table></database>`,
    });
    const text = await draw(app, '.', '--format', 'mermaid');
    expect(text).toMatch(/class e_book\["book"\] \{\s+id INTEGER PK\s+shelf_id INTEGER FK/);
    expect(text).toContain('e_book "*" --> "1" e_shelf : shelf_id');
  });

  it('tells classes of one short name apart, and follows an interface', async () => {
    const app = shop();
    app.edit('ormshift.xml', 'target="Vendor\\User"', 'target="Other\\Sales\\Order"');
    app.edit('ormshift.xml', 'target="App\\Coupon"', 'target="App\\CouponInterface"');
    expect(linksIn(await draw(app))).toEqual(
      expect.arrayContaining(['Invoice.clerk → Sales\\Order: * to 0..1', 'App\\Order.coupons → Coupon: * to *']),
    );
  });

  it('made the picture in the docs', async () => {
    const { diagram: svg } = await diagram({ cwd: join(FIXTURES, 'example'), paths: ['.'] });
    expect(svg).toBe(readFileSync(join(FIXTURES, '../docs/guides/diagram.svg'), 'utf8'));
  });
});

describe('a part of a diagram', () => {
  it.each([
    [['--around', 'Order', '--depth', '0'], ['Order']],
    [
      ['--around', 'App\\Order'],
      ['Coupon', 'Customer', 'Invoice', 'Order'],
    ],
    [
      ['--around', 'party', '--depth', '2'],
      ['Address', 'Customer', 'Order', 'Party'],
    ],
    [
      ['--module', 'People'],
      ['Address', 'Customer', 'Party'],
    ],
  ])('is chosen with %j', async (args, ids) => expect(idsIn(await draw(shop(), ...args))).toEqual(ids));

  it('keeps what a module refers to, without its members', async () => {
    const svg = await draw(shop(), '--module', 'Sales');
    expect(svg).toContain('«in People»');
    expect(svg).not.toContain('creditLimit');
    expect(await draw(shop(), '--module', 'Sales', '--format', 'dbml')).toContain('Table "customer" {\n  "id" integer');
  });

  it.each([
    [['--around', 'Ordr'], 'Did you mean "Order"?'],
    [['--module', 'Sale'], 'Did you mean "Sales"?'],
    [['--depth', '1'], 'needs --around'],
    [['--around', 'Order', '--depth', 'far'], 'whole number'],
    [['--out', 'model.png'], 'no diagram format called "png"'],
    [['--out', 'ormshift.xml', '--format', 'svg'], 'the model comes from'],
    [['--format', 'dbml', '--view', 'classes'], 'cannot show classes'],
  ])('is refused for %j', async (args, message) => {
    const app = shop();
    const before = app.snapshot();
    expect(await app.run('diagram', ...args)).toEqual({
      exitCode: 2,
      stdout: '',
      stderr: expect.stringContaining(message),
    });
    expect(app.snapshot()).toEqual(before);
  });
});

describe('--out', () => {
  it('takes the format from the extension, and writes nothing in a dry run', async () => {
    const app = shop();
    expect(await draw(app, '--out', 'docs/model.mmd', '--dry-run')).toContain('+classDiagram');
    expect(Object.keys(app.snapshot())).toEqual(['ormshift.xml']);
    await draw(app, '--out', 'docs/model.mmd');
    expect(app.read('docs/model.mmd')).toMatch(/^classDiagram/);
  });
});

describe('stored positions', () => {
  it('are kept, from the corner of the module where that has one, and the other boxes keep clear', async () => {
    const svg = await draw(
      withLayout(`<position ref="party" x="-40" y="120" width="400" color="#f00"/><position ref="sales" x="1000" y="50"/>
        <position ref="order" x="30" y="60"/>`),
    );
    const { e_Party: party, e_Order: order } = byId(boxesIn(svg));
    expect(party).toMatchObject({ x: -40, y: 120, width: 400 });
    expect(order).toMatchObject({ x: 1030, y: 110 });
    expect(svg).toContain('fill="#f00"');
    expect(overlapsIn(boxesIn(svg))).toEqual([]);
  });

  it('are spread where boxes would overlap', async () => {
    const { stdout, stderr } = await withLayout(
      '<position ref="party" x="0" y="0"/><position ref="customer" x="100" y="0"/><position ref="address" x="100" y="0"/>',
    ).run('diagram');
    expect(overlapsIn(boxesIn(stdout))).toEqual([]);
    expect(byId(boxesIn(stdout)).e_Customer.y).toBe(0);
    expect(stderr).toMatch(/STORED_OVERLAP.*spread[^]*STORED_OVERLAP.*App\\Address/);
  });
});

describe('large models', () => {
  it.each([
    [90, 90],
    [90, 10],
    [700, 350],
  ])('of %i entities, %i to a module, have no overlaps and lose no link', async (count, perModule) => {
    const svg = await draw(workspace(largeProject(count, perModule)));
    expect(boxesIn(svg)).toHaveLength(count);
    expect(linksIn(svg)).toHaveLength(count - 1 + Math.ceil(count / 3));
    expect([...overlapsIn(boxesIn(svg)), ...overlapsIn(framesIn(svg))]).toEqual([]);
  });

  it('get a warning where Mermaid would refuse them', async () => {
    expect((await workspace(largeProject(300)).run('diagram', '--format', 'mermaid')).stderr).toContain(
      'LARGE_DIAGRAM',
    );
  });
});

describe('names, comments and notes with syntax in them', () => {
  // The expected files were checked with Mermaid 11, Graphviz and @dbml/core.
  it.each([
    ['mermaid', 'hostile.mmd'],
    ['dot', 'hostile.dot'],
    ['dbml', 'hostile.dbml'],
  ])('stay text in %s', async (format, file) => {
    const text = await draw(fixtureWorkspace('review/hostile'), '--format', format);
    await expect(text).toMatchFileSnapshot(join(FIXTURES, 'review/expected', file));
  });

  it('add no element or attribute to the SVG', async () => {
    const svg = await draw(fixtureWorkspace('review/hostile'));
    const found = (pattern) => [...new Set([...svg.matchAll(pattern)].map(([, name]) => name))].sort().join(' ');
    expect(found(/<([^\s/>]+)/g)).toBe('g path rect style svg text title tspan');
    expect(found(/([\w-]+)="/g)).toBe(
      'class d data-box data-from data-to fill height id rx style transform viewBox width x xmlns y',
    );
    expect(svg).toContain('a&quot;b&lt;c&gt;{d}|(e)~f~*');
  });

  it('bring no character into markup that XML forbids', () => {
    expect(escaped('a\u0001\ud800\uffff\n😀')).toBe('a\ufffd\ufffd\ufffd 😀');
  });
});
