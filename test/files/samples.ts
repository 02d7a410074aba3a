// One small definition in each syntax. All have a column of length 20 with the comment "à 5 €".
import { entity, mapping } from '../support/blog.js';

const phpClass = (head, id, field) => `<?php

namespace App;

use Doctrine\\ORM\\Mapping as ORM;

${head}
class Café
{
    ${id}
    private $id;

    ${field}
    private $prix;
}
`;

/** By format, the name of a file and its text. */
export const SAMPLES = {
  'doctrine-xml': [
    'App.Café.dcm.xml',
    mapping(
      entity(
        'App\\Café',
        '\n        <field name="prix" length="20"><options><option name="comment">à 5 €</option></options></field>',
      ),
    ),
  ],
  'doctrine-yaml': [
    'App.Café.dcm.yml',
    `App\\Café:
  type: entity
  id:
    id: { type: integer }
  fields:
    prix:
      length: 20
      options: { comment: à 5 € }
`,
  ],
  'doctrine-annotations': [
    'Café.php',
    phpClass(
      '/** @ORM\\Entity */',
      '/** @ORM\\Id @ORM\\Column(type="integer") */',
      '/**\n     * @ORM\\Column(length=20, options={"comment"="à 5 €"})\n     */',
    ),
  ],
  'doctrine-attributes': [
    'Café.php',
    phpClass(
      '#[ORM\\Entity]',
      "#[ORM\\Id, ORM\\Column(type: 'integer')]",
      "#[ORM\\Column(length: 20, options: ['comment' => 'à 5 €'])]",
    ),
  ],
  'propel-xml': [
    'café.schema.xml',
    `<?xml version="1.0" encoding="UTF-8"?>
<database name="menu">
    <table name="café">
        <column name="id" type="INTEGER" primaryKey="true"/>
        <column name="prix" type="VARCHAR" size="20" description="à 5 €"/>
    </table>
</database>
`,
  ],
};
