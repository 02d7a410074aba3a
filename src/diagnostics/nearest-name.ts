/** A hint that names the candidate which `name` looks like a slip for, or else all of them. */
export function suggestionFor(name: string, candidates: Iterable<string>): string | undefined {
  const all = [...candidates];
  const [nearest] = all
    .map((candidate) => ({ candidate, distance: editDistance(name.toLowerCase(), candidate.toLowerCase()) }))
    .sort((a, b) => a.distance - b.distance);
  if (!nearest) return undefined;
  return nearest.distance <= 2 ? `Did you mean "${nearest.candidate}"?` : `Use one of: ${all.join(', ')}.`;
}

function editDistance(a: string, b: string): number {
  let above = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 0; i < a.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < b.length; j++) {
      row.push(Math.min((row[j] ?? 0) + 1, (above[j + 1] ?? 0) + 1, (above[j] ?? 0) + Number(a[i] !== b[j])));
    }
    above = row;
  }
  return above[b.length] ?? 0;
}
