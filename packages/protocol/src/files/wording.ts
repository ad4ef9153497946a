import type { Wording } from '../phrases.ts';

export const filesWording = {
  errors: {
    'file.empty': ['INVALID_INPUT', 'This file is empty.'],
    'picture.damaged': ['UNREADABLE_FILE', 'This picture is damaged or incomplete.'],
    'picture.required': ['INVALID_INPUT', 'Choose a JPEG, PNG, WebP, GIF, AVIF or HEIC picture.'],
    'picture.tooManyPixels': ['TOO_LARGE', 'A picture can have at most {megapixels} megapixels.'],
    'thumbnail.notFound': ['NOT_FOUND', 'That thumbnail does not exist, or you cannot see it.'],
    'upload.notFound': ['NOT_FOUND', 'That upload does not exist, or you cannot see it.'],
    'upload.tooLarge': [
      'TOO_LARGE',
      'A file can be at most {megabytes} MB, and a video {videoMegabytes} MB.',
    ],
    'video.damaged': ['UNREADABLE_FILE', 'This video or recording is damaged.'],
    'voice.notAudio': ['INVALID_INPUT', 'A voice message must be a recording of sound.'],
    'file.notFound': ['NOT_FOUND', 'That file does not exist, or you cannot see it.'],
  },
  audit: {},
  phrases: {},
} as const satisfies Wording;
