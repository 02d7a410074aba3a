/** An annotated entity. */
export const annotatedClass = (name, members = '') => `<?php

namespace App;

use Doctrine\\ORM\\Mapping as ORM;

/** @ORM\\Entity */
class ${name}
{
    /** @ORM\\Id @ORM\\Column(type="integer") */
    private $id;
${members}}
`;

/** An application with an annotated entity for each of `names`. */
export const annotatedApp = (...names) => ({
  'composer.json': '{}',
  ...Object.fromEntries(names.map((name) => [`src/${name}.php`, annotatedClass(name)])),
});

export const TO_ATTRIBUTES = ['convert', '.', '--to', 'doctrine-attributes'];
