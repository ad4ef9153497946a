import { limits } from '@rookery/protocol';
import { useInfiniteQuery, useQuery } from '@tanstack/react-query';
import { History } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { listNames } from '../../chat/index.ts';
import {
  api,
  Badge,
  Button,
  briefTime,
  Dialog,
  EmptyState,
  fullTime,
  Hint,
  List,
  Loaded,
  Row,
  Stack,
  useUsers,
} from '../../platform/index.ts';
import { CopiedMessage, placeOf } from './copied-message.tsx';

const about = `Messages that were edited or deleted in private conversations with someone under 18 are kept for ${limits.copyDays} days. Each reading goes into the audit log.`;

export function Originals(): ReactNode {
  const users = useUsers();
  const query = useQuery({ queryKey: ['originals'], queryFn: () => api('GET /api/originals') });
  const [open, setOpen] = useState<{ groupId: number; groupName: string }>();

  return (
    <>
      <Loaded query={query}>
        {({ conversations }) =>
          conversations.length === 0 ? (
            <EmptyState icon={History} title="No originals">
              {about}
            </EmptyState>
          ) : (
            <Stack gap={2}>
              <Hint>{about}</Hint>
              <List label="Conversations">
                {conversations.map((one) => (
                  <Row
                    key={one.groupId}
                    title={placeOf(one)}
                    description={`${listNames(one.authorIds, users)} · ${briefTime(one.latestAt)}`}
                    trailing={<Badge>{one.count}</Badge>}
                    onPress={() => setOpen(one)}
                  />
                ))}
              </List>
            </Stack>
          )
        }
      </Loaded>
      {open && (
        <Dialog title={placeOf(open)} onClose={() => setOpen(undefined)}>
          <OriginalsOf groupId={open.groupId} />
        </Dialog>
      )}
    </>
  );
}

/** Each fetch is audited as a reading, so there is one for each opening, and none in the background. */
function OriginalsOf({ groupId }: { groupId: number }): ReactNode {
  const query = useInfiniteQuery({
    queryKey: ['originals', groupId],
    queryFn: ({ pageParam }) =>
      api('GET /api/originals/:groupId', {
        params: { groupId },
        query: { before: pageParam || undefined },
      }),
    initialPageParam: 0,
    getNextPageParam: ({ originals, hasMore }) => (hasMore ? originals.at(-1)?.id : undefined),
    select: ({ pages }) => pages.flatMap((page) => page.originals),
    staleTime: 'static',
    gcTime: 0,
  });

  return (
    <Stack>
      <Loaded query={query}>
        {(originals) =>
          originals.map((copy) => (
            <Stack key={copy.id} gap={1}>
              <Hint>
                {copy.cause === 'edited' ? 'Edited' : 'Deleted'} {fullTime(copy.createdAt)}
              </Hint>
              <CopiedMessage copy={copy} />
            </Stack>
          ))
        }
      </Loaded>
      {query.hasNextPage && (
        <Button isPending={query.isFetchingNextPage} onPress={() => query.fetchNextPage()}>
          Show older
        </Button>
      )}
    </Stack>
  );
}
