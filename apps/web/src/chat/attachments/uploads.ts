import { createStore, pathOf } from '@rookery/client';
import { isFailure, limits, sizeLabel, type Upload, type Voice } from '@rookery/protocol';
import { perConversation, toast, useClient, useStore } from '../../platform/index.ts';

export type Attachable = File & { voice?: Voice };

/** A file that is on its way to the server, or waits there for its message. */
export interface Attachment {
  key: number;
  file: Attachable;
  /** From 0 to 1. */
  progress: number;
  request: XMLHttpRequest;
  upload?: Upload;
  error?: string;
}

interface Uploads {
  attachments: Attachment[];
  add: (files: Iterable<Attachable>) => void;
  /** Cancels the upload too, if it is still running. */
  remove: (attachment: Attachment) => void;
}

/** Kept outside React, so that an upload goes on while another conversation is open. */
export const attachmentsOf = perConversation(() => createStore<Attachment[]>([]));
let lastKey = 0;

/** `fetch` cannot report how much of a request has been sent. */
function startUpload(
  file: Attachable,
  report: (change: Partial<Attachment>) => void,
): XMLHttpRequest {
  const request = new XMLHttpRequest();
  const form = new FormData();
  form.set('file', file);
  const broken = { error: 'The upload was cut off. Check your connection.' };
  request.open('POST', pathOf('POST /api/uploads', { query: file.voice }));
  request.responseType = 'json';
  request.upload.onprogress = ({ loaded, total }) => report({ progress: loaded / total });
  request.onerror = () => report(broken);
  request.onload = () => {
    const reply = request.response;
    if (isFailure(reply)) report({ error: reply.error.message });
    else report(reply?.upload ? { upload: reply.upload } : broken);
  };
  request.send(form);
  return request;
}

export function useUploads(groupId: number): Uploads {
  const store = attachmentsOf(useClient(), groupId);

  function attach(file: Attachable): void {
    const limit = /^(video|audio)\//.test(file.type) ? limits.videoBytes : limits.uploadBytes;
    if (store.get().length >= limits.messageAttachments) {
      toast(`A message can carry at most ${limits.messageAttachments} files.`);
    } else if (file.size > limit) {
      toast(`${file.name} is larger than the limit of ${sizeLabel(limit)}.`);
    } else {
      const key = ++lastKey;
      const request = startUpload(file, (change) =>
        store.update((all) => all.map((one) => (one.key === key ? { ...one, ...change } : one))),
      );
      store.update((all) => [...all, { key, file, progress: 0, request }]);
    }
  }

  return {
    attachments: useStore(store, (all) => all),
    add(files) {
      for (const file of files) attach(file);
    },
    remove({ key, request }) {
      request.abort();
      store.update((all) => all.filter((one) => one.key !== key));
    },
  };
}
