import { parseConllu } from '../../../formats/conllu';

/** A sentence from CoNLL-U with spaces for tabs. Missing columns are `_`, and `~` is a space in a value. */
export function conllu(text) {
  const lines = text
    .trim()
    .split('\n')
    .map((line) => line.trim())
    .map((line) => {
      if (line.startsWith('#')) return line;
      const cells = line.split(/ +/).map((cell) => cell.replaceAll('~', ' '));
      return [...cells, ...Array(10 - cells.length).fill('_')].join('\t');
    });
  return parseConllu(`${lines.join('\n')}\n\n`)[0];
}

export const GARDEN = conllu(`
  # sent_id = garden
  # text = Der Hund schläft im Garten.
  # constituency = (VROOT (SIMPX (VF (NCX:ON (ART Der) (NN:HD Hund))) (LK (VVFIN schläft)) (MF (PX (APPR in) (NCX (ART dem) (NN Garten))))) ($. .))
  1 Der der DET ART Case=Nom|Gender=Masc|Number=Sing 2 det 2:det
  2 Hund Hund NOUN NN Case=Nom|Gender=Masc|Number=Sing 3 nsubj 3:nsubj
  3 schläft schlafen VERB VVFIN Number=Sing|Person=3 0 root 0:root
  4-5 im
  4 in in ADP APPR _ 6 case 6:case
  5 dem der DET ART Case=Dat|Gender=Masc|Number=Sing 6 det 6:det
  6 Garten Garten NOUN NN Case=Dat|Gender=Masc|Number=Sing 3 obl 3:obl SpaceAfter=No
  7 . . PUNCT $. _ 3 punct 3:punct`);

/** Has what trips editors up: an empty node 0.1, `=` in the text, a space in a form, Foreign=Yes. */
export const AWKWARD = conllu(`
  # sent_id = awkward
  # text = Ida x = 10 000, Ole gibt's cash
  0.1 Rechnet rechnen VERB VVFIN _ _ _ 0:root
  1 Ida Ida PROPN NE _ 0 root 0.1:nsubj
  2 x x X XY _ 1 orphan 0.1:obj
  3 = = SYM XY _ 4 cc 4:cc
  4 10~000 10~000 NUM CARD _ 2 conj 2:conj SpaceAfter=No
  5 , , PUNCT $, _ 7 punct 7:punct
  6 Ole Ole PROPN NE _ 7 nsubj 6.1:nsubj|7:nsubj
  6.1 zahlt zahlen VERB VVFIN _ _ _ 0.1:conj
  7-8 gibt's
  7 gibt geben VERB VVFIN _ 1 conj 0.1:conj
  8 's es PRON PPER _ 7 obj 7:obj
  9 cash cash X FM Foreign=Yes 8 nmod 8:nmod Lang=en`);
