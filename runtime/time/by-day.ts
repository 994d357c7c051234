import { DAY } from './calendar.js';
import { FURTHEST } from './instant.js';

/** Eleven years of days. A later day takes the place of an earlier one. */
const SLOTS = 4096;

/**
 * Remembers what `Intl` says of a zone at each midnight in UTC. Where the two midnights around an instant agree, that
 * holds between them too, since no zone has changed its clocks and changed them back within a day.
 */
export function byDay<Answer>(ask: (milliseconds: number) => Answer): (milliseconds: number) => Answer {
  const days = new Int32Array(SLOTS);
  const answers: (Answer | undefined)[] = new Array(SLOTS);

  function atStartOf(day: number): Answer {
    const slot = day & (SLOTS - 1);
    if (days[slot] !== day || answers[slot] === undefined) {
      answers[slot] = ask(day * DAY);
      days[slot] = day;
    }
    return answers[slot];
  }

  return (milliseconds) => {
    if (!(Math.abs(milliseconds) < FURTHEST)) return ask(milliseconds);
    const day = Math.floor(milliseconds / DAY);
    const answer = atStartOf(day);
    return answer === atStartOf(day + 1) ? answer : ask(milliseconds);
  };
}
