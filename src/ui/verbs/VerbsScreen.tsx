import type { FormEvent, ReactNode } from 'react';
import { Button } from '../shared/Button';
import { useMessages } from '../shared/messages';
import { hrefOf, navigate, useRoute } from '../shared/route';
import { messages } from './messages';
import { OwnText } from './OwnText';
import { VerbPanel } from './VerbPanel';

const EXAMPLES = ['folgen', 'achten', 'beteiligen', 'geben', 'versuchen', 'fressen'];

/** `#/verbs?verb=folgen` */
export function VerbsScreen(): ReactNode {
  const t = useMessages(messages);
  const verb = useRoute().query.get('verb')?.trim() || EXAMPLES[0]!;
  const lookUp = (event: FormEvent<HTMLFormElement>): void => {
    event.preventDefault();
    navigate('verbs', { verb: String(new FormData(event.currentTarget).get('verb')) });
  };
  return (
    <div className="verbs-screen stack">
      <h1>{t.verbs}</h1>
      <p className="muted">{t.intro}</p>
      <form className="row" role="search" onSubmit={lookUp}>
        <input
          ref={(input) => {
            if (input && document.activeElement !== input) input.value = verb;
          }}
          name="verb"
          className="serif"
          lang="de"
          aria-label={t.verb}
          autoCapitalize="none"
          maxLength={80}
        />
        <Button type="submit" variant="primary" icon="search">
          {t.lookUp}
        </Button>
        <span className="muted">{t.examples}:</span>
        {EXAMPLES.map((example) => (
          <a key={example} href={hrefOf('verbs', { verb: example })} lang="de">
            {example}
          </a>
        ))}
      </form>
      <div className="card">
        <VerbPanel verb={verb} />
      </div>
      <OwnText />
    </div>
  );
}
