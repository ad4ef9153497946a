import { ApiError, isFailure } from '@rookery/protocol';
import { openWire } from '../../wire.ts';
import type { Connect } from './connection.ts';

/** For Rookery and the relay. */
export const connectBySocketIo: Connect = ({ url, token }, listener) =>
  new Promise((resolve) => {
    let requests = 0;
    const wire = openWire(
      url,
      { token },
      {
        ready: () =>
          resolve({
            send: (draft) => wire.request(++requests, 'message:send', draft),
            close: wire.close,
          }),
        batch: listener.received,
        acknowledged: (_id, reply) =>
          isFailure(reply) ? listener.failed(ApiError.from(reply)) : listener.acknowledged(),
        resync: () => listener.failed(new Error('The server asked for a resync.')),
        closed: listener.failed,
      },
    );
  });
