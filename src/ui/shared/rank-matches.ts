interface Searchable {
  readonly label: string;
  readonly detail?: string;
}

function rank({ label, detail = '' }: Searchable, query: string): number {
  const name = label.toLowerCase();
  if (name === query) return 0;
  if (name.startsWith(query)) return 1;
  const parts = query.split(/\s+/);
  if (parts.every((part) => name.includes(part))) return 2;
  return parts.every((part) => `${name} ${detail.toLowerCase()}`.includes(part)) ? 3 : Infinity;
}

/** The items that hold every typed word: exact labels first, then beginnings, then the rest in their order. */
export function rankMatches<Item extends Searchable>(items: readonly Item[], typed: string): Item[] {
  const query = typed.toLowerCase();
  return items
    .map((item) => ({ item, rank: rank(item, query) }))
    .filter((match) => match.rank < Infinity)
    .sort((a, b) => a.rank - b.rank)
    .map((match) => match.item);
}
