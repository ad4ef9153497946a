import { limits, type Upload } from '@rookery/protocol';
import {
  claimUploads,
  discardUploads,
  pendingUploads,
  toUpload,
  type UploadRow,
} from '../../files/index.ts';
import { anyOf, refusal, type Tx, type WriteTx } from '../../platform/index.ts';
import { canEdit, eventOf, type Viewer } from '../access.ts';
import { audienceAmong, loadParticipants } from '../audience.ts';
import type { StoredEvent } from '../event.ts';

/** Files belong to a whole series, and so to every part that it is split into. */
function loadRows(
  { db }: Tx,
  events: StoredEvent[],
): Promise<(UploadRow & { familyId: number })[]> {
  return db
    .selectFrom('eventAttachments')
    .innerJoin('uploads', 'uploads.id', 'eventAttachments.uploadId')
    .selectAll('uploads')
    .select('familyId')
    .where('familyId', '=', anyOf([...new Set(events.map(({ familyId }) => familyId))]))
    .where('use', '!=', 'discarded')
    .orderBy('uploadId')
    .execute();
}

export async function loadAttachments(
  tx: Tx,
  events: StoredEvent[],
): Promise<(event: StoredEvent) => Upload[]> {
  const byFamily = Map.groupBy(await loadRows(tx, events), ({ familyId }) => familyId);
  return (event) =>
    (byFamily.get(event.familyId) ?? []).map((row) => {
      const { picture, ...upload } = toUpload(row);
      const url = `/api/schedule/events/${event.id}/attachments/${row.id}`;
      return {
        ...upload,
        url,
        picture: picture && { ...picture, thumbnailUrl: `${url}?thumbnail=true` },
      };
    });
}

export async function attachmentOf(
  tx: Tx,
  event: StoredEvent,
  uploadId: number,
): Promise<UploadRow> {
  const row = (await loadRows(tx, [event])).find(({ id }) => id === uploadId);
  if (!row) throw refusal('file.notFound');
  return row;
}

async function editableEvent(tx: Tx, viewer: Viewer, eventId: number): Promise<StoredEvent> {
  const event = await eventOf(tx, viewer, eventId);
  if (!canEdit(viewer, event)) throw refusal('event.changeForbidden');
  return event;
}

async function emitChanged(tx: WriteTx, event: StoredEvent): Promise<void> {
  tx.emit('schedule:changed', audienceAmong(await loadParticipants(tx, [event]), [event]), 0);
}

export async function attach(
  tx: WriteTx,
  viewer: Viewer,
  eventId: number,
  uploadId: number,
): Promise<void> {
  const event = await editableEvent(tx, viewer, eventId);
  const [attached, pending] = await Promise.all([
    loadRows(tx, [event]),
    pendingUploads(tx, [uploadId]),
  ]);
  if (attached.some(({ id }) => id === uploadId)) return;
  if (pending.get(uploadId)?.userId !== viewer.userId) throw refusal('upload.notFound');
  if (attached.length >= limits.filesPerEvent)
    throw refusal('event.tooManyFiles', { most: limits.filesPerEvent });
  // As the file of no message, it is refused by /api/uploads. A new kind of use would not be: nodes
  // of release 0.1 show what they do not know to every member.
  await claimUploads(tx, [uploadId], { use: 'message' });
  await tx.db
    .insertInto('eventAttachments')
    .values({ uploadId, familyId: event.familyId })
    .execute();
  await emitChanged(tx, event);
}

export async function detach(
  tx: WriteTx,
  viewer: Viewer,
  eventId: number,
  uploadId: number,
): Promise<void> {
  const event = await editableEvent(tx, viewer, eventId);
  await attachmentOf(tx, event, uploadId);
  await discardUploads(tx, 'id', [uploadId]);
  await emitChanged(tx, event);
}

/** Discards the files of every series that has no part left. */
export async function discardOrphans(tx: WriteTx): Promise<void> {
  const orphans = await tx.db
    .deleteFrom('eventAttachments')
    .where(({ not, exists, selectFrom }) =>
      not(
        exists(
          selectFrom('events')
            .select('id')
            .whereRef('events.familyId', '=', 'eventAttachments.familyId'),
        ),
      ),
    )
    .returning('uploadId')
    .execute();
  await discardUploads(
    tx,
    'id',
    orphans.map(({ uploadId }) => uploadId),
  );
}
