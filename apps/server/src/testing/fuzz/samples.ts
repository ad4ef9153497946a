/** Text that has broken other programs. No address in it resolves. */
export const awkwardTexts = [
  ...['', ' ', '\n', '\t', 'a\u0000b', '\u001b[2J', '\u0085', '\u2028', '\ufeff', '\u202eabc'],
  ...['\ud800', 'a\udc00', '\uffff', '👨‍👩‍👧‍👦', 'Zoë', 'Zoe\u0308', 'İẞǅ', 'ﷺ', '试'.repeat(70)],
  ...["'; select 1 --", '"', '\\', '\\u0000', '%', '_', '%00', '$1', '$&', '{a,b}', '(', '[', '*'],
  ...['__proto__', 'constructor', 'toString', 'null', 'undefined', 'NaN', '-1', '1e3', '0x10'],
  ...['<@1>', '<@999999999999999>', '<@everyone>', '@everyone @Sam', '```', '=1+1', '../x'],
  ...['<img src=x onerror=alert(1)>', 'javascript:alert(1)', 'https://nowhere.invalid/%', 'a://'],
];

export const awkwardNumbers = [0, -1, 1.5, 2 ** 15, 2 ** 31, 2 ** 53 - 1, 2 ** 53, 1e21, 1e308];

const dates = ['2087-05-06', '2087-05-13', '2087-03-30', '2088-02-29', '2087-02-30', '2020-01-01'];
const farDates = ['0000-01-01', '0001-01-01', '1000-01-01', '9995-12-31', '9999-12-31'];
const days = [...dates, ...dates, ...farDates];
const at = (...times: string[]): string[] => days.flatMap((day) => times.map((time) => day + time));

const rules = [
  ...['DAILY', 'WEEKLY', 'WEEKLY;BYDAY=MO,TH;COUNT=5', 'MONTHLY;BYMONTHDAY=-1', 'SECONDLY'],
  ...['YEARLY;BYMONTH=2;BYMONTHDAY=30', 'MONTHLY;BYDAY=5SU;BYSETPOS=-1', 'YEARLY;BYDAY=53MO'],
  ...['DAILY;COUNT=1', 'DAILY;COUNT=9007199254740991', 'YEARLY;INTERVAL=2147483648'],
  ...['DAILY;UNTIL=99991231T235959Z', 'DAILY;UNTIL=00000101', 'WEEKLY;UNTIL=20870520'],
];

/** By the name of a field, values of a form that its schema does not spell out. */
export const formedTexts: [field: RegExp, values: string[]][] = [
  [/^(start|end|recurrenceId)$/, at('', 'T18:00', 'T18:00', 'T02:30', 'T23:59', 'T24:00')],
  [/^(from|to|until)$/, [...at('T00:00:00Z', 'T23:59:59.999-23:59'), '22:00', '07:00', '24:00']],
  [/^birthDate$/, days],
  [/^rrule$/, rules.map((rule) => `FREQ=${rule}`)],
  [/^timeZone$/, ['UTC', 'america/new_york', 'Pacific/Apia', 'Etc/GMT+12', '+01:00', 'Mars/Base']],
  [
    /email$/i,
    ['eve@example.org', 'ZOË@example.org', 'a@b', 'deleted_1@deleted', 'a\\@example.org'],
  ],
  [/colour$/i, ['#000000', '#FFFFFF', '#fff']],
  [/^(customDomain|domain)$/, ['club.example', 'BÜCHER.example.:443', 'xn--', 'a..b', 'localhost']],
  [/^(slug|confirm)$/, ['otters', 'www', 'a-', '_root']],
  [/^emoji$/, ['👍', '❤', '🏳️‍🌈', '1']],
  [/^clientId$/, ['00000000-0000-0000-0000-000000000000', '8F14E45F-CEEA-467F-A0E6-7A1B2C3D4E5F']],
  [/^(dryRun|invite|invited|isPrivate|tracksAvailability)$/, ['true', 'false', '1']],
  [/^userGroupIds$/, ['1,2', '0', '99999999999999999999']],
];

export const calendarFile = `BEGIN:VCALENDAR
BEGIN:VEVENT
UID:practice
SUMMARY:Practice
DTSTART;TZID=Europe/Berlin:20870506T180000
DURATION:PT1H30M
RRULE:FREQ=WEEKLY;COUNT=10
EXDATE;TZID=Europe/Berlin:20870513T180000
END:VEVENT
BEGIN:VEVENT
UID:practice
RECURRENCE-ID:20870520T160000Z
DTSTART;VALUE=DATE:20870521
END:VEVENT
END:VCALENDAR
`;
