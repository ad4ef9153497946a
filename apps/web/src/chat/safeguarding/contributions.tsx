import { lazy, type ReactNode } from 'react';
import {
  type Contribution,
  onDemand,
  type SlotProps,
  useStore,
  useWorkspace,
} from '../../platform/index.ts';
import { question } from './ask.ts';

const GuardianOffer = onDemand(async () => (await import('./guardian-offer.tsx')).GuardianOffer);
const SafeguardingNote = lazy(async () => ({
  default: (await import('./safeguarding-note.tsx')).SafeguardingNote,
}));

function Note(props: SlotProps['aboveComposer']): ReactNode {
  return useWorkspace().safeguarding && <SafeguardingNote {...props} />;
}

function OpenOffer(): ReactNode {
  const open = useStore(question, (asked) => asked);
  return open && <GuardianOffer {...open} onClose={() => open.answer(false)} />;
}

export const contribution: Contribution = { slots: { signedIn: OpenOffer, aboveComposer: Note } };
