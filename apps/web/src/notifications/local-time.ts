/** A notice's text, with its event's start in this device's language and zone. */
export function inLocalTime({ body, start }: { body: string; start?: string | null }): string {
  if (!start) return body;
  const when = new Date(start).toLocaleString(undefined, {
    weekday: 'short',
    day: 'numeric',
    month: 'short',
    ...(start.includes('T') ? { hour: 'numeric', minute: '2-digit' } : { timeZone: 'UTC' }),
  });
  return body.split(' · ').with(0, when).join(' · ');
}
