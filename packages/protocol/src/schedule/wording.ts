import type { Wording } from '../phrases.ts';

export const scheduleWording = {
  errors: {
    'answer.deadlinePassed': [
      'FORBIDDEN',
      'The deadline for "{title}" has passed. Ask a manager to answer for you.',
    ],
    'answer.eventCancelled': ['CONFLICT', '"{title}" is cancelled.'],
    'answer.eventOver': ['FORBIDDEN', '"{title}" is over.'],
    'answer.forOthersForbidden': [
      'FORBIDDEN',
      'Only their guardians, their coaches and managers can answer for someone else.',
    ],
    'answer.inviteesOnly': ['FORBIDDEN', 'Only those who are invited can answer.'],
    'answer.notAsked': ['INVALID_INPUT', '"{title}" does not ask for answers.'],
    'answerList.inviteesOnly': ['FORBIDDEN', 'Only those who are invited see the answers.'],
    'answerList.notFound': [
      'NOT_FOUND',
      'That list of answers does not exist, or you cannot see it.',
    ],
    'attendance.rangeReversed': ['INVALID_INPUT', 'The last day is before the first.'],
    'away.notFound': ['NOT_FOUND', 'That away period does not exist, or you cannot see it.'],
    'away.othersForbidden': ['FORBIDDEN', 'You can only say that you or your child is away.'],
    'away.over': ['INVALID_INPUT', 'Those days are over.'],
    'away.reversed': ['INVALID_INPUT', 'The last day is before the first.'],
    'away.tooLong': ['INVALID_INPUT', 'An away period can last {most} days at most.'],
    'away.tooMany': ['INVALID_INPUT', 'A person can have at most {most} away periods ahead.'],
    'duty.changeForbidden': ['FORBIDDEN', 'Only the coach, a manager or the driver can do that.'],
    'duty.driverNeedsNoSeat': ['INVALID_INPUT', 'The driver needs no seat.'],
    'duty.fewerPlacesThanTaken': [
      'CONFLICT',
      '{taken, plural, one {# place is} other {# places are}} taken. Free some first.',
    ],
    'duty.full': ['CONFLICT', 'The last place in "{title}" is taken.'],
    'duty.notFound': ['NOT_FOUND', 'That duty does not exist, or you cannot see it.'],
    'duty.tooMany': ['INVALID_INPUT', 'A date can have at most {most} duties and lifts.'],
    'event.notInvited': ['INVALID_INPUT', 'That person is not invited to "{title}".'],
    'event.participantsOnly': ['FORBIDDEN', 'Only those who are invited can do that.'],
    'event.tooManyFiles': ['INVALID_INPUT', 'An event can have at most {most} files.'],
    'squad.notAvailable': ['CONFLICT', '{name} has answered Not Going.'],
    'calendarFeed.notFound': ['NOT_FOUND', 'That feed does not exist, or you cannot see it.'],
    'event.changeForbidden': [
      'FORBIDDEN',
      'Only managers can change an event, and its maker while invited to it.',
    ],
    'event.editConflict': [
      'EDIT_CONFLICT',
      'Someone else has changed this event since you opened it.',
    ],
    'event.fieldOfSeries': [
      'INVALID_INPUT',
      '{field} holds for a whole series. Use the scope following or all.',
    ],
    'event.notFound': ['NOT_FOUND', 'That event does not exist, or you cannot see it.'],
    'event.ownTeamsOnly': [
      'FORBIDDEN',
      'Members can only schedule private events, for their own teams.',
    ],
    'event.recurrenceIdRequired': ['INVALID_INPUT', 'recurrenceId is required with scope={scope}'],
    'event.refusedByCalendar': ['INVALID_INPUT', '{reason}'],
    'event.repeatDropsAnswers': [
      'CONFLICT',
      'That repeat would remove past dates with their answers. Apply it to this and following dates, from one that is still to come.',
    ],
    'event.startsInPast': ['INVALID_INPUT', 'A new event cannot start in the past.'],
    'event.tooManyChangedDates': [
      'INVALID_INPUT',
      'A series can have at most {most, plural, one {# date of its own} other {# dates of their own}}. Start a new series.',
    ],
    'eventImport.tooManyChangedDates': [
      'INVALID_INPUT',
      'It has over {most, plural, one {{most} changed or deleted date} other {{most} changed or deleted dates}}.',
    ],
    'eventType.defaultKeepsName': ['FORBIDDEN', 'The default type keeps its name.'],
    'eventType.defaultStays': ['FORBIDDEN', 'The default type cannot be deleted.'],
    'eventType.nameTaken': ['CONFLICT', 'There is a type "{name}" already.'],
    'eventType.notFound': ['NOT_FOUND', 'That event type does not exist, or you cannot see it.'],
    'eventType.tooMany': [
      'INVALID_INPUT',
      'There can be at most {most, plural, one {# event type} other {# event types}}.',
    ],
    'nudge.answersClosed': ['CONFLICT', 'This date takes no more answers.'],
    'nudge.tooSoon': [
      'CONFLICT',
      'They were reminded less than {minutes, plural, one {# minute} other {# minutes}} ago.',
    ],
    'occurrence.notFound': ['NOT_FOUND', 'That occurrence does not exist, or you cannot see it.'],
    'schedule.rangeReversed': ['INVALID_INPUT', 'to must not be before from'],
    'schedule.rangeTooLong': [
      'INVALID_INPUT',
      'A schedule query can span at most {years, plural, one {# year} other {# years}}.',
    ],
    'schedule.tooManyOccurrences': [
      'TOO_LARGE',
      'That range has over {most, plural, one {# occurrence} other {# occurrences}}. Ask for less time.',
    ],
  },
  audit: {
    'event.deletedByManager': [
      'event.deleted',
      '{scope, select, this {deleted the event “{title}” on {when}} following {deleted the event “{title}” from {when}} other {deleted the event “{title}”}}',
    ],
    'eventImport.completed': [
      'events.imported',
      'added {count, plural, one {# event} other {# events}} to the schedule',
    ],
    'eventType.created': ['eventType.created', 'made the event type “{name}”'],
    'eventType.changed': ['eventType.changed', 'changed the event type “{name}”'],
    'eventType.deleted': ['eventType.deleted', 'deleted the event type “{name}”'],
  },
  phrases: {
    'event.scheduled': '{actor} scheduled “{title}”',
    'event.moved': '{actor} moved “{title}”',
    'event.rescheduled': '{actor} changed the dates of “{title}”',
    'event.relocated': '{actor} changed the place of “{title}”',
    'event.cancelled': '{actor} cancelled “{title}”',
    'event.cancelledBecause': '{actor} cancelled “{title}”: {reason}',
    'event.meetingMoved': '{actor} changed the meeting time of “{title}”',
    'event.restored': '{actor} restored “{title}”',
    'event.deleted':
      '{extent, select, all {{actor} cancelled “{title}” · {repeat}} following {{actor} cancelled “{title}” · From {when}} other {{actor} cancelled “{title}” · {when}}}',
    'event.uninvited':
      '{extent, select, all {{actor} took this group off “{title}” · {repeat}} following {{actor} took this group off “{title}” · From {when}} other {{actor} took this group off “{title}” · {when}}}',
    'eventImport.added':
      '{actor} added {count, plural, one {# event} other {# events}} to the schedule',
    'eventImport.descriptionCut': 'Its description is too long, and is cut short.',
    'eventImport.inPast': '{count, plural, one {# event is} other {# events are}} in the past.',
    'eventNotice.scheduled': 'New event: {title}',
    'eventNotice.moved': 'Moved: {title}',
    'eventNotice.rescheduled': 'New dates: {title}',
    'eventNotice.relocated': 'New place: {title}',
    'eventNotice.meetingMoved': 'New meeting time: {title}',
    'eventNotice.cancelled': 'Cancelled: {title}',
    'eventNotice.restored': 'Back on: {title}',
    'eventNotice.uninvited': 'No longer invited: {title}',
    'eventNotice.reminder': 'Coming up: {title}',
    'eventNotice.nudge': 'Are you going? {title}',
    'eventNotice.waitlist': 'You have a place: {title}',
    'match.against':
      '{homeOrAway, select, home {At home against {opponent}} away {Away against {opponent}} other {Against {opponent}}}',
    'match.home': 'At home',
    'match.away': 'Away',
    'match.meet': 'Meet at {time}',
    'match.kit': 'Kit: {kit}',
    'match.result': 'Result: {result}',
    'match.cancelReason': 'Cancelled: {reason}',
    'eventNotice.whenAndMore': '{when} · {more}',
    'eventNotice.picked': 'In the squad: {title}',
    'eventNotice.dropped': 'No longer in the squad: {title}',
    'dutyNotice.given':
      '{kind, select, lift {A seat in “{duty}”} other {On duty, “{duty}”}}: {title}',
    'dutyNotice.released':
      '{kind, select, lift {No seat in “{duty}” any more} other {No longer on duty, “{duty}”}}: {title}',
    'dutyNotice.reminder':
      '{kind, select, lift {Lift coming up} other {Duty coming up}}, “{duty}”: {title}',
    'dutyNotice.passengers':
      '{count, plural, =0 {No passengers} one {# passenger} other {# passengers}} in your car: {title}',
    'eventNotice.when':
      '{extent, select, all {{when} · {repeat}} following {{when} · And later dates} other {{when}}}',
    'eventNotice.when.details':
      '{extent, select, all {{repeat}} following {And later dates} other {}}',
    'eventNotice.whenAndWhere.details':
      '{extent, select, all {{location} · {repeat}} following {{location} · And later dates} other {{location}}}',
    'eventNotice.whenAndWhere':
      '{extent, select, all {{when} · {location} · {repeat}} following {{when} · {location} · And later dates} other {{when} · {location}}}',
  },
} as const satisfies Wording;
