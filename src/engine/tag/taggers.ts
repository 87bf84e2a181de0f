import type { AssetReader } from '../sources';
import { MASK } from '../morphology';
import { once } from '../once';
import type { Lattice, Reading, Tagging } from '../reading';
import type { Constraints, Token } from '../token';
import { inContext, ranked, type Decoding } from './context-model';
import { fullTagOf, parseFullTag, type FullTag } from './full-tag';
import { hybridTagging, withHeuristics } from './hybrid';
import { decodeTaggerModel, TAGGERS_ASSET, type TaggerModel } from './model';
import { parseTaggerName, type TaggerChoice } from './names';
import { AgreementRules } from './pcfg/agreement-rules';
import { Pcfg } from './pcfg/pcfg';
import { TreebankRules } from './pcfg/treebank-rules';
import { inPieces, type Outcome } from './pieces';
import { narrowsReadings, RelationCounts } from './settled';
import { TrigramModel } from './trigram';
import { WordCounts } from './word-counts';

/** A sentence, and the other stages, which only the taggers that need them call. */
export interface TaggerInput {
  readonly tokens: readonly Token[];
  readonly constraints: Constraints;
  /** The analyser's readings, narrowed to the constraints. */
  readonly lattice: Lattice;
  /** What the rules leave of the lattice, with or without their heuristics. */
  disambiguate(heuristics: boolean): Lattice;
  /** The neural tagger's scores for the given readings. Word counts stand in if there is none. */
  lexicalScores?(lattice: Lattice): Tagging;
}

const TRIGRAM_DECODING: Decoding = { beams: [1e-4], viterbi: true };
const TREEBANK_BEAMS: readonly number[] = [1e-5, 1e-9];
const CORE_FEATURES = MASK.Case | MASK.Number | MASK.Person;

/** For the partial input of the thesis's section 6.4.2: what the rules are trusted with, and what the PCFG. */
const RELIABLE_TAG = /^(ART|ADJA|V.FIN|PD(S|AT)|PREL(S|AT)|PPER)$/;
const UNKNOWN_WORD_TAG = /^(FM|XY|PAV)$/;

function isReliable(readings: readonly Reading[]): boolean {
  const [{ tag, morphology }] = readings as [Reading];
  if (readings.some((reading) => reading.tag !== tag)) return false;
  if (RELIABLE_TAG.test(tag)) return true;
  const isDoubtful = /^(ADJD|V.IMP)$/.test(tag) || (tag === 'NE' && morphology === 0);
  return !isDoubtful && new Set(readings.map(fullTagOf)).size === 1;
}

/** The class that a trigram tagger puts each full tag in. */
export function tagsetOf(model: TaggerModel, { name, options }: TaggerChoice): (tag: FullTag) => string {
  if (options.has('core') || options.has('no-core')) {
    const kept = options.has('core') ? CORE_FEATURES : ~CORE_FEATURES;
    return (fullTag) => {
      const { tag, morphology } = parseFullTag(fullTag);
      return fullTagOf({ tag, morphology: morphology & kept });
    };
  }
  if (name !== 'trigram-tiered' && name !== 'trigram-bottom-up') return (tag) => tag;
  const bottomUp = options.has('word-classes') ? 'bottom-up-word-classes' : 'bottom-up';
  const classes = model.tagsets[name === 'trigram-tiered' ? 'tiered' : bottomUp];
  return (tag) => classes[tag] ?? tag;
}

/** All taggers. Each builds its tables when it is first used. */
export class Taggers {
  private readonly words: () => WordCounts = once(() => new WordCounts(this.model.words));
  private readonly relations: () => RelationCounts = once(() => new RelationCounts(this.model.relations));
  private readonly agreement: () => Pcfg = once(() => new Pcfg(new AgreementRules(this.model.agreement)));
  private readonly grammars: Map<string, Pcfg> = new Map();
  private readonly trigrams: Map<string, TrigramModel> = new Map();

  constructor(readonly model: TaggerModel) {}

