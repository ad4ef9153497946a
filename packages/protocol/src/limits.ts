const KB = 1024;
const MB = 1024 * KB;

/** docs/limits.md says what each one bounds, and a test keeps the two alike. */
export const limits = {
  // Requests and sockets
  jsonBytes: 256 * KB,
  requestMinutes: 15,
  nameCharacters: 80,
  searchCharacters: 200,
  replayEvents: 10_000,
  logDays: 7,
  socketBacklogBytes: 1 * MB,

  // Chat
  messageCharacters: 10_000,
  messageAttachments: 10,
  messageReactions: 50,
  pollOptions: 12,
  pinsPerGroup: 100,
  descriptionCharacters: 500,
  membersPerRequest: 5_000,
  historyPage: 200,
  unreadPerGroup: 1_000,
  unreadThreads: 100,
  threadFaces: 3,
  scheduledMessages: 100,
  scheduledDays: 365,

  // Files
  uploadBytes: 25 * MB,
  videoBytes: 200 * MB,
  voiceMinutes: 15,
  uploadPixels: 100_000_000,
  avatarPixels: 512,
  logoBytes: 5 * MB,
  importBytes: 10 * MB,
  importUnpackedBytes: 100 * MB,
  importRows: 20_000,
  fileMemoryBytes: 512 * MB,
  tenantFileMemoryBytes: 256 * MB,
  fileDiskBytes: 4096 * MB,
  tenantFileDiskBytes: 2048 * MB,

  // People
  passwordCharacters: { min: 8, max: 256 },
  aboutMeCharacters: 500,
  phoneCharacters: 40,
  peoplePage: 200,
  userGroups: 500,
  guardiansPerChild: 6,
  childrenPerGuardian: 20,
  comingOfAgeDays: 30,
  invitationHours: 14 * 24,
  resetHours: 2,
  joinLinkDays: 365,
  joinLinksPerUserGroup: 20,
  joinRequests: 1_000,
  contactMessages: 500,
  contactCharacters: 2_000,

  // Safeguarding
  reportCharacters: 2_000,
  openReportsPerPerson: 50,
  reportPage: 50,
  welfareOfficers: 20,
  copyDays: 90,

  // Schedule
  eventTitleCharacters: 200,
  eventLocationCharacters: 300,
  eventDescriptionCharacters: 10_000,
  eventCapacity: 100_000,
  eventTypes: 100,
  userGroupsPerEvent: 100,
  ruleCharacters: 500,
  changedDates: 1_000,
  leadMinutes: 60 * 24 * 60,
  scheduleQueryYears: 2,
  occurrencesPerQuery: 25_000,
  answerNoteCharacters: 200,
  answersPerRequest: 500,
  nudgeMinutes: 60,
  pendingDays: 28,
  feedDays: 365,
  matchDetailCharacters: 200,
  meetMinutes: 1_440,
  filesPerEvent: 10,
  squadSize: 500,
  dutiesPerDate: 50,
  dutyPlaces: 100,
  awayPeriods: 20,
  awayDays: 366,
  offlineDates: 200,

  // Notifications and bots
  inboxPage: 30,
  noticeDays: 90,
  /** With the title, this keeps a push far below the 4,096 bytes that push services take. */
  pushCharacters: 300,
  showingSeconds: 45,
  tokensPerBot: 20,

  // Settings and hosting
  retentionDays: { min: 1, max: 3_650 },
  auditPage: 200,
  tenantPage: 100,
} as const;

export interface Rate {
  points: number;
  seconds: number;
  /** What is counted, as a refusal names it. */
  counts: string;
  /** Counted across the cluster. The others are counted on each node, at no round trip. */
  shared?: true;
}

/** Sized so that a club of 300 behind one address never meets them. */
export const rates = {
  requestsPerUser: { points: 600, seconds: 10, counts: 'requests from one person' },
  requestsPerTenant: { points: 30_000, seconds: 10, counts: 'requests in one workspace' },
  messagesPerUser: { points: 100, seconds: 10, counts: 'messages from one person' },
  messagesPerTenant: { points: 5_000, seconds: 10, counts: 'messages in one workspace' },
  connectionsPerUser: { points: 100, seconds: 10, counts: 'connections from one person' },
  uploadsPerUser: { points: 60, seconds: 60, counts: 'uploads from one person' },
  importsPerUser: { points: 120, seconds: 60, counts: 'imports from one person' },
  feedsPerUser: { points: 60, seconds: 60, counts: 'fetches of one calendar feed' },
  testPushesPerUser: { points: 10, seconds: 60, counts: 'test notifications for one person' },
  signInsPerAccount: {
    points: 10,
    seconds: 300,
    counts: 'wrong passwords for one account',
    shared: true,
  },
  signInsPerAddress: {
    points: 1_000,
    seconds: 300,
    counts: 'sign-ins from one address',
    shared: true,
  },
  operatorKeysPerAddress: {
    points: 20,
    seconds: 300,
    counts: 'wrong operator keys from one address',
    shared: true,
  },
  linkUsesPerAddress: {
    points: 1_000,
    seconds: 300,
    counts: 'uses of a link from one address',
    shared: true,
  },
  resetsPerAccount: {
    points: 3,
    seconds: 900,
    counts: 'password resets for one email address',
    shared: true,
  },
  invitationsPerGuardian: {
    points: 30,
    seconds: 3600,
    counts: 'invitations from one guardian',
    shared: true,
  },
  contactsPerAddress: {
    points: 20,
    seconds: 3600,
    counts: 'messages to the admins from one address',
    shared: true,
  },
} as const satisfies Record<string, Rate>;
