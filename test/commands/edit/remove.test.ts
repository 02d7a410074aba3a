import { describe, expect, it } from 'vitest';
import { importedBlog, USER } from '../../support/blog.js';
import { workspace } from '../../support/workspace.js';
import { BLOG_COMMANDS, KEY, outline, projectWith, refusalOf, runAll } from './support.js';

const shop = () =>
  projectWith(
    `<entity name="Order" id="order">${KEY}
      <field name="code"/><field name="day"/>
      <field name="slug"><behavior name="slug" extension="Gedmo"><attribute name="fields"><attribute>code</attribute></attribute></behavior></field>
      <association name="buyer" kind="many-to-one" target="User"><inverse name="orders" index-by="code"><order-by field="code"/></inverse></association>
      <index name="once" unique="true"><index-column name="code"/><index-column name="day"/></index>
      <index name="fast"><index-column name="code"/><index-column name="buyer_id"/></index>
      <inheritance type="JOINED"><subclass value="o" class="Order"/><subclass value="r" class="Rush"/></inheritance>
    </entity>
    <entity name="Rush" extends="Order"/>
    <entity name="User" id="user">${KEY}</entity>
    <region name="People"><member ref="user"/></region>`,
    { rest: '<layout><position ref="user" x="1"/><position ref="order" x="2"/></layout>' },
  );

describe('remove', () => {
  it('takes a field out of all that names it, and says so', async () => {
    const app = shop();
    const output = await runAll(app, 'remove field Order code');
    expect(outline(app)).not.toMatch(/code|once|behavior/);
    expect(outline(app)).toContain('<index name="fast"><index-column name="buyer_id"/></index>');
    expect(output).toContain('Removed the index once from Order.');
  });

  it('takes an entity out of relations, indexes, hierarchies, regions and the layout', async () => {
    const app = shop();
    await runAll(app, 'remove entity User', 'remove entity Rush');
    expect(outline(app)).not.toMatch(/user|buyer|rush/i);
    expect(outline(app)).toContain('<layout><position ref="order" x="2"/></layout>');
  });

  it('leaves the owning side where the inverse one goes', async () => {
    const app = shop();
    await runAll(app, 'remove association User orders', 'remove index Order fast');
    expect(outline(app)).toContain('<association name="buyer" kind="many-to-one" target="User"/>');
    expect(outline(app)).not.toContain('fast');
  });

  it('takes a foreign key with its field', async () => {
    const app = workspace();
    await runAll(app, 'init --orm Propel', ...BLOG_COMMANDS, 'remove field Post author_id', 'export');
    expect(app.read('config/propel/schema.xml')).not.toMatch(/author_id|foreignTable="user"/);
  });

  it('empties the project with its module', async () => {
    const app = shop();
    await runAll(app, 'remove module Shop');
    expect(outline(app).trim()).toBe('<ormshift version="1"><scan path="."/><layout/></ormshift>');
  });

  it('reaches the definitions with export --prune', async () => {
    const app = await importedBlog();
    await runAll(app, 'remove entity Post', 'export --prune', 'check');
    expect(Object.keys(app.snapshot('config'))).toEqual(['App.Tag.dcm.xml', 'App.User.dcm.xml']);
    expect(app.read(USER)).not.toContain('posts');
  });

  it.each(['remove entity Order', 'remove field User id'])('refuses what is still needed: %s', async (line) => {
    expect(await refusalOf(shop(), line)).toMatchObject({ code: 'STILL_IN_USE', file: 'ormshift.xml' });
  });
});