  /** Runs the tagger with this name (see `parseTaggerName`). Every token gets a reading that fits its constraint. */
  run(name: string, input: TaggerInput): Outcome {
    const choice = parseTaggerName(name);
    const parsed = (tagging: Tagging): Outcome => ({ tagging, isUnparsed: false });
    switch (choice.name) {
      case 'hybrid':
        return hybridTagging(
          this.agreement(),
          input.tokens,
          withHeuristics(this.neural(input), input.disambiguate(true)),
        );
      case 'neural':
        return parsed(this.neural(input));
      case 'rules':
        return parsed(this.counted(input, input.disambiguate(true)));
      case 'combined-full':
        return this.pcfg(choice, this.counted(input, input.disambiguate(true)));
      case 'combined-partial':
        return this.pcfg(choice, this.partialInput(choice, input));
      case 'pcfg':
      case 'pcfg-viterbi':
        return this.pcfg(choice, this.lookedUp(input, choice.options.has('lexicon')));
      default:
        return parsed(this.trigram(choice, this.lookedUp(input, choice.options.has('lexicon'))));
    }
  }

  private neural(input: TaggerInput): Tagging {
    const lattice = input.disambiguate(false);
    if (!input.lexicalScores) return this.counted(input, lattice);
    return this.relations().weigh(input.lexicalScores(lattice), input.constraints);
  }

  /** Scores the readings of a lattice by word counts. */
  private counted({ tokens, constraints }: TaggerInput, lattice: Lattice): Tagging {
    const scores = tokens.map(({ form }, index) => this.words().among(form, lattice[index]!));
    return this.relations().weigh(scores, constraints);
  }

  /** The readings that the treebank suggests, and with `backUp` the analyser's as well. */
  private lookedUp({ tokens, constraints, lattice }: TaggerInput, backUp: boolean): Tagging {
    const words = this.words();
    const scores = tokens.map(({ form }, index) => {
      const readings = lattice[index]!;
      if (narrowsReadings(constraints.tokens[index] ?? {})) return words.among(form, readings);
      return backUp ? words.backedUp(form, readings) : words.seenOrGuessed(form, readings);
    });
    return this.relations().weigh(scores, constraints);
  }

  private partialInput(choice: TaggerChoice, input: TaggerInput): Tagging {
    const lattice = input.disambiguate(true);
    const [ruled, open] = [this.counted(input, lattice), this.lookedUp(input, true)];
    return this.pcfg(choice, open).tagging.map(([first], index) => {
      if (UNKNOWN_WORD_TAG.test(first!.reading.tag)) return ranked([first!]);
      return isReliable(lattice[index]!) ? ruled[index]! : open[index]!;
    });
  }

  private pcfg({ name, options }: TaggerChoice, lexical: Tagging): Outcome {
    const key = [...options]
      .filter((option) => option !== 'lexicon')
      .sort()
      .join();
    if (!this.grammars.has(key))
      this.grammars.set(key, new Pcfg(new TreebankRules(this.model.productions, options)));
    const decoding = { beams: TREEBANK_BEAMS, viterbi: name === 'pcfg-viterbi' };
    return inPieces(this.grammars.get(key)!, lexical, decoding, (piece) =>
      this.trigram(parseTaggerName('trigram'), piece),
    );
  }

  private trigram(choice: TaggerChoice, lexical: Tagging): Tagging {
    const key = [choice.name, ...choice.options]
      .filter((part) => part !== 'lexicon')
      .sort()
      .join();
    if (!this.trigrams.has(key))
      this.trigrams.set(key, new TrigramModel(this.model.trigrams, tagsetOf(this.model, choice)));
    return inContext(this.trigrams.get(key)!, lexical, TRIGRAM_DECODING) ?? lexical;
  }
}

export async function loadTaggers(readAsset: AssetReader): Promise<Taggers> {
  return new Taggers(decodeTaggerModel(await readAsset(TAGGERS_ASSET)));
}
