import type { Message, Upload } from '@rookery/protocol';
import { createContext, use } from 'react';

/** Something that opens over a conversation, one at a time. */
export type Overlay =
  | { kind: 'actions' | 'emoji'; message: Message; anchor: Element }
  | { kind: 'delete' | 'forward' | 'report' | 'seen'; message: Message }
  | { kind: 'pictures'; pictures: Upload[]; index: number }
  | { kind: 'profile'; userId: number };

/** What any part of an open conversation can ask of it. It stays the same, so rows need not redraw. */
export interface Controls {
  show: (overlay: Overlay) => void;
  reply: (message: Message) => void;
  edit: (message: Message) => void;
  jumpTo: (messageId: number) => void;
  /** It is absent within a thread. */
  openThread?: (message: Message) => void;
}

export const ControlsContext = createContext<Controls | null>(null);

export function useControls(): Controls {
  const controls = use(ControlsContext);
  if (!controls) throw new Error('This component belongs inside a conversation.');
  return controls;
}
