/** A hint that names the candidate of which `name` seems to be a misspelling, or else lists all candidates. */
export function suggestionFor(name: string, candidates: Iterable<string>): string | undefined {
  const all = [...candidates];
  if (all.length === 0) return undefined;
  const nearest = nearestName(name, all);
  return nearest === undefined ? `Use one of: ${all.join(', ')}.` : `Did you mean "${nearest}"?`;
}

/** The candidate of which `name` seems to be a misspelling, if there is one. */
export function nearestName(name: string, candidates: readonly string[]): string | undefined {
  const [nearest] = candidates
    .map((candidate) => ({ candidate, distance: editDistance(name.toLowerCase(), candidate.toLowerCase()) }))
    .sort((a, b) => a.distance - b.distance);
  return nearest && nearest.distance <= 2 ? nearest.candidate : undefined;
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
