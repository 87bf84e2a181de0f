import type { ReactNode } from 'react';
import { useMessages } from '../shared/messages';
import { messages } from './messages';

export function Loading(): ReactNode {
  return <p className="empty muted belated">{useMessages(messages).loading}</p>;
}
