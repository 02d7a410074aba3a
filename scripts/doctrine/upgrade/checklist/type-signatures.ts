// DBAL 4's built-in types declare narrower return types than `Type`, and a subclass has to keep within them.

const converting = (toPhp: string, toDatabase?: string): Record<string, string> => ({
  convertToPHPValue: toPhp,
  ...(toDatabase && { convertToDatabaseValue: toDatabase }),
});
const MUTABLE = converting('?DateTime', '?string');
const IMMUTABLE = converting('?DateTimeImmutable', '?string');

/** By the full name of the type's class. */
export const NARROWED_RETURNS = new Map(
  Object.entries({
    BigInt: converting('int|string|null'),
    Boolean: converting('?bool'),
    Date: converting('?DateTime'),
    DateImmutable: IMMUTABLE,
    DateInterval: converting('?DateInterval', '?string'),
    DateTime: MUTABLE,
    DateTimeImmutable: IMMUTABLE,
    DateTimeTz: MUTABLE,
    DateTimeTzImmutable: IMMUTABLE,
    Decimal: converting('?string'),
    Float: converting('?float'),
    Integer: converting('?int'),
    Json: converting('mixed', '?string'),
    SimpleArray: converting('array', '?string'),
    SmallInt: converting('?int'),
    Time: MUTABLE,
    TimeImmutable: IMMUTABLE,
    VarDateTime: MUTABLE,
    VarDateTimeImmutable: IMMUTABLE,
  }).map(([name, returns]) => [`Doctrine\\DBAL\\Types\\${name}Type`, returns]),
);
