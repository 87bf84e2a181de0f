import { decodeModel, encodeModel, type ModelFormat } from '../model-file';
import { once } from '../once';
import type { FullTag } from './full-tag';
import type { AgreementStatistics } from './pcfg/agreement-rules';
import type { CountedProduction } from './pcfg/productions';
import { StepModel, type StepInventory } from './pcfg/step-model';

export const TAGGERS_ASSET = 'models/taggers.bin';

const FORMAT: ModelFormat = { kind: 'taggers', version: 2 };
/** Weights are stored as bytes, in these steps. */
const WEIGHT_UNIT = 1 / 12;

export type TagCounts = Readonly<Record<FullTag, number>>;

/** The tag before a sentence's first word and after its last. */
export const BOUNDARY: FullTag = '#';

/** Per reduced tag set, the class of each full tag. */
export type ReducedTagsets = Readonly<
  Record<'tiered' | 'bottom-up' | 'bottom-up-word-classes', Readonly<Record<FullTag, string>>>
>;

/** What all the taggers but the neural one learn from a treebank. */
export interface TaggerModel {
  readonly words: readonly (readonly [form: string, tags: TagCounts])[];
  /** Keyed by the two tags before, with a space between them. */
  readonly trigrams: Readonly<Record<string, TagCounts>>;
  readonly tagsets: ReducedTagsets;
  /** The tags of the words that have each UD relation. */
  readonly relations: readonly (readonly [relation: string, tags: TagCounts])[];
  readonly productions: readonly CountedProduction[];
  readonly agreement: AgreementStatistics;
}

/** The bulk of the model, which the default tagger does not need. It is JSON in an array, and read on demand. */
type Counts = Pick<TaggerModel, 'words' | 'trigrams' | 'productions'>;
const COUNTS = 'counts';

/** In version 1 it holds the counts too. */
interface Header extends Omit<TaggerModel, 'agreement' | keyof Counts>, Partial<Counts> {
  readonly agreement: Omit<AgreementStatistics, 'models'> & {
    readonly models: readonly [string, StepInventory][];
  };
}

export function encodeTaggerModel({ words, trigrams, productions, ...model }: TaggerModel): Uint8Array {
  const models = [...model.agreement.models];
  const inventories = models.map(([name, { steps, features }]): [string, StepInventory] => [
    name,
    { steps, features: features.keys },
  ]);
  const toByte = (weight: number): number => Math.max(-127, Math.min(127, Math.round(weight / WEIGHT_UNIT)));
  return encodeModel<Header>(FORMAT, {
    header: { ...model, agreement: { ...model.agreement, models: inventories } },
    arrays: {
      ...Object.fromEntries(models.map(([name, { weights }]) => [name, Int8Array.from(weights, toByte)])),
      [COUNTS]: new TextEncoder().encode(JSON.stringify({ words, trigrams, productions })),
    },
  });
}

function weightsFrom(bytes: Int8Array): Float32Array {
  const weights = new Float32Array(bytes.length);
  for (let place = 0; place < bytes.length; place++) weights[place] = bytes[place]! * WEIGHT_UNIT;
  return weights;
}

export function decodeTaggerModel(bytes: Uint8Array): TaggerModel {
  const { header, arrays } = decodeModel<Header>(FORMAT, bytes);
  const models = new Map(
    header.agreement.models.map(([name, inventory]) => [
      name,
      new StepModel(inventory, weightsFrom(arrays[name] as Int8Array)),
    ]),
  );
  const counts = once((): Counts =>
    arrays[COUNTS] ? JSON.parse(new TextDecoder().decode(arrays[COUNTS])) : (header as Counts),
  );
  return {
    tagsets: header.tagsets,
    relations: header.relations,
    agreement: { ...header.agreement, models },
    get words() {
      return counts().words;
    },
    get trigrams() {
      return counts().trigrams;
    },
    get productions() {
      return counts().productions;
    },
  };
}
