import { applyProposal, type Proposal } from '../engine/proposal';
import { isSettled, type Sentence } from '../treebank/sentence';
import { CASE_OF_ROLE, isRole, type Constituent } from './clause';
import { attached, hostOf, inflectedAs } from './corrections';
import { fieldTable } from './field-table';

/** The parser attaches too readily, so it has to be this sure before two constituents become one. */
const SURE = 0.97;

/** How likely the parser finds it that the phrase with the head `dependent` is an attribute of the noun `host`. */
export function attachmentProbability(proposal: Proposal, host: number, dependent: number): number {
  return (proposal.words[dependent]?.arcs ?? [])
    .filter(({ head, relation }) => head === host + 1 && relation === 'nmod')
    .reduce((sum, { probability }) => sum + probability, 0);
}

function sureAttachment(sentence: Sentence, proposal: Proposal): [Constituent, Constituent] | undefined {
  for (const clause of fieldTable(sentence))
    for (const own of clause.constituents.toReversed()) {
      const host = own.category === 'PX' && own.role === 'adverbial' && hostOf(clause, own, sentence.words);
      if (host && attachmentProbability(proposal, host.head, own.head) >= SURE) return [host, own];
    }
  return undefined;
}

/**
 * Fills a class sentence with the engine's proposal, so that table, tree and arcs tell one story: the
 * rules name subject and objects, and the parser finds the prepositional attributes.
 */
export function withProposal(given: Sentence, proposal: Proposal): Sentence {
  let sentence = applyProposal(given, proposal);
  if (isSettled(given.treeState)) return sentence;
  for (let pair; (pair = sureAttachment(sentence, proposal));) sentence = attached(sentence, ...pair);
  let { words } = sentence;
  for (const own of fieldTable(sentence).flatMap(({ constituents }) => constituents)) {
    const { states } = words[own.head]!;
    if (
      isRole(own.role) &&
      CASE_OF_ROLE[own.role] &&
      !isSettled(states.features) &&
      !isSettled(states.relation)
    )
      words = inflectedAs(words, own, own.role);
  }
  return { ...sentence, words };
}
