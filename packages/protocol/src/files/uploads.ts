import { z } from 'zod';
import type { Endpoints } from '../endpoint.ts';
import { id, idParam, idParams } from '../fields.ts';
import { limits } from '../limits.ts';

/** A voice message's length, and its loudness from 0 to 100 at even steps. */
const voice = z.object({ milliseconds: z.int(), waveform: z.array(z.int()) });
export type Voice = z.infer<typeof voice>;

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
  voice: voice.optional(),
});
export type Upload = z.infer<typeof upload>;

export const uploadEndpoints = {
  'POST /api/uploads': {
    summary: 'Store a file, to attach to a message within a day',
    access: 'member',
    file: true,
    query: z.object({
      milliseconds: idParam
        .max(limits.voiceMinutes * 60_000, `must be at most ${limits.voiceMinutes} minutes`)
        .optional()
        .meta({ description: 'Makes the file a voice message of this length.' }),
      waveform: z
        .string()
        .regex(/^(100|\d\d?)(,(100|\d\d?)){0,99}$/, 'must be up to 100 numbers from 0 to 100')
        .optional()
        .meta({ description: "A voice message's loudness at even steps, such as `0,35,100,60`." }),
    }),
    reply: z.object({ upload }),
  },
  'GET /api/uploads/:id': {
    summary: 'Fetch a file, or a `Range` of it',
    access: 'member',
    params: idParams,
  },
  'GET /api/uploads/:id/thumbnail': {
    summary: "Fetch a picture's small copy",
    access: 'member',
    params: idParams,
  },
} as const satisfies Endpoints;
