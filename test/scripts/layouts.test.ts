import { describe, expect, it } from 'vitest';
import { workspace } from '../support/workspace.js';

const schema = (table) =>
  `<database name="a"><table name="${table}"><column name="id" type="INTEGER" primaryKey="true"/></table></database>`;

describe('MVC layouts', () => {
  it.each([
    ['config/ProjectConfiguration.class.php', 'db', 'cache/x', 'doctrine1-yaml', 'config/doctrine/schema.yml'],
    [
      'config/ProjectConfiguration.class.php',
      'plugins/aPlugin/config',
      'log',
      'propel-yaml',
      'plugins/aPlugin/config/schema.yml',
    ],
    [
      'app/AppKernel.php',
      'src/ABundle/db',
      'app/cache',
      'doctrine-xml',
      'src/ABundle/Resources/config/doctrine/Post.dcm.xml',
    ],
    [
      'app/AppKernel.php',
      'src/ABundle/db',
      'app/logs',
      'doctrine-php',
      'src/ABundle/Resources/config/doctrine/Post.php',
    ],
    ['config/bundles.php', 'db', 'var/cache', 'doctrine-xml', 'config/doctrine/Post.dcm.xml'],
    [
      'app/Config/core.php',
      'app/db',
      'app/db/Vendor',
      'cakephp-schema',
      'app/Config/Schema/schema.php app/Model/Post.php',
    ],
    ['Controller/AppController.php', 'db', 'tmp', 'cakephp-schema', 'Config/Schema/schema.php Model/Post.php'],
    ['app/app_controller.php', 'app', 'app/tmp', 'cakephp-schema', 'app/config/schema/schema.php app/models/post.php'],
    ['app_model.php', 'db', 'vendors', 'cakephp-schema', 'config/schema/schema.php models/post.php'],
    ['application/Bootstrap.php', 'application/db', 'library/Zend', 'doctrine1-yaml', 'application/configs/schema.yml'],
    ['.zfproject.xml', 'data', 'data/cache', 'doctrine-xml', 'application/configs/mappings/Post.dcm.xml'],
  ])('with %s, reads %s, skips %s, and writes %s', async (marker, folder, skipped, format, files) => {
    const app = workspace({
      [marker]: '',
      [`${folder}/schema.xml`]: schema('post'),
      [`${skipped}/schema.xml`]: schema('copy'),
    });

    for (const path of ['.', folder]) {
      const result = await app.json('convert', path, '--to', format, '--dry-run', '--allow-loss');

      expect(result.files.map((file) => file.path.replace(`${app.root}/`, '')).sort()).toEqual(files.split(' '));
    }
  });
});
