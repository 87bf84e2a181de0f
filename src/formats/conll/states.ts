import { LAYERS, type Layer, type Sentence, type ValueState, type Word } from '../../treebank/sentence';
import { NO_STATES } from '../imported';

/** A value that has none of these in its file is `imported`. */
export const REVIEW_STATES = ['proposed', 'accepted', 'corrected'] as const satisfies ValueState[];

const ITEM_NAMES = { proposed: 'Proposed', accepted: 'Accepted', corrected: 'Corrected' } as const;
const ITEM = new RegExp(
  `^(Proposed|Accepted|Corrected)=((?:${LAYERS.join('|')})(?:,(?:${LAYERS.join('|')}))*)$`,
);

export function hasReviewStates({ words, treeState }: Sentence): boolean {
  const isReviewed = (state: ValueState | undefined): boolean => REVIEW_STATES.some((one) => one === state);
  return isReviewed(treeState) || words.some((word) => Object.values(word.states).some(isReviewed));
}

/** MISC items such as `Accepted=lemma,tag`. */
export function stateItems(states: Word['states']): string[] {
  if (LAYERS.every((layer) => (states[layer] ?? 'imported') === 'imported')) return [];
  return REVIEW_STATES.flatMap((state) => {
    const layers = LAYERS.filter((layer) => states[layer] === state);
    return layers.length > 0 ? [`${ITEM_NAMES[state]}=${layers.join(',')}`] : [];
  });
}

/** Parts the items of MISC into states and the rest. */
export function takeStates(items: readonly string[]): Pick<Word, 'misc' | 'states'> {
  if (!items.some((item) => ITEM.test(item))) return { misc: items, states: NO_STATES };
  const states: Partial<Record<Layer, ValueState>> = {};
  const misc = items.filter((item) => {
    const match = ITEM.exec(item);
    for (const layer of match?.[2]!.split(',') ?? []) {
      states[layer as Layer] = match![1]!.toLowerCase() as ValueState;
    }
    return !match;
  });
  return { misc, states };
}
