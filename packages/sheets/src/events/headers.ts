import { dictionary, type Meaning, withOrWithoutRemark } from '../header.ts';

/** A column called just "Start" or "End" may hold a date, a time or both. */
export type EventField =
  | 'title'
  | 'date'
  | 'time'
  | 'start'
  | 'endDate'
  | 'endTime'
  | 'end'
  | 'duration'
  | 'hours'
  | 'minutes'
  | 'allDay'
  | 'meetTime'
  | 'location'
  | 'address'
  | 'type'
  | 'description'
  | 'homeTeam'
  | 'awayTeam'
  | 'team'
  | 'opponent'
  | 'homeOrAway'
  | 'status'
  | 'cancelled';

const fieldOf = dictionary<EventField>(
  [
    [
      'title',
      'event title, title, event name, match name, game name, subject, summary, event, name, Titel, Betreff, Bezeichnung, Veranstaltung, titre, objet, sujet, événement, intitulé, título, asunto, evento, onderwerp, evenement, activiteit, assunto, rubrik, ämne, tittel, emne, aktivitet, otsikko, aihe, tapahtuma, titill, viðburður, الموضوع, الحدث, الفعالية, activity, fixture, match, game, Begegnung, Spiel, Termin, rencontre, partido, wedstrijd, jogo, kamp, ottelu, leikur, المباراة, nom, nombre, naam, nome, namn, navn, nimi, الاسم',
    ],
    [
      'date',
      'start date, event date, date, start date time, date time, Datum, Startdatum, Spieldatum, Beginnt am, date de début, fecha, fecha de inicio, fecha de comienzo, begindatum, wedstrijddatum, data, data de início, dato, startdato, päivämäärä, pvm, alkamispäivä, dagsetning, التاريخ, تاريخ البدء, day, Tag, jour, día, dag, päivä, اليوم',
    ],
    [
      'time',
      'start time, event time, time, kick-off, kick-off time, KO, KO time, tip-off, face-off, Uhrzeit, Zeit, Startzeit, Beginnt um, Anstoß, Anstoßzeit, Anpfiff, Anwurf, heure, heure de début, horaire, coup d’envoi, hora, hora de inicio, horario, tijd, begintijd, starttijd, aanvang, aanvangstijd, aftrap, tid, starttid, starttidspunkt, tidspunkt, klockan, klokken, kl, avspark, aika, klo, alkamisaika, tími, الوقت, وقت البدء, الساعة',
    ],
    [
      'start',
      'start, starts, start at, starts at, begin, begins, from, when, Beginn, Spielbeginn, von, Anfang, début, inicio, comienzo, desde, van, från, fra, alkaa, البداية, من',
    ],
    [
      'endDate',
      'end date, end date time, Enddatum, Endet am, date de fin, fecha de fin, fecha de finalización, einddatum, data de fim, data de término, slutdatum, sluttdato, slutdato, päättymispäivä, تاريخ الانتهاء',
    ],
    [
      'endTime',
      'end time, finish time, Endzeit, Endet um, heure de fin, hora de fin, hora de finalización, eindtijd, hora de fim, hora de término, sluttid, sluttidspunkt, päättymisaika, وقت الانتهاء',
    ],
    [
      'end',
      'end, ends, end at, ends at, finish, until, to, Ende, bis, fin, finalización, hasta, einde, eind, tot, fim, término, slut, slutt, till, til, päättyy, النهاية, إلى',
    ],
    [
      'duration',
      'default duration, duration, length, Dauer, durée, duración, duur, duração, längd, varighet, varighed, kesto, lengd, المدة, duration hh mm',
    ],
    [
      'hours',
      'duration hours, duration hrs, duration h, length hours, hours, Dauer Stunden, Dauer Std, Dauer h, Stunden',
    ],
    [
      'minutes',
      'duration minutes, duration mins, duration min, length minutes, length mins, minutes, mins, Dauer Minuten, Dauer min, Minuten, durée minutes, durée min, duración minutos, duración min, minutos, minuter, minutter',
    ],
    [
      'allDay',
      'all day, all day event, ganztägig, Ganztägiges Ereignis, journée entière, toute la journée, todo el día, hele dag, dia inteiro, todo o dia, heldag, hela dagen, hele dagen, koko päivä, طوال اليوم',
    ],
    [
      'meetTime',
      'meeting time, meet time, meet, meet at, meet up, arrival time, arrival, arrive, Treffzeit, Treffen, Treffpunkt, rendez-vous, RDV, heure de rendez-vous, convocation, convocatoria, citación, verzamelen, verzameltijd, aanwezig, concentração, samling, samlingstid, oppmøte, mødetid, kokoontuminen, mæting, وقت التجمع',
    ],
    [
      'location',
      'event location, location, location name, place, venue, venue name, where, ground, stadium, facility, Ort, Spielort, Spielstätte, Sportstätte, Halle, lieu, emplacement, stade, salle, lugar, ubicación, estadio, locatie, plaats, accommodatie, local, localização, plats, anläggning, arena, sted, spillested, paikka, staður, المكان, الموقع, الملعب, field, pitch, court, Platz, terrain, campo, veld, plan, bane, kenttä, völlur',
    ],
    [
      'address',
      'address, location address, venue address, street address, Adresse, Anschrift, dirección, adres, endereço, morada, adress, osoite, heimilisfang',
    ],
    [
      'type',
      'event type, type, category, categories, kind, Typ, Art, Kategorie, Kategorien, catégorie, catégories, tipo, categoría, categorías, soort, categorie, categorieën, kategori, tyyppi, tegund, النوع',
    ],
    [
      'description',
      'description, event description, notes, note, details, comments, comment, remarks, Beschreibung, Bemerkung, Bemerkungen, Hinweis, remarques, commentaire, descripción, notas, observaciones, beschrijving, omschrijving, opmerkingen, descrição, observações, beskrivning, beskrivelse, kommentar, kuvaus, lisätiedot, lýsing, الوصف, ملاحظات',
    ],
    [
      'homeTeam',
      'home team, home, home side, host, Heim, Heimmannschaft, Heimteam, Gastgeber, domicile, équipe domicile, recevant, équipe recevante, equipo local, thuis, thuisteam, thuisploeg, casa, equipa da casa, visitado, mandante, hemma, hemmalag, hjemme, hjemmelag, hjemmehold, koti, kotijoukkue, heimalið, المضيف, الفريق المضيف, team 1, team A, équipe 1',
    ],
    [
      'awayTeam',
      'away team, away, away side, visitor, visitors, visiting team, guest, Gast, Gäste, Gastmannschaft, Gastteam, Auswärts, extérieur, équipe extérieur, visiteur, visiteurs, équipe visiteuse, visitante, equipo visitante, equipa visitante, uit, uitteam, uitploeg, bezoekers, fora, borta, bortalag, borte, bortelag, ude, udehold, vieras, vierasjoukkue, útilið, الضيف, الفريق الضيف, team 2, team B, équipe 2',
    ],
    [
      'team',
      'team, our team, team name, Mannschaft, équipe, equipo, equipa, lag, hold, joukkue, lið, الفريق',
    ],
    [
      'opponent',
      'opponent, opponents, opponent name, opposition, opposing team, against, versus, vs, v, Gegner, adversaire, rival, oponente, contrario, tegenstander, adversário, motståndare, motstander, modstander, vastustaja, mótherji, الخصم, المنافس',
    ],
    [
      'homeOrAway',
      'home or away, home away, H/A, Heim/Auswärts, Heimspiel, domicile/extérieur, D/E, local/visitante, thuis/uit, T/U, casa/fora, hemma/borta, hjemme/borte, hjemme/ude, H/B, koti/vieras',
    ],
    ['status', 'status, status notes, state, statut, état, estado, situação, tila, staða, الحالة'],
    [
      'cancelled',
      'cancelled, canceled, abgesagt, annulé, cancelado, afgelast, inställd, avlyst, aflyst, peruttu, ملغاة',
    ],
  ],
  'event, match, game, fixture, name, scheduled, of, the, and, or, in, is, de, du, la, del, do, da, und, et, y',
);

export function readEventHeader(header: string): Meaning<EventField> | undefined {
  // The same Arabic word heads titles and addresses.
  if (header === 'العنوان') return { field: 'title', rank: 100 };
  return withOrWithoutRemark(header, fieldOf);
}
