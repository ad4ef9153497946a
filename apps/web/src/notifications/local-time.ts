interface Timed {
  body: string;
  start?: string | null;
  details?: string;
}

/** A notice's text, with its event's start in this device's language and zone. */
export function inLocalTime({ body, start, details }: Timed): string {
  if (!start || details === undefined) return body;
  const when = new Date(start).toLocaleString(undefined, {
    weekday: 'short',
    day: 'numeric',
    month: 'short',
    ...(start.includes('T') ? { hour: 'numeric', minute: '2-digit' } : { timeZone: 'UTC' }),
  });
  return details ? `${when} · ${details}` : when;
}
