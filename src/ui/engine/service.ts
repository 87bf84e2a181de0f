import { ErrorFinder, type Suspect } from '../../analysis/suspects/finder';
import type { AssetReader, Engine, ProposalOptions, EngineOptions } from '../../engine/engine';
import { loadEngine } from '../../engine/pipeline';
import type { Proposal } from '../../engine/proposal';
import type { Sentence } from '../../treebank/sentence';

/** What a worker needs to build a project's engine. */
export interface EngineSetup extends EngineOptions {
  /** The address of the page, under which the models lie. */
  readonly base: string;
}

/** Reads the files of public/ from where the app is served. */
export function assetReader(base: string): AssetReader {
  return async (path) => {
    const response = await fetch(new URL(path, base));
    if (!response.ok) throw new Error(`${path}: HTTP ${response.status}`);
    return new Uint8Array(await response.arrayBuffer());
  };
}

/** For use inside a worker. */
export function loadProjectEngine({ base, ...options }: EngineSetup): Promise<Engine> {
  return loadEngine(assetReader(base), options);
}

/** The engine as a worker offers it. `load` comes first. */
export class EngineService {
  private engine!: Engine;
  private finder: ErrorFinder | undefined;

  async load(setup: EngineSetup): Promise<void> {
    this.engine = await loadProjectEngine(setup);
  }

  propose(sentence: Sentence, options: ProposalOptions): Proposal {
    return this.engine.propose(sentence, options);
  }

  /** Null for a sentence that has no words or fails, so that one cannot hold up the others. */
  proposeAll(sentences: readonly Sentence[], options: ProposalOptions): (Proposal | null)[] {
    try {
      const proposals = this.engine.proposeAll(sentences, options);
      return proposals.map((proposal) => (proposal.words.length > 0 ? proposal : null));
    } catch {
      return sentences.length === 1
        ? [null]
        : sentences.flatMap((sentence) => this.proposeAll([sentence], options));
    }
  }

  /** Adds sentences to this worker's search for errors. */
  examine(batch: readonly { id: number; sentence: Sentence }[], { scheme }: ProposalOptions): void {
    this.finder ??= new ErrorFinder(this.engine, { scheme });
    for (const { id, sentence } of batch) this.finder.add(id, sentence);
  }

  suspects(limit: number): Suspect[] {
    return this.finder?.suspects(limit) ?? [];
  }
}
