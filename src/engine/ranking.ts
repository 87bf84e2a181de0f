const LONGEST_FOR_INSERTION = 64;

/** Sorts in place, the most probable first; equals keep their order. On short lists `sort` takes several times as long. */
export function byProbability<Item extends { readonly probability: number }>(items: Item[]): Item[] {
  if (items.length > LONGEST_FOR_INSERTION) return items.sort((a, b) => b.probability - a.probability);
  for (let next = 1; next < items.length; next++) {
    const item = items[next]!;
    let place = next;
    for (; place > 0 && items[place - 1]!.probability < item.probability; place--)
      items[place] = items[place - 1]!;
    items[place] = item;
  }
  return items;
}

/** The items with one at the front, whether it was among them or not. */
export function withFirst<Items extends readonly unknown[]>(
  items: Items,
  first: Items[number],
): Items | Items[number][] {
  return items[0] === first ? items : [first, ...items.filter((item) => item !== first)];
}
