import type { Wording } from '../phrases.ts';

export const teamsWording = {
  errors: {
    'jointConversation.notFound': [
      'NOT_FOUND',
      'That joint conversation does not exist, or you cannot see it.',
    ],
    'team.adminsChooseMembers': [
      'FORBIDDEN',
      'The members of {name} manage, so only admins choose them.',
    ],
    'team.coachesOnly': ['FORBIDDEN', "Only the team's coaches and managers can do this."],
    'team.directBarred': ['FORBIDDEN', '{from} cannot start a direct conversation with {to}.'],
    'team.nameTaken': ['CONFLICT', 'There is already a group named {name}.'],
    'team.notFound': ['NOT_FOUND', 'That team does not exist, or you cannot see it.'],
    'team.tooMany': [
      'INVALID_INPUT',
      'There can be at most {max, plural, one {# team or joint conversation} other {# teams and joint conversations}}.',
    ],
  },
  audit: {
    'jointConversation.changed': ['multiGroup.changed', 'changed the joint conversation “{name}”'],
    'jointConversation.created': ['multiGroup.created', 'made the joint conversation “{name}”'],
    'jointConversation.deleted': ['multiGroup.deleted', 'deleted the joint conversation “{name}”'],
    'team.coachAppointed': ['userGroup.coaches', 'made {person} a coach of “{name}”'],
    'team.coachStoodDown': ['userGroup.coaches', 'took {person} off the coaches of “{name}”'],
    'team.created': ['userGroup.created', 'made the team “{name}”'],
    'team.deleted': ['userGroup.deleted', 'deleted the team “{name}”'],
    'team.directLimited': [
      'userGroup.limited',
      'barred “{name}” from starting direct conversations with {teams}',
    ],
    'team.directUnlimited': [
      'userGroup.limited',
      'let “{name}” start direct conversations with anyone',
    ],
    'team.historyClosed': ['userGroup.history', 'hid the history of “{name}” from newcomers'],
    'team.historyShared': ['userGroup.history', 'shared the history of “{name}” with newcomers'],
    'team.listsJoined': ['settings.changed', 'put all conversations in one list'],
    'team.listsParted': ['settings.changed', "gave the teams' conversations a list of their own"],
    'team.managingCleared': ['userGroup.managing', 'set the teams that manage to none'],
    'team.managingSet': ['userGroup.managing', 'set the teams that manage to {teams}'],
    'team.membersAdded': [
      'userGroup.joined',
      '{count, plural, =1 {added {person} to “{name}”} other {added # people to “{name}”}}',
    ],
    'team.membersRemoved': [
      'userGroup.left',
      '{count, plural, =1 {removed {person} from “{name}”} other {removed # people from “{name}”}}',
    ],
    'team.renamed': ['userGroup.renamed', 'renamed the team “{oldName}” to “{name}”'],
  },
  phrases: {
    'team.addedLine': '{count, plural, =1 {{actor} added {person}} other {{actor} added # people}}',
    'team.historyClosedLine': '{actor} chose that newcomers see only pinned and new messages',
    'team.historySharedLine': '{actor} shared all earlier messages with everyone in the team',
    'team.joinedLine': '{actor} joined',
    'team.requestsBody': 'See who is waiting, and let them in.',
    'team.requestsTitle': 'Requests to join {name}',
    'team.removedLine':
      '{count, plural, =1 {{actor} removed {person}} other {{actor} removed # people}}',
  },
} as const satisfies Wording;
