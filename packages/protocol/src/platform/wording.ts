import type { Wording } from '../phrases.ts';

export const platformWording = {
  errors: {
    'access.adminsOnly': ['FORBIDDEN', 'Only admins can do this.'],
    'access.managersOnly': ['FORBIDDEN', 'Only managers can do this.'],
    'access.planRequired': ['PLAN_REQUIRED', "This workspace's plan does not include that."],
    'access.rightsChanged': ['FORBIDDEN', 'Your rights have just changed. Try again.'],
    'access.wrongOperatorKey': [
      'UNAUTHENTICATED',
      'The X-Host-Admin-Key header is missing or wrong.',
    ],
    'database.unavailable': ['UNAVAILABLE', 'The database is not answering. Try again.'],
    'file.partMissing': [
      'INVALID_INPUT',
      'Send the file as multipart form data, in a part named "file".',
    ],
    'file.tooLarge': ['TOO_LARGE', 'A file can be at most {megabytes} MB.'],
    'file.tooManyAtOnce': [
      'OVERLOADED',
      'Too many files are arriving at once: at most {megabytes} MB for a workspace. Try again.',
    ],
    'fileReading.ambiguousDates': ['AMBIGUOUS_DATES', '{reason}'],
    'fileReading.tooLarge': ['TOO_LARGE', '{reason}'],
    'fileReading.tooSlow': [
      'TOO_LARGE',
      'The file took over {seconds, plural, one {# second} other {# seconds}} to read. Split it into parts.',
    ],
    'fileReading.unreadable': ['UNREADABLE_FILE', '{reason}'],
    'node.overloaded': ['OVERLOADED', 'The server is too busy just now. Try again.'],
    'node.stopping': ['UNAVAILABLE', 'This node is stopping.'],
    'password.changeRequired': ['PASSWORD_CHANGE_REQUIRED', 'Choose your own password first.'],
    'rate.connectionsPerUser': [
      'RATE_LIMITED',
      'The limit is {points} connections from one person in {seconds} s. Try again in {wait} s.',
    ],
    'rate.contactsPerAddress': [
      'RATE_LIMITED',
      'The limit is {points} messages to the admins from one address in {seconds} s. Try again in {wait} s.',
    ],
    'rate.feedsPerUser': [
      'RATE_LIMITED',
      'The limit is {points} fetches of one calendar feed in {seconds} s. Try again in {wait} s.',
    ],
    'rate.importsPerUser': [
      'RATE_LIMITED',
      'The limit is {points} imports from one person in {seconds} s. Try again in {wait} s.',
    ],
    'rate.invitationsPerGuardian': [
      'RATE_LIMITED',
      'The limit is {points} invitations from one guardian in {seconds} s. Try again in {wait} s.',
    ],
    'rate.linkUsesPerAddress': [
      'RATE_LIMITED',
      'The limit is {points} uses of a link from one address in {seconds} s. Try again in {wait} s.',
    ],
    'rate.messagesPerTenant': [
      'RATE_LIMITED',
      'The limit is {points} messages in one workspace in {seconds} s. Try again in {wait} s.',
    ],
    'rate.messagesPerUser': [
      'RATE_LIMITED',
      'The limit is {points} messages from one person in {seconds} s. Try again in {wait} s.',
    ],
    'rate.operatorKeysPerAddress': [
      'RATE_LIMITED',
      'The limit is {points} wrong operator keys from one address in {seconds} s. Try again in {wait} s.',
    ],
    'rate.other': [
      'RATE_LIMITED',
      'The limit is {points} {counts} in {seconds} s. Try again in {wait} s.',
    ],
    'rate.requestsPerTenant': [
      'RATE_LIMITED',
      'The limit is {points} requests in one workspace in {seconds} s. Try again in {wait} s.',
    ],
    'rate.requestsPerUser': [
      'RATE_LIMITED',
      'The limit is {points} requests from one person in {seconds} s. Try again in {wait} s.',
    ],
    'rate.resetsPerAccount': [
      'RATE_LIMITED',
      'The limit is {points} password resets for one email address in {seconds} s. Try again in {wait} s.',
    ],
    'rate.signInsPerAccount': [
      'RATE_LIMITED',
      'The limit is {points} wrong passwords for one account in {seconds} s. Try again in {wait} s.',
    ],
    'rate.signInsPerAddress': [
      'RATE_LIMITED',
      'The limit is {points} sign-ins from one address in {seconds} s. Try again in {wait} s.',
    ],
    'rate.testPushesPerUser': [
      'RATE_LIMITED',
      'The limit is {points} test notifications for one person in {seconds} s. Try again in {wait} s.',
    ],
    'rate.uploadsPerUser': [
      'RATE_LIMITED',
      'The limit is {points} uploads from one person in {seconds} s. Try again in {wait} s.',
    ],
    'request.failed': ['INTERNAL', 'Something went wrong on our side.'],
    'request.forbidden': ['FORBIDDEN', '{reason}'],
    'request.foreignOrigin': ['FOREIGN_ORIGIN', 'This request came from another site.'],
    'request.malformed': ['INVALID_INPUT', '{reason}'],
    'request.misplacedField': [
      'INVALID_INPUT',
      '{field} goes in the query string, and not in the body',
    ],
    'request.notFound': ['NOT_FOUND', '{reason}'],
    'request.notJson': ['INVALID_INPUT', 'The body must be valid JSON.'],
    'request.notUtf8Json': ['INVALID_INPUT', 'The body must be valid JSON, in UTF-8.'],
    'request.tooLarge': ['TOO_LARGE', 'A request can be at most {kilobytes} KB.'],
    'request.unsupportedBody': ['UNSUPPORTED_MEDIA_TYPE', '{reason}'],
    'request.unsupportedType': [
      'UNSUPPORTED_MEDIA_TYPE',
      'Send the body as application/json, or a file as multipart/form-data.',
    ],
    'session.displaced': ['SESSION_DISPLACED', 'You signed in on another device of this kind.'],
    'session.required': ['UNAUTHENTICATED', 'Sign in to continue.'],
    'socket.connectAgain': ['UNAVAILABLE', 'Connect again.'],
    'socket.unknownEvent': ['NOT_FOUND', 'There is no such event.'],
    'socket.upgradeRequired': ['INVALID_INPUT', 'Connect to this address with a WebSocket.'],
    'storage.unavailable': [
      'STORAGE_UNAVAILABLE',
      'File storage is not answering. Messages without files still work.',
    ],
    'tenant.gone': ['UNKNOWN_TENANT', 'This workspace no longer exists.'],
    'tenant.isSuspended': ['TENANT_SUSPENDED', 'This workspace is suspended.'],
    'tenant.moving': ['UNAVAILABLE', 'This workspace is being moved. Try again shortly.'],
    'tenant.unknownAddress': ['UNKNOWN_TENANT', 'There is no workspace at this address.'],
    'webApp.notBuilt': ['UNAVAILABLE', 'The web app has not been built.'],
    'route.notFound': ['NOT_FOUND', 'That route does not exist, or you cannot see it.'],
    'input.invalid': ['INVALID_INPUT', '{faults}'],
  },
  audit: {},
  phrases: {
    'import.rowWarnings':
      '{count, plural, one {Line {line}:} other {# rows have a warning. The first is on line {line}:}} {text}',
    /** For where a phrase is needed, and someone's own text is all there is to say. */
    'text.asTyped': '{text}',
  },
} as const satisfies Wording;
