import type { Message, Upload } from '@rookery/protocol';
import { claimUploads, storeUpload, type UploadScope } from '../../files/index.ts';
import { type Job, json, type Platform, type Tx, type WriteTx } from '../../platform/index.ts';
import { loadMessages } from '../messages/load.ts';
import { revise } from '../messages/revise.ts';
import { fetchPublic } from './fetch.ts';
import { firstLink } from './links.ts';
import { type PageSummary, summarisePage } from './read-page.ts';

const PAGE = { type: 'html', maxBytes: 1024 * 1024 };
const IMAGE = { type: 'image/', maxBytes: 5 * 1024 * 1024 };

/** The link that a message still needs a preview of. */
async function wantedLink(
  tx: Tx,
  messageId: number,
): Promise<{ url: string; userId: number } | undefined> {
  const [message] = await loadMessages(tx, [messageId]);
  const url = message && !message.preview ? firstLink(message.content) : undefined;
  return message && url ? { url, userId: message.userId } : undefined;
}

async function summarise({ outbound }: Platform, url: string): Promise<PageSummary | undefined> {
  const page = await fetchPublic(outbound, new URL(url), PAGE);
  return page && summarisePage(page);
}

async function copyImage(
  platform: Platform,
  { tenantId, userId }: { tenantId: number; userId: number },
  url: URL,
): Promise<Upload | undefined> {
  const image = await fetchPublic(platform.outbound, url, IMAGE);
  if (!image) return undefined;
  const scope: UploadScope = {
    platform,
    read: (work) => platform.database.read(tenantId, work),
    write: (work) => platform.changes.write(tenantId, work),
  };
  return storeUpload(
    scope,
    userId,
    { name: 'preview', bytes: image.bytes },
    { pictureWithin: 720 },
  );
}

/** A site that fails gets no second try: the message simply has no preview, or no picture. */
export const previewLink: Job<{ messageId: number }> = {
  name: 'previews.fetch',
  retries: 2,
  concurrency: 4,
  async run(platform, tenantId, { messageId }) {
    const wanted = await platform.database.read(tenantId, (tx) => wantedLink(tx, messageId));
    const summary = wanted && (await summarise(platform, wanted.url).catch(() => undefined));
    if (!summary) return;
    const { imageUrl, ...text } = summary;
    const owner = { tenantId, userId: wanted.userId };
    const image = imageUrl && (await copyImage(platform, owner, imageUrl).catch(() => undefined));

    await platform.changes.write(tenantId, async (tx) => {
      // The message may have been edited or deleted meanwhile.
      if ((await wantedLink(tx, messageId))?.url !== wanted.url) return;
      if (image) await claimUploads(tx, [image.id], { use: 'message', messageId });
      await revise(tx, messageId, { preview: json({ url: wanted.url, ...text, image }) });
    });
  },
};

export async function queuePreviews(tx: WriteTx, messages: Message[]): Promise<void> {
  for (const { id, content, system, preview } of messages) {
    if (!system && !preview && content?.includes('://')) tx.enqueue(previewLink, { messageId: id });
  }
}
