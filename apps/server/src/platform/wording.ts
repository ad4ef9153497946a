/** Someone's text for a system line, in which nothing reads as a mention. */
export function literal(text: string): string {
  return text.replaceAll('<@', '<\u200b@');
}
