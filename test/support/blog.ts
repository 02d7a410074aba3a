import { workspace } from './workspace.js';

export const POST = 'config/App.Post.dcm.xml';
export const USER = 'config/App.User.dcm.xml';
export const TAG = 'config/App.Tag.dcm.xml';

export const mapping = (body) => `<?xml version="1.0" encoding="UTF-8"?>
<doctrine-mapping xmlns="http://doctrine-project.org/schemas/orm/doctrine-mapping">
${body}
</doctrine-mapping>
`;

export const entity = (name, members = '') => `    <entity name="${name}">
        <id name="id" type="integer"/>${members}
    </entity>`;

export const BLOG = {
  [POST]: mapping(
    entity(
      'App\\Post',
      `
        <!-- Shown in lists. -->
        <field name='title'  length="120"/>
        <many-to-one field="author" target-entity="User" inversed-by="posts"/>`,
    ),
  ),
  [USER]: mapping(
    entity(
      'App\\User',
      `
        <one-to-many field="posts" target-entity="Post" mapped-by="author" fetch="EXTRA_LAZY"/>
        <field name="email" length="180"/>`,
    ),
  ),
  [TAG]: mapping(entity('App\\Tag', `\n        <field name="label" length="30"/>`)),
};

/** Three entities in Doctrine XML, already imported. */
export async function importedBlog(files = {}) {
  const app = workspace({ ...BLOG, ...files });
  const { exitCode, stderr } = await app.run('import', '.');
  if (exitCode !== 0) throw new Error(stderr);
  return app;
}

export const codesOf = ({ diagnostics }) => diagnostics.map(({ code }) => code);
