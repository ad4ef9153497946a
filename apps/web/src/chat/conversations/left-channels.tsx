import { useQuery } from '@tanstack/react-query';
import { Hash } from 'lucide-react';
import type { ReactNode } from 'react';
import { api, Button, IconTile, List, Row, Section, toastError } from '../../platform/index.ts';
import { useOpenConversation } from './open.ts';

export function LeftChannels(): ReactNode {
  const open = useOpenConversation();
  const { data } = useQuery({
    queryKey: ['left-channels'],
    queryFn: () => api('GET /api/groups/left'),
    gcTime: 0,
  });
  if (!data?.groups.length) return null;

  async function rejoin(id: number): Promise<void> {
    const { group } = await api('POST /api/groups/:id/join', { params: { id } });
    await open(group, true);
  }

  return (
    <Section title="Channels you have left">
      <List>
        {data.groups.map(({ id, name, description }) => (
          <Row
            key={id}
            leading={<IconTile icon={Hash} />}
            title={name}
            description={description}
            actions={
              <Button
                size="sm"
                aria-label={`Rejoin ${name}`}
                onPress={() => rejoin(id).catch(toastError)}
              >
                Rejoin
              </Button>
            }
          />
        ))}
      </List>
    </Section>
  );
}
