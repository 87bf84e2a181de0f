import { InputError } from '../../treebank/input-error';

/** The steps of the thesis's table 6.10, in its order. */
export const TRANSFORMATIONS = [
  'lexicon',
  'flat',
  'case',
  'functions',
  'binary',
  'morphology',
  'finite',
] as const;

export type TaggerOption = (typeof TRANSFORMATIONS)[number] | 'word-classes' | 'core' | 'no-core';

const TREE_TRANSFORMATIONS = TRANSFORMATIONS.filter((name) => name !== 'lexicon');

/** Each tagger's options: those that are on unless the name lists any, then the further ones. */
const OPTIONS = {
  hybrid: [[], []],
  neural: [[], []],
  'combined-full': [TREE_TRANSFORMATIONS, []],
  'combined-partial': [TREE_TRANSFORMATIONS, []],
  pcfg: [TRANSFORMATIONS, []],
  'pcfg-viterbi': [TRANSFORMATIONS, []],
  rules: [[], []],
  trigram: [['lexicon'], []],
  'trigram-tiered': [['lexicon'], ['core', 'no-core']],
  'trigram-bottom-up': [['lexicon', 'word-classes'], []],
} as const satisfies Record<string, readonly [readonly TaggerOption[], readonly TaggerOption[]]>;

export type TaggerName = keyof typeof OPTIONS;

/** The best comes first. */
export const TAGGER_NAMES = Object.keys(OPTIONS) as readonly TaggerName[];
export const DEFAULT_TAGGER: TaggerName = 'hybrid';

export interface TaggerChoice {
  readonly name: TaggerName;
  readonly options: ReadonlySet<TaggerOption>;
}

/** Reads `pcfg`, or with just the listed options `pcfg:lexicon,case`, or without any `pcfg:none`. */
export function parseTaggerName(text: string): TaggerChoice {
  const [, given, list] = /^([^:]*)(?::(.*))?$/s.exec(text)!;
  const name = TAGGER_NAMES.find((known) => known === given);
  if (!name) throw new InputError(`there is no tagger "${given}"; choose from ${TAGGER_NAMES.join(', ')}`);
  const [usual, further] = OPTIONS[name];
  if (list === undefined) return { name, options: new Set(usual) };

  const known: readonly TaggerOption[] = [...usual, ...further];
  const options = new Set<TaggerOption>();
  for (const item of list === 'none' ? [] : list.split(',')) {
    const option = known.find((candidate) => candidate === item.trim());
    if (!option) {
      const advice = known.length > 0 ? `choose from ${known.join(', ')}, or say none` : 'it takes none';
      throw new InputError(`the tagger ${name} has no option "${item}"; ${advice}`);
    }
    options.add(option);
  }
  if (options.has('core') && options.has('no-core')) {
    throw new InputError(`the tagger ${name} takes core or no-core, not both`);
  }
  return { name, options };
}
