import table from '../../grammars/relations.txt?raw';
import { readTable, wordsIn } from './grammar-table';
import { STTS_TAGS, type SttsTag } from './tagsets';

/** What UD asks of a word with some relation: a row of grammars/relations.txt. */
export interface RelationRow {
  /** Undefined if any will do. */
  readonly upos?: ReadonlySet<string>;
  readonly usualTags: ReadonlySet<SttsTag>;
  /** The relations of the dependents that it can have, without subtypes; undefined for any. */
  readonly takes?: ReadonlySet<string>;
  /** A head has at most one dependent of this group. Empty for no limit. */
  readonly group: string;
  readonly followsHead: boolean;
}

const limit = (cell: string): Set<string> | undefined => (cell ? new Set(wordsIn(cell)) : undefined);

function tagsMatching(cell: string): Set<SttsTag> {
  const matching = (pattern: string): SttsTag[] => {
    const [start, end] = pattern.split('*') as [string, string?];
    return STTS_TAGS.filter((tag) =>
      end === undefined ? tag === start : tag.startsWith(start) && tag.endsWith(end),
    );
  };
  const patterns = wordsIn(cell);
  const wanted = patterns.filter((pattern) => !pattern.startsWith('!'));
  const tags = new Set(wanted.length > 0 ? wanted.flatMap(matching) : STTS_TAGS);
  for (const pattern of patterns)
    if (pattern.startsWith('!')) for (const tag of matching(pattern.slice(1))) tags.delete(tag);
  return tags;
}

const ROWS = new Map(
  readTable(table, 'relations.txt', ['relation', 'upos', 'stts', 'takes', 'one', 'follows']).map(
    (row): [string, RelationRow] => [
      row.relation,
      {
        upos: limit(row.upos),
        usualTags: tagsMatching(row.stts),
        takes: limit(row.takes),
        group: row.one,
        followsHead: row.follows !== '',
      },
    ],
  ),
);
const FREE: RelationRow = { usualTags: new Set(STTS_TAGS), group: '', followsHead: false };

/** Without its subtype. */
export function universal(relation: string): string {
  const colon = relation.indexOf(':');
  return colon < 0 ? relation : relation.slice(0, colon);
}

export function relationRow(relation: string): RelationRow {
  return ROWS.get(relation) ?? ROWS.get(universal(relation)) ?? FREE;
}
