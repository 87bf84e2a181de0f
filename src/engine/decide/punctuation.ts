import type { ArcChoice } from '../proposal';
import { byProbability } from '../ranking';
import type { Candidate } from './candidates';
import type { Evidence } from './evidence';
import { calibrated } from './outcome';
import { cross } from './spanning-tree';

/** The share of a head that would make the mark cross an arc. The arcs that it would cross may be wrong. */
const CROSSING = 0.25;
const LEAST_CHOICE = 0.001;

/**
 * Hangs each mark, which has no arc yet, on its likeliest head among those that UD allows: the mark leaves
 * no arc that passes over it, and all words between the two depend on that head. Gives the choices for each mark.
 */
export function attachMarks(
  words: readonly (Candidate | undefined)[],
  evidence: Evidence,
): Map<number, ArcChoice[]> {
  const { length } = words;
  const heads = words.map((arc, token) => arc?.head ?? evidence.constraints.tokens[token]!.head ?? -1);
  const choices = new Map<number, ArcChoice[]>();

  function isAllowed(mark: number, head: number): boolean {
    for (let token = 0; token < length; token++) {
      // An arc that passes over the head alone, as one to an extraposed clause does, is not the mark's fault.
      const passesMark = heads[token]! > 0 && (heads[token]! - 1 - mark) * (token - mark) < 0;
      if (passesMark && cross(head + 1, mark + 1, heads[token]!, token + 1)) return false;
      if (!words[token] || (token - mark) * (token - head) >= 0) continue;
      let above = token;
      while (above >= 0 && above !== head) above = heads[above]! - 1;
      if (above !== head) return false;
    }
    // The arc would begin at the preposition of a contraction, and pass over its article.
    return !(
      head < mark &&
      words[head]!.relation.name === 'case' &&
      evidence.tagging[head]![0]!.reading.tag === 'APPRART'
    );
  }

  for (let mark = 0; mark < length; mark++) {
    if (words[mark]) continue;
    if (heads[mark]! >= 0) {
      choices.set(mark, [{ head: heads[mark]!, relation: 'punct', probability: 1 }]);
      continue;
    }
    const row = mark * (length + 1) + 1;
    const ranked: { head: number; relation: string; probability: number }[] = [];
    for (let head = 0; head < length; head++)
      if (words[head])
        ranked.push({ head: head + 1, relation: 'punct', probability: evidence.arcs.heads[row + head]! });
    byProbability(ranked);
    const chosen = ranked.find(({ head }) => isAllowed(mark, head - 1)) ?? ranked[0]!;
    const others = ranked.filter(
      (arc, rank) => arc !== chosen && (rank < 3 || arc.probability > LEAST_CHOICE),
    );
    for (const arc of others)
      if (arc.probability > LEAST_CHOICE && !isAllowed(mark, arc.head - 1)) arc.probability *= CROSSING;
    const most = Math.max(1e-9, chosen.probability, ...others.map(({ probability }) => probability));
    const odds = others.map((arc) => ({ ...arc, probability: arc.probability / most }));
    heads[mark] = chosen.head;
    choices.set(
      mark,
      calibrated(
        [{ ...chosen, probability: 1 }, ...odds],
        chosen.probability,
        evidence.arcs.trust.temperature,
      ),
    );
  }
  return choices;
}
