export interface Move<Item, Name> {
  item: Item;
  from: Name;
  to: Name;
}

/** Orders renames so that each finds its new name free. Names that are swapped go by way of a temporary one. */
export function orderRenames<Item, Name>(
  moves: readonly Move<Item, Name>[],
  keyOf: (name: Name) => string,
  temporaryFor: (name: Name) => Name,
): Move<Item, Name>[] {
  const ordered: Move<Item, Name>[] = [];
  const held = new Set(moves.map(({ from }) => keyOf(from)));
  let pending = [...moves];
  while (pending[0]) {
    const blocked = pending.filter((move) => {
      if (held.has(keyOf(move.to))) return true;
      held.delete(keyOf(move.from));
      ordered.push(move);
      return false;
    });
    if (blocked.length === pending.length) {
      const wanted = new Set(blocked.map(({ to }) => keyOf(to)));
      const position = blocked.findIndex(({ from }) => wanted.has(keyOf(from)));
      const move = blocked[position] as Move<Item, Name>;
      const temporary = temporaryFor(move.from);
      held.delete(keyOf(move.from));
      ordered.push({ ...move, to: temporary });
      blocked[position] = { ...move, from: temporary };
    }
    pending = blocked;
  }
  return ordered;
}
