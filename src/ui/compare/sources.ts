import { analyseBare, type Diagnosed } from '../../analysis/compare/causes';
import type { Side } from '../../analysis/compare/comparison';
import type { Engine } from '../../engine/engine';
import { tokenise } from '../../engine/tokenise/tokenise';
import { openFiles } from '../../formats/open';
import { FormatError, type Problem } from '../../formats/problem';
import { withReviewStates } from '../../team/review-comment';
import type { Scheme, Sentence } from '../../treebank/sentence';
import { loadProjectEngine, type EngineSetup } from '../engine/service';

/** Where a side of a comparison comes from. */
export type Source = { readonly id: number; readonly name: string } & (
  | { readonly kind: 'file'; readonly file: File }
  | { readonly kind: 'project'; readonly projectId: string; readonly merged: boolean }
  | { readonly kind: 'engine'; readonly tagger: string; readonly scheme: Scheme }
);

/** Says how far the work is, between 0 and 1. It throws if the work is no longer wanted. */
export type Checkpoint = (share: number) => Promise<void>;

export interface ReadFile {
  readonly sentences: readonly Sentence[];
  /** One for each sentence that is left out. */
  readonly unreadable: readonly Problem[];
}

/** All treebanks and texts in a file as one. Throws a `FormatError`. */
export async function readFile(file: File, checkpoint: Checkpoint): Promise<ReadFile> {
  async function* chunks(): AsyncGenerator<Uint8Array> {
    const reader = file.stream().getReader();
    for (let read = 0; ;) {
      const { value } = await reader.read();
      if (!value) return;
      yield value;
      await checkpoint((read += value.length) / file.size);
    }
  }
  const sentences: Sentence[] = [];
  const unreadable: Problem[] = [];
  for await (const opened of openFiles(file.name, chunks(), { sources: false })) {
    if (opened.kind === 'text') {
      const sentencePerLine = opened.shape === 'sentence-per-line';
      for (const sentence of tokenise(opened.text, { sentencePerLine })) sentences.push(sentence);
    }
    if (opened.kind !== 'treebank') continue;
    for await (const entries of opened.batches) {
      for (const { sentence, problems } of entries) {
        if (sentence.words.length > 0) sentences.push(withReviewStates(sentence));
        else unreadable.push(...problems.filter(({ severity }) => severity === 'unreadable'));
      }
    }
  }
  if (sentences.length > 0) return { sentences, unreadable };
  const { en = 'it has no sentences', de = 'die Datei enthält keine Sätze', line } = unreadable[0] ?? {};
  throw new FormatError(en, de, { file: file.name, line });
}

/** Runs our taggers, and remembers their answers for each sentence until it is edited. */
export class EngineRuns {
  private engine: Promise<Engine> | undefined;
  private readonly answers = new Map<string, WeakMap<Sentence, Diagnosed>>();

  constructor(private readonly setup: EngineSetup) {}

  async analyse(
    text: readonly Sentence[],
    { tagger, scheme }: { tagger: string; scheme: Scheme },
    checkpoint: Checkpoint,
  ): Promise<Required<Omit<Side, 'name'>>> {
    const engine = await (this.engine ??= loadProjectEngine(this.setup));
    const known = this.answers.get(`${tagger} ${scheme}`) ?? new WeakMap<Sentence, Diagnosed>();
    this.answers.set(`${tagger} ${scheme}`, known);
    for (const [index, sentence] of text.entries()) {
      if (known.has(sentence)) continue;
      await checkpoint(index / text.length);
      known.set(sentence, analyseBare(engine, sentence, { tagger, scheme }));
    }
    const analyses = text.map((sentence) => known.get(sentence)!);
    return {
      sentences: analyses.map(({ sentence }) => sentence),
      diagnoses: analyses.map(({ diagnoses }) => diagnoses),
    };
  }
}
