import type { Bot } from '@rookery/protocol';
import { useQuery } from '@tanstack/react-query';
import { BookOpen, Bot as BotIcon, KeyRound, Plus, Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import {
  api,
  Button,
  ButtonAnchor,
  Card,
  Confirm,
  dayLabel,
  EmptyState,
  Hint,
  IconButton,
  Inline,
  List,
  Loaded,
  Page,
  Row,
  refetch,
  Section,
} from '../../platform/index.ts';
import { SecretDialog } from './secret-dialog.tsx';

const queryKey = ['bots'];
const USAGE = 'A program sends it in the header Authorization: Bearer.';

async function refreshing<T>(change: Promise<T>): Promise<T> {
  const result = await change;
  await refetch(queryKey);
  return result;
}

function BotCard({ bot }: { bot: Bot }): ReactNode {
  const [asking, setAsking] = useState<'token' | 'delete' | Bot['tokens'][number]>();
  const params = { id: bot.id };
  const onClose = (): void => setAsking(undefined);

  return (
    <Card>
      <Section
        title={bot.name}
        action={
          <IconButton
            icon={Trash2}
            label={`Delete ${bot.name}`}
            onPress={() => setAsking('delete')}
          />
        }
      >
        {bot.tokens.length === 0 && <Hint>It has no token, so it cannot sign in.</Hint>}
        <List label="Tokens">
          {bot.tokens.map((token) => (
            <Row
              key={token.id}
              leading={<KeyRound aria-hidden />}
              title={token.label}
              description={
                token.lastUsedAt ? `Last used: ${dayLabel(token.lastUsedAt)}` : 'Never used'
              }
              actions={
                <Button
                  size="sm"
                  variant="ghost"
                  aria-label={`Revoke ${token.label}`}
                  onPress={() => setAsking(token)}
                >
                  Revoke
                </Button>
              }
            />
          ))}
        </List>
        <Inline>
          <Button size="sm" icon={Plus} onPress={() => setAsking('token')}>
            New token
          </Button>
        </Inline>
      </Section>
      {asking === 'token' && (
        <SecretDialog
          title={`New token for ${bot.name}`}
          about="Where it will be used, so that you know which to revoke."
          submitLabel="Make token"
          make={async (label) =>
            (await refreshing(api('POST /api/bots/:id/tokens', { params, body: { label } }))).token
          }
          secretLabel="Token"
          usage={USAGE}
          onClose={onClose}
        />
      )}
      {asking === 'delete' && (
        <Confirm
          title={`Delete ${bot.name}?`}
          confirmLabel="Delete"
          onClose={onClose}
          onConfirm={() => refreshing(api('DELETE /api/bots/:id', { params }))}
        >
          Its messages are erased for everyone. To keep them, revoke its tokens instead.
        </Confirm>
      )}
      {typeof asking === 'object' && (
        <Confirm
          title={`Revoke ${asking.label}?`}
          confirmLabel="Revoke"
          onClose={onClose}
          onConfirm={() =>
            refreshing(
              api('DELETE /api/bots/:id/tokens/:tokenId', {
                params: { ...params, tokenId: asking.id },
              }),
            )
          }
        >
          Any program that uses it is cut off at once.
        </Confirm>
      )}
    </Card>
  );
}

export function BotsPage(): ReactNode {
  const query = useQuery({ queryKey, queryFn: () => api('GET /api/bots') });
  const [isAdding, setAdding] = useState(false);

  return (
    <Page
      title="Bots"
      back={{ to: '/settings', phoneOnly: true }}
      actions={
        query.data && (
          <Button variant="primary" size="sm" icon={Plus} onPress={() => setAdding(true)}>
            New bot
          </Button>
        )
      }
    >
      <Loaded query={query}>
        {({ bots }) =>
          bots.length > 0 ? (
            bots.map((bot) => <BotCard key={bot.id} bot={bot} />)
          ) : (
            <EmptyState icon={BotIcon} title="No bots yet">
              A bot is a member that a program signs in as. To only post into one conversation, add
              a webhook in its details.
            </EmptyState>
          )
        }
      </Loaded>
      <ButtonAnchor href="/api/docs" target="_blank" variant="ghost" icon={BookOpen}>
        API reference
      </ButtonAnchor>
      {isAdding && (
        <SecretDialog
          title="New bot"
          about="It joins every channel, and can read them all."
          submitLabel="Make bot"
          make={async (name) => (await refreshing(api('POST /api/bots', { body: { name } }))).token}
          secretLabel="Token"
          usage={USAGE}
          onClose={() => setAdding(false)}
        />
      )}
    </Page>
  );
}
