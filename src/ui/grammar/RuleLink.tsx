import type { ReactNode } from 'react';
import type { DescribedRule } from '../../engine/rules/grammar';
import { useMessages, type Language } from '../shared/messages';
import { hrefOf, useRoute } from '../shared/route';
import { messages } from './messages';

export function reasonOf(rule: DescribedRule, language: Language): string {
  return (language === 'de' && rule.germanReason) || rule.reason;
}

interface PlaceLinkProps {
  readonly place: { readonly file: string; readonly line: number; readonly column?: number };
  readonly children: ReactNode;
}

/** Shows a place in the editor, and leaves the panel beside it as it is. */
export function PlaceLink({ place: { file, line, column }, children }: PlaceLinkProps): ReactNode {
  const { path } = useRoute();
  const href = hrefOf(['grammar', ...path].join('/'), { file, line, column });
  // Following the same link twice changes no address, but should still move the cursor.
  const repeat = (): void =>
    void (location.hash === href && dispatchEvent(new HashChangeEvent('hashchange')));
  return (
    <a href={href} onClick={repeat}>
      {children}
    </a>
  );
}

export function Runaways({ rules }: { readonly rules: readonly DescribedRule[] }): ReactNode {
  const t = useMessages(messages);
  return rules.map((rule) => (
    <p key={rule.name} className="callout warning" role="alert">
      {t.ranAway} <PlaceLink place={rule}>{rule.name}</PlaceLink>
    </p>
  ));
}
