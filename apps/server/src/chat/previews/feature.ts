import type { Feature } from '../../platform/index.ts';
import { previewLink, queuePreviews } from './preview.ts';

export const previews: Feature = {
  on: {
    messagesPosted: (tx, { messages }) => queuePreviews(tx, messages),
    messageEdited: (tx, { message }) => queuePreviews(tx, [message]),
  },
  jobs: [previewLink],
};
