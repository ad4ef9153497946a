import { type ReactNode, useState } from 'react';
import { PeoplePicker } from '../../people/index.ts';
import { api, Form, Page, Section } from '../../platform/index.ts';
import { useAskForGuardians } from '../safeguarding/ask.ts';
import { ConversationFields } from './conversation-fields.tsx';
import { useOpenConversation } from './open.ts';

export function NewConversation({ type }: { type: 'private' | 'public' }): ReactNode {
  const openGroup = useOpenConversation();
  const askForGuardians = useAskForGuardians();
  const [details, setDetails] = useState({ name: '', description: '', readOnly: false });
  const [memberIds, setMemberIds] = useState<number[]>([]);
  const isChannel = type === 'public';

  async function create(): Promise<void> {
    const guardianIds = isChannel ? [] : await askForGuardians(memberIds);
    if (!guardianIds) return;
    const { group: conversation } = await api('POST /api/groups', {
      body: { type, ...details, memberIds: [...memberIds, ...guardianIds] },
    });
    await openGroup(conversation, true);
  }

  return (
    <Page title={isChannel ? 'New channel' : 'New private conversation'} back={{ to: '/' }}>
      <Form onSubmit={create} submitLabel={isChannel ? 'Create channel' : 'Create conversation'}>
        <ConversationFields isChannel={isChannel} value={details} onChange={setDetails} />
        {!isChannel && (
          <Section title="Members">
            <PeoplePicker
              label="Members"
              among={{ excludeSelf: true, excludeChildren: true }}
              selectedIds={memberIds}
              onChange={setMemberIds}
            />
          </Section>
        )}
      </Form>
    </Page>
  );
}
