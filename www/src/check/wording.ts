// A finding in words, for the view, the API and the command line.

import type { Translate } from '../messages/translate.ts';
import { pointText, shortDigits, signed } from '../text/numbers.ts';
import { errorText } from '../text/remarks.ts';
import { optionValueName } from '../text/sentence.ts';
import { WorkError } from './input.ts';
import type { Explanation, Finding, Mismatch } from './types.ts';

export function failureText(t: Translate, error: unknown): string {
  return error instanceof WorkError ? t(`check.flaw.${error.flaw}`, error.values) : errorText(t, error);
}

/** An option that has no sentence of its own gets the common one, so a new option needs none. */
function causeText(t: Translate, { algorithm }: Finding, cause: string): string {
  const [option = '', value] = cause.split('=');
  const own = `check.cause.${cause.replace('=', '.')}`;
  if (value === undefined || t.has(own)) return t(own);
  if (option === 'algorithm')
    return t('check.cause.algorithm', { name: t(`name.${algorithm.split('.')[0]}.${value}`) });
  const name = optionValueName(t, option, value);
  if (option === 'slip') return t('check.cause.slip', { name });
  return t('check.cause.option', { option: t(`option.${option}`), value: name });
}

export function explanationText(t: Translate, finding: Finding, { causes }: Explanation): string {
  const alone = `check.rightIf.${causes.join().replace('=', '.')}`;
  if (finding.status === 'other-convention' && t.has(alone)) return t(alone);
  return causes.map((cause) => causeText(t, finding, cause)).join(' ');
}

/** What stands before the explanations, or in their place. Praise covers only what was checked. */
export function summaryText(t: Translate, finding: Finding): string {
  const { status, reading, notations } = finding;
  const isPartial =
    reading.decisions.length > notations.length || reading.columns.some(({ role }) => role === 'unused');
  const outcome = outcomeText(t, finding, isPartial);
  if (!isPartial || status === 'wrong') return outcome;
  return `${t(notations.length > 0 ? 'check.summary.onlyDecisions' : 'check.summary.onlyPixels')} ${outcome}`;
}

function outcomeText(t: Translate, finding: Finding, isPartial: boolean): string {
  const { status, explanations, nextStep, algorithm } = finding;
  const count = explanations.length;
  if (status === 'correct')
    return t(isPartial ? 'check.summary.partCorrect' : 'check.summary.correct', {
      name: t(`name.${algorithm}`),
    });
  if (status === 'unfinished')
    return count > 0 ? t('check.summary.begunOtherwise') : t('check.summary.begun', { step: nextStep });
  if (count === 0) return t('check.summary.noCause');
  return t(count > 1 ? 'check.summary.anyOf' : 'check.summary.exactly');
}

export function mismatchText(t: Translate, { step, expected, found, line, value }: Mismatch): string {
  if (value) {
    const values = { step, line, found: signed(value.found), expected: shortDigits(value.expected ?? 0) };
    if (value.expected === undefined) return t('check.at.extraValue', values);
    const origin = t(value.madeAt > 0 ? 'check.at.madeAt' : 'check.at.madeAtStart', { step: value.madeAt });
    return `${t('check.at.value', values)} ${origin}`;
  }
  const values = { step, line, found: found && pointText(found), expected: expected && pointText(expected) };
  return t(!found ? 'check.at.absent' : expected ? 'check.at.pixel' : 'check.at.extra', values);
}

/** What the reader made of the work, and what it left aside. */
export function readingNotes(t: Translate, finding: Finding): string[] {
  const { reading, notations, isRelative, algorithm, mismatch } = finding;
  const notes = isRelative ? [t('check.read.relative')] : [];
  if (reading.decisions.length > notations.length)
    notes.push(t('check.read.unchecked', { name: t(`name.${algorithm}`) }));
  // Values that follow a wrong first pixel were never compared, so their notation is unknown.
  const isKnown = mismatch?.entry !== 0 || mismatch.value;
  for (const { factor, divisor, isEarly } of isKnown ? notations : []) {
    notes.push(t(isEarly ? 'check.read.early' : 'check.read.beside'));
    const scale =
      divisor === 1
        ? signed(factor).replace('0.5', '½')
        : `${signed(Math.sign(factor))}/${divisor / Math.abs(factor)}`;
    if (scale !== '1') notes.push(t('check.read.factor', { factor: scale }));
  }
  for (const { heading, role } of reading.columns)
    if (role === 'unused' && heading) notes.push(t('check.read.unusedColumn', { heading }));
  return [...new Set(notes), ...skippedNotes(t, reading)];
}

export function skippedNotes(t: Translate, { skipped, skippedCount }: Finding['reading']): string[] {
  const inOrder = [...skipped].sort((one, other) => one.line - other.line);
  const notes = inOrder.map((excerpt) => t('check.read.skipped', { ...excerpt }));
  const count = skippedCount - skipped.length;
  return count > 0 ? [...notes, t('check.read.moreSkipped', { count })] : notes;
}
