import type { Message, Upload } from '@rookery/protocol';
import { useInfiniteQuery } from '@tanstack/react-query';
import { Link } from '@tanstack/react-router';
import { FileText, Images, Play } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import {
  api,
  Button,
  briefTime,
  EmptyState,
  Loaded,
  nameOf,
  Segmented,
  useChanges,
  useUsers,
} from '../../platform/index.ts';
import { useControls } from '../conversations/controls.ts';
import { FileLink } from './file-link.tsx';
import styles from './shared-files.module.css';

const kinds = [
  { value: 'photos', label: 'Photos' },
  { value: 'files', label: 'Files' },
] as const;

interface Shared {
  message: Message;
  upload: Upload;
}

/** A message may carry both kinds. */
function sharedIn(messages: Message[], wantsPhotos: boolean): Shared[] {
  return messages
    .flatMap((message) => message.attachments?.map((upload) => ({ message, upload })) ?? [])
    .filter(({ upload }) => wantsPhotos === (!!upload.picture || upload.type.startsWith('video/')));
}

export function SharedFiles({ groupId }: { groupId: number }): ReactNode {
  const [kind, setKind] = useState<'photos' | 'files'>('photos');
  const query = useInfiniteQuery({
    queryKey: ['shared-files', groupId, kind],
    queryFn: ({ pageParam: before }) =>
      api('GET /api/messages/group/:groupId/files', {
        params: { groupId },
        query: { kind, before },
      }),
    initialPageParam: Number.MAX_SAFE_INTEGER,
    getNextPageParam: ({ messages, hasMore }) => (hasMore ? messages.at(-1)?.id : undefined),
    select: ({ pages }) =>
      sharedIn(
        pages.flatMap(({ messages }) => messages),
        kind === 'photos',
      ),
    gcTime: 0,
  });
  useChanges((events) => {
    const isChanged = events.some(
      ({ type, data }) =>
        (type === 'message:deleted' || (type === 'message:new' && data.attachments)) &&
        data.groupId === groupId,
    );
    if (isChanged) void query.refetch();
  });

  return (
    <>
      <Segmented label="Show" hideLabel options={kinds} value={kind} onChange={setKind} />
      <Loaded query={query}>
        {(shared) => (kind === 'photos' ? <Photos shared={shared} /> : <Files shared={shared} />)}
      </Loaded>
      {query.hasNextPage && (
        <Button isPending={query.isFetchingNextPage} onPress={() => query.fetchNextPage()}>
          Show older
        </Button>
      )}
    </>
  );
}

function Photos({ shared }: { shared: Shared[] }): ReactNode {
  const { show } = useControls();
  if (shared.length === 0) {
    return (
      <EmptyState icon={Images} title="No photos yet">
        Photos and videos that are sent here will be in this place.
      </EmptyState>
    );
  }
  const pictures = shared.map(({ upload }) => upload).filter(({ picture }) => picture);
  return (
    <ul className={styles.grid}>
      {shared.map(({ message, upload }) => (
        <li key={upload.id}>
          {upload.picture ? (
            <button
              type="button"
              onClick={() => show({ kind: 'pictures', pictures, index: pictures.indexOf(upload) })}
            >
              <img src={upload.picture.thumbnailUrl} alt={upload.name} loading="lazy" />
            </button>
          ) : (
            <Link
              to="/c/$id"
              params={{ id: String(message.groupId) }}
              search={{ m: message.id }}
              replace
              aria-label={upload.name}
            >
              <video src={`${upload.url}#t=0.001`} preload="metadata" muted playsInline />
              <Play aria-hidden />
            </Link>
          )}
        </li>
      ))}
    </ul>
  );
}

function Files({ shared }: { shared: Shared[] }): ReactNode {
  const users = useUsers();
  if (shared.length === 0) {
    return (
      <EmptyState icon={FileText} title="No files yet">
        Documents and recordings that are sent here will be in this place.
      </EmptyState>
    );
  }
  return (
    <ul className={styles.list}>
      {shared.map(({ message: { userId, createdAt }, upload }) => (
        <li key={upload.id}>
          <FileLink
            upload={upload}
            note={`${nameOf(users.get(userId))} · ${briefTime(createdAt)}`}
          />
        </li>
      ))}
    </ul>
  );
}
