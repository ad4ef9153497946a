import type { Feature } from '../../platform/index.ts';
import { orderPreviews, previewLink } from './preview.ts';

export const previews: Feature = {
  on: {
    messagesPosted: (tx, { messages }) => orderPreviews(tx, messages),
    messageEdited: (tx, { message }) => orderPreviews(tx, [message]),
  },
  jobs: [previewLink],
};
