// What fixture lists write in their cells, in the languages that their headers are read in.
import { oneOf, wordsOf } from '../text.ts';

const isHome = oneOf(
  'home, h, home game, vs, Heim, Heimspiel, domicile, dom, d, local, l, casa, c, thuis, t, hemma, hjemme, koti, heima, أرضنا',
);
const isAway = oneOf(
  'away, a, away game, at, Auswärts, Auswärtsspiel, Gast, extérieur, ext, e, visitante, v, fuera, fora, f, uit, u, borta, borte, b, ude, vieras, úti, خارج',
);
const isCalledOff = oneOf(
  'cancelled, canceled, postponed, called off, rained out, rainout, abandoned, P-P, PPD, abgesagt, abgesetzt, Absetzung, Absage, ausgefallen, Ausfall, fällt aus, entfällt, verschoben, annulé, annulée, reporté, reportée, cancelado, cancelada, suspendido, aplazado, anulado, afgelast, geannuleerd, uitgesteld, adiado, inställd, inställt, uppskjuten, avlyst, utsatt, aflyst, udsat, peruttu, aflýst, frestað, ملغاة, ملغى, ملغي, ملغية, مؤجلة, مؤجل',
);
const isLeftOpen = oneOf(
  'TBD, TBA, TBC, to be decided, to be determined, to be announced, to be confirmed, time TBD, unknown, offen, noch offen, folgt, N.N., à définir, à confirmer, à déterminer, por definir, por confirmar, por determinar, a definir, a confirmar, n.t.b., n.n.b., nog niet bekend, ej fastställd, ej bestämt, ikke fastsatt, ikke fastsat, avoin, يحدد لاحقا, غير محدد',
);

export const isBye = oneOf('bye, spielfrei, exempt, descansa, vrij, folga, spelledig, oversidder');
export const isAllDayWord = oneOf(
  'all day, ganztägig, ganztags, toute la journée, todo el día, hele dag, dia inteiro, heldag, hele dagen, koko päivä, طوال اليوم',
);

export function isUndecided(text: string): boolean {
  return /^\?+$/.test(text) || isLeftOpen(text);
}

export function readSide(text: string): 'home' | 'away' | null {
  if (isHome(text)) return 'home';
  return isAway(text) || text === '@' ? 'away' : null;
}

/** Whether a cell says that its event is off, as in "Postponed" or "Cancelled (frost)". */
export function saysCancelled(text: string): boolean {
  const parts = text.slice(0, 200).split(/[:,.()[\]]| [-–] /);
  return parts.some(
    (part) =>
      isCalledOff(part) ||
      (isCalledOff(wordsOf(part).slice(1).join(' ')) && /^(match|game|spiel)/i.test(part.trim())),
  );
}

/** A status may go on with a reason, as in "Cancelled due to frost". */
export function isCancelledStatus(text: string): boolean {
  return saysCancelled(text) || isCalledOff(wordsOf(text)[0] ?? '');
}
