import type { Wording } from '../phrases.ts';

export const administrationWording = {
  errors: {
    'account.adminsSetRoles': ['FORBIDDEN', 'Only admins set roles.'],
    'account.emailOutdated': ['CONFLICT', 'The address of {name} is now {email}.'],
    'account.isYourOwn': ['FORBIDDEN', 'You cannot do this to your own account.'],
    'account.lastAdmin': [
      'FORBIDDEN',
      'This is the last admin. Make someone else an admin first, and let them sign in.',
    ],
    'account.outranksYou': ['FORBIDDEN', '{name} has more rights than you have.'],
    'account.teamsNotInPlan': ['PLAN_REQUIRED', "This workspace's plan does not include teams."],
    'accountLink.accountSuspended': [
      'INVALID_INPUT',
      '{name} is suspended. Restore the account first.',
    ],
    'accountLink.mailNotSetUp': [
      'INVALID_INPUT',
      'This workspace sends no mail. Ask a manager for a link.',
    ],
    'contact.tooMany': [
      'INVALID_INPUT',
      '{max, plural, one {# message waits} other {# messages wait}} for the admins, which is the limit.',
    ],
    'invitation.linkExpired': [
      'LINK_EXPIRED',
      'This link has expired, or has been used or withdrawn.',
    ],
    'joinLink.accountExists': [
      'CONFLICT',
      'That email address has an account already. Sign in to join, or ask a manager for your invitation.',
    ],
    'joinLink.notFound': ['NOT_FOUND', 'That join link does not exist, or you cannot see it.'],
    'joinLink.teamManages': [
      'FORBIDDEN',
      'The members of {name} manage, so no link can let people in.',
    ],
    'joinLink.tooMany': [
      'INVALID_INPUT',
      'A team can have at most {max, plural, one {# join link} other {# join links}}.',
    ],
    'joinRequest.alreadyWaiting': [
      'CONFLICT',
      'A request with that email address is waiting already.',
    ],
    'joinRequest.emailUnderOtherName': [
      'CONFLICT',
      'That email address is waiting under another name. Each person needs one of their own.',
    ],
    'joinRequest.notFound': ['NOT_FOUND', 'That request does not exist, or you cannot see it.'],
    'joinRequest.tooMany': [
      'INVALID_INPUT',
      'At most {max, plural, one {# request} other {# requests}} can wait. Try again later.',
    ],
    'logo.notFound': ['NOT_FOUND', 'That logo does not exist, or you cannot see it.'],
    'peopleImport.mailNotSetUp': [
      'INVALID_INPUT',
      'Invitations cannot be mailed, because mail is not set up.',
    ],
    'peopleImport.namesJointConversation': [
      'INVALID_INPUT',
      '{name} is a joint conversation. Name one of its teams.',
    ],
    'peopleImport.adultWithoutAddress': [
      'INVALID_INPUT',
      '{name} is 18 or over, and so needs an email address.',
    ],
    'peopleImport.noGuardian': [
      'INVALID_INPUT',
      "None of this child's guardians can be linked. Each must be an adult who is here or is imported too.",
    ],
    'peopleImport.tooManyTeams': [
      'INVALID_INPUT',
      'The file names {count, plural, one {# new team} other {# new teams}}, and there can be at most {max} in all.',
    ],
    'session.notFound': ['NOT_FOUND', 'That session does not exist, or you cannot see it.'],
  },
  audit: {
    'account.added': [
      'user.added',
      '{role, select, admin {added {person} as an admin} manager {added {person} as a manager} other {added {person} as a member}}',
    ],
    'account.deleted': ['user.deleted', 'deleted the account with the id {id}'],
    'account.edited': ['user.edited', 'edited the details of {person}'],
    'account.emailApproved': ['user.email-approved', 'approved the email address of {person}'],
    'account.emailChanged': ['user.email', 'changed the email address of {person}'],
    'account.exported': [
      'user.exported',
      'exported {count, plural, one {# person} other {# people}}',
    ],
    'account.passwordReset': ['user.reset', 'reset the password of {person}'],
    'account.restored': ['user.restored', 'restored {person}'],
    'account.roleChanged': [
      'user.role',
      '{role, select, admin {made {person} an admin} manager {made {person} a manager} other {made {person} a member}}',
    ],
    'account.suspended': ['user.suspended', 'suspended {person}'],
    'accountLink.made': ['link.made', 'made a link for {person} to choose a password'],
    'accountLink.revoked': ['link.revoked', 'revoked the link for {person}'],
    'branding.colourReset': ['branding.changed', 'set the accent colour to the default'],
    'branding.colourSet': ['branding.changed', 'set the accent colour to {colour}'],
    'branding.iconColourReset': ['branding.changed', 'set the icon colour to the default'],
    'branding.iconColourSet': ['branding.changed', 'set the icon colour to {colour}'],
    'branding.logoChanged': ['branding.changed', 'changed the logo'],
    'branding.logoRemoved': ['branding.changed', 'removed the logo'],
    'contact.deleted': ['contact.deleted', 'deleted a message from the contact form'],
    'joinLink.made': ['joinLink.made', 'made a join link for “{name}”'],
    'joinLink.revoked': ['joinLink.revoked', 'revoked a join link for “{name}”'],
    'joinRequest.approved': ['request.approved', 'approved the request of {person}'],
    'joinRequest.declined': ['request.declined', 'declined a request to join “{name}”'],
    'peopleImport.done': [
      'user.imported',
      'imported {count, plural, one {# person} other {# people}}',
    ],
    'settings.oneSessionAllowed': [
      'settings.changed',
      'allowed one session on each kind of device',
    ],
    'settings.retentionCleared': ['settings.changed', 'chose to keep messages for good'],
    'settings.retentionSet': [
      'settings.changed',
      'chose to keep messages for {days, plural, one {# day} other {# days}}',
    ],
    'settings.severalSessionsAllowed': [
      'settings.changed',
      'allowed several sessions on each kind of device',
    ],
    'settings.timeZoneSet': ['settings.changed', 'set the time zone to {timeZone}'],
    'settings.typeSwitchedOff': [
      'settings.changed',
      '{type, select, public {switched channels off} private {switched private groups off} direct {switched direct messages off} other {switched group messages off}}',
    ],
    'settings.typeSwitchedOn': [
      'settings.changed',
      '{type, select, public {switched channels on} private {switched private groups on} direct {switched direct messages on} other {switched group messages on}}',
    ],
  },
  phrases: {
    'accountLink.askManager': 'Ask a manager for a link.',
    'peopleImport.invitationsWait':
      'Invitations that do not fit today are mailed on the following days.',
    'accountLink.emailNeedsApproval':
      'Their email address has to be approved before a link is mailed to it.',
    'contact.noticeBody': 'Read the message and reply.',
    'contact.noticeTitle': 'Someone wrote through the contact form',
    'peopleImport.managersNeedInvitation':
      'Those who manage do not get the shared temporary password. They need an invitation.',
    'peopleImport.newTeams': 'These teams are new: {names}.',
    'peopleImport.notKnownAsMinor':
      'Their guardians are not linked, because no birth date shows that they are under 18.',
    'peopleImport.notLinked': 'The import does not make {emails} their guardian.',
    'peopleImport.childPhoneLeftOut':
      'A child has no phone number of their own here, so it is left out.',
    'peopleImport.phoneLeftOut':
      'The phone number is too long or has a line break, and is left out.',
    'peopleImport.teamsNotInPlan':
      "Teams are not imported, because this workspace's plan does not include them.",
  },
} as const satisfies Wording;
