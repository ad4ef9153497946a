/** An iPad calls itself a Mac. */
export const isIos =
  /iPhone|iPad|Macintosh/.test(navigator.userAgent) && navigator.maxTouchPoints > 0;
