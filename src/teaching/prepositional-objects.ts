/** Which verbs fix a preposition. Neither the verb frame nor UD tells such objects from adverbials. */
import { expandContraction } from '../engine/tokenise/contractions';
import type { Word } from '../treebank/sentence';

/** By preposition, with its case where it has two. `sich_` marks a verb that must be reflexive. */
const VERBS: Readonly<Record<string, string>> = {
  'an Acc': 'denken glauben erinnern gewöhnen appellieren anpassen grenzen sich_wenden sich_halten',
  'an Dat':
    'teilnehmen zweifeln leiden erkranken sterben beteiligen hindern mangeln scheitern erkennen sich_orientieren',
  'auf Acc': `warten hoffen achten aufpassen verzichten antworten reagieren vertrauen hinweisen hören ankommen eingehen
    vorbereiten beschränken sich_freuen sich_verlassen sich_konzentrieren sich_beziehen sich_einigen`,
  'auf Dat': 'bestehen beharren beruhen basieren',
  aus: 'bestehen folgen schließen sich_ergeben sich_zusammensetzen',
  bei: 'helfen sich_bedanken sich_entschuldigen sich_beschweren sich_erkundigen',
  für: `sorgen danken kämpfen stimmen werben schwärmen eintreten halten sich_interessieren sich_bedanken
    sich_entscheiden sich_entschuldigen sich_einsetzen sich_eignen sich_begeistern sich_schämen`,
  gegen: 'kämpfen protestieren verstoßen stimmen sich_wehren sich_entscheiden',
  'in Acc': 'einwilligen verwandeln sich_verlieben sich_einmischen sich_vertiefen',
  mit: `rechnen anfangen beginnen aufhören vergleichen sprechen reden telefonieren streiten verwechseln
    sich_beschäftigen sich_befassen sich_unterhalten sich_begnügen sich_verabreden sich_treffen`,
  nach: 'fragen suchen streben riechen schmecken duften forschen sich_sehnen sich_erkundigen sich_richten',
  'über Acc': `sprechen reden lachen nachdenken berichten diskutieren streiten staunen klagen schimpfen verfügen informieren
    schreiben entscheiden sich_freuen sich_ärgern sich_wundern sich_beschweren sich_unterhalten sich_aufregen`,
  um: 'bitten kämpfen trauern beneiden streiten sich_kümmern sich_bewerben sich_bemühen sich_sorgen sich_handeln',
  'unter Dat': 'leiden',
  von: `träumen erzählen berichten sprechen reden abhängen handeln leben halten überzeugen schwärmen wissen profitieren
    sich_verabschieden sich_erholen sich_trennen sich_unterscheiden sich_ernähren`,
  'vor Dat': 'warnen schützen fliehen erschrecken bewahren sich_fürchten sich_ekeln sich_hüten',
  zu: 'gehören passen gratulieren einladen beitragen neigen zwingen überreden auffordern zählen sich_entschließen',
};

const GOVERNED = Object.entries(VERBS).map(([key, verbs]) => {
  const [preposition, governed] = key.split(' ');
  return { preposition, governed, verbs: new Set(verbs.split(/\s+/)) };
});

/** After a preposition these say when, whatever the verb. */
const TIMES =
  /(^(Uhr|Morgen|Abend|Nacht|Mitternacht|Wochenende|Anfang|Ende|Stunde|Minute|Woche|Monat|Jahr|Pause)|(mon|diens|donners|frei|sams|sonn|mit)tag|Mittwoch)$/i;

interface Candidate {
  readonly verb: string;
  readonly isReflexive: boolean;
  /** Also `im`, `darauf` or `worauf`. */
  readonly preposition: Word;
  readonly noun: Word;
  readonly case: string | undefined;
}

export function governsPreposition({
  verb,
  isReflexive,
  preposition,
  noun,
  case: given,
}: Candidate): boolean {
  const form = preposition.form.toLowerCase();
  const plain = expandContraction(form)?.[0] ?? form.replace(/^(da|wo)r?(?=..)/, '');
  if (noun.tag === 'CARD' || (plain !== 'auf' && TIMES.test(noun.lemma ?? ''))) return false;
  return GOVERNED.some(
    ({ preposition: own, governed, verbs }) =>
      own === plain &&
      (governed ?? given) === (given ?? governed) &&
      (verbs.has(verb) || (isReflexive && verbs.has(`sich_${verb}`))),
  );
}
