import { Locale } from 'mullion';

const TO_THE_SECOND: Intl.DateTimeFormatOptions = {
  year: 'numeric',
  month: 'numeric',
  day: 'numeric',
  hour: 'numeric',
  minute: 'numeric',
  second: 'numeric',
};

/** A plugin may hand over a date that is not valid, which `Intl` refuses. */
export const dateText = (date: Date): string =>
  Number.isNaN(date.getTime()) ? String(date) : Locale.date(date, TO_THE_SECOND);
