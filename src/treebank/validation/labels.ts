import type { Scheme } from '../sentence';
import { RELATIONS, STTS_TAGS, UPOS_TAGS } from '../tagsets';
import { CLAUSE_LABELS, FIELD_LABELS } from '../tree';

export const LABEL_KINDS = ['tags', 'upos', 'relations', 'nodes', 'edges'] as const;
export type LabelKind = (typeof LABEL_KINDS)[number];

/** The labels that a project allows. An empty list allows any label. */
export type LabelSets = Readonly<Record<LabelKind, readonly string[]>>;

const PHRASE_LABELS = 'NCX NX PX ADJX ADVX VXFIN VXINF DP FX EN-ADD DM FRAG FKOORD FKONJ'.split(' ');
const RARE_UD_RELATIONS = ['cc:preconj', 'csubj:outer', 'nsubj:outer'];
const COMPLEMENTS = 'ON OA OD OG OS OV OPP OADVP OADJP PRED FOPP'.split(' ');
const OTHER_EDGES = 'HD - -- -NE KONJ APP VPT ES MOD MODK MOD-MOD V-MOD V-MODK'.split(' ');

/** STTS, UD and TüBa-D/Z, with the relations of a scheme. */
export function defaultLabels(scheme: Scheme): LabelSets {
  return {
    tags: STTS_TAGS,
    upos: UPOS_TAGS,
    relations: scheme === 'ud' ? [...RELATIONS.ud, ...RARE_UD_RELATIONS].sort() : RELATIONS[scheme],
    nodes: ['VROOT', ...CLAUSE_LABELS, ...FIELD_LABELS, ...PHRASE_LABELS],
    edges: [...COMPLEMENTS, ...OTHER_EDGES, ...COMPLEMENTS.flatMap((edge) => [`${edge}-MOD`, `${edge}K`])],
  };
}
