import { z } from 'zod';
import type { Endpoints } from '../endpoint.ts';
import { id, idParams } from '../fields.ts';

export const upload = z.object({
  id,
  /** A path that checks access and then serves the file. */
  url: z.string(),
  name: z.string(),
  /** Read from the bytes, never from the name. */
  type: z.string(),
  size: z.int(),
  /** Present for pictures, with the upright size. */
  picture: z.object({ width: z.int(), height: z.int(), thumbnailUrl: z.string() }).optional(),
});
export type Upload = z.infer<typeof upload>;

export const uploadEndpoints = {
  'POST /api/uploads': {
    summary: 'Store a file, to attach to a message within a day',
    access: 'member',
    file: true,
    reply: z.object({ upload }),
  },
  'GET /api/uploads/:id': { summary: 'Fetch a file', access: 'member', params: idParams },
  'GET /api/uploads/:id/thumbnail': {
    summary: "Fetch a picture's small copy",
    access: 'member',
    params: idParams,
  },
} as const satisfies Endpoints;
