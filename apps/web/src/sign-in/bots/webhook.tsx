import type { Conversation } from '@rookery/protocol';
import { mayRun } from '@rookery/protocol';
import { useQuery } from '@tanstack/react-query';
import { Trash2, Webhook } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { api, Confirm, IconButton, List, Row, useMe } from '../../platform/index.ts';
import { SecretDialog } from './secret-dialog.tsx';

export function WebhookRow({ conversation }: { conversation: Conversation }): ReactNode {
  const me = useMe();
  const params = { id: conversation.id };
  const [asking, setAsking] = useState<'add' | 'replace' | 'remove'>();
  const { data, refetch } = useQuery({
    queryKey: ['webhook', conversation.id],
    queryFn: () => api('GET /api/groups/:id/webhook', { params }),
    enabled: me.manages && (conversation.type === 'managed' || mayRun(me, conversation)),
  });
  if (!data) return null;
  const { webhook } = data;
  const onClose = (): void => setAsking(undefined);

  async function make(name: string): Promise<string> {
    const { path } = await api('PUT /api/groups/:id/webhook', { params, body: { name } });
    void refetch();
    return location.origin + path;
  }

  return (
    <>
      <List>
        <Row
          leading={<Webhook />}
          title={webhook ? 'Webhook' : 'Add a webhook'}
          description={webhook && `Posts as ${webhook.name}`}
          onPress={() => setAsking(webhook ? 'replace' : 'add')}
          actions={
            webhook && (
              <IconButton
                icon={Trash2}
                label="Remove webhook"
                onPress={() => setAsking('remove')}
              />
            )
          }
        />
      </List>
      {(asking === 'add' || asking === 'replace') && (
        <SecretDialog
          title="Webhook"
          about={
            asking === 'add'
              ? 'Another service can post here under this name, as it would to Slack.'
              : 'The address that is in use now will stop working.'
          }
          initialName={webhook?.name}
          submitLabel={asking === 'add' ? 'Make address' : 'Replace address'}
          make={make}
          secretLabel="Address"
          usage={'Whoever has it can post here, by sending it { "text": "Hello" }.'}
          onClose={onClose}
        />
      )}
      {asking === 'remove' && (
        <Confirm
          title="Remove the webhook?"
          confirmLabel="Remove"
          onClose={onClose}
          onConfirm={() => api('DELETE /api/groups/:id/webhook', { params }).then(() => refetch())}
        >
          Its address stops working. What it has posted stays.
        </Confirm>
      )}
    </>
  );
}
