// One small entity in each format, and the configurations that load it.

/** `fields` are the names of its string columns besides the id. */
export const inAttributes = (name, fields = ['label'], namespace = 'Garden') => `<?php

namespace ${namespace};

use Doctrine\\ORM\\Mapping as ORM;

#[ORM\\Entity]
class ${name}
{
    #[ORM\\Id]
    #[ORM\\Column(type: 'integer')]
    private $id;
${fields.map((field) => `\n    #[ORM\\Column(type: 'string')]\n    private $${field};\n`).join('')}}
`;

export const inAnnotations = (...given) =>
  inAttributes(...given)
    .replace(/#\[(.*)\]/g, (_, mark) => `/** @${mark.replace(/: '(\w+)'/, '="$1"')} */`)
    .replace(/ \*\/\s+\/\*\*/g, '');

export const unmapped = (...given) => inAttributes(...given).replace(/ *#\[.*\]\n|use .*\n\n/g, '');

export const inXml = (name, fields = ['label'], namespace = 'Garden') => `<?xml version="1.0" encoding="UTF-8"?>
<doctrine-mapping xmlns="http://doctrine-project.org/schemas/orm/doctrine-mapping">
  <entity name="${namespace}\\${name}">
    <id name="id" type="integer"/>
${fields.map((field) => `    <field name="${field}" type="string"/>\n`).join('')}  </entity>
</doctrine-mapping>
`;

export const manifest = (more = {}) =>
  JSON.stringify({ require: { 'doctrine/orm': '^2.17' }, autoload: { 'psr-4': { 'Garden\\': 'src/' } }, ...more });

export const DOCTRINE_YAML = 'config/packages/doctrine.yaml';

export const symfony = (type, dir = type === 'xml' ? 'config/doctrine' : 'src', more = '') => `doctrine:
    orm:
        mappings:
            Garden:
                type: ${type}
                dir: '%kernel.project_dir%/${dir}'
                prefix: Garden
${more}`;

export const UNDERSCORE = '        naming_strategy: doctrine.orm.naming_strategy.underscore_number_aware\n';

export const withCode = ({ diagnostics }, code) => diagnostics.filter((it) => it.code === code);
