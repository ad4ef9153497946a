import type { Wording } from '../phrases.ts';

export const notificationsWording = {
  errors: {
    'notificationLevel.untilInPast': ['INVALID_INPUT', 'until must be in the future'],
    'push.addressRequired': ['INVALID_INPUT', 'Give either endpoint and keys, or fcmToken.'],
    'push.badKey': ['INVALID_INPUT', 'keys.p256dh must be a P-256 public key'],
    'push.endpointNotHttps': ['INVALID_INPUT', 'endpoint must be an HTTPS address'],
    'push.endpointNotPublic': ['INVALID_INPUT', 'endpoint must be a public address'],
    'push.fcmConfigNotFound': ['NOT_FOUND', 'FCM is not set up here. Use Web Push.'],
    'push.fcmNotSetUp': ['INVALID_INPUT', 'FCM is not set up here. Use Web Push.'],
    'push.lookupFailed': ['UNAVAILABLE', 'The server could not look up {hostname}.'],
    'unsubscribeLink.notFound': ['NOT_FOUND', 'That link does not exist, or you cannot see it.'],
  },
  phrases: {
    'digest.subject': 'You missed {count, plural, one {a message} other {{count} messages}}',
    'notice.forChildren': '{title} (for {children})',
    'notice.forYouAndChildren': '{title} (for you, and for {children})',
    'push.testBody': 'Notifications work on this device.',
  },
} as const satisfies Wording;
