// The verdict as scripts get it.

import type { Translate } from '../messages/translate.ts';
import { remarkText } from '../text/remarks.ts';
import type { Finding, Status } from './types.ts';
import { explanationText, mismatchText, readingNotes, summaryText } from './wording.ts';

export interface Verdict {
  status: Status;
  /** The first step that differs from pane a. What is only absent at either end does not differ. */
  firstWrong: number | null;
  /** What reproduces the work exactly: "tie=diagonal", "slip=late-update", "mirrored". */
  causes: string[];
  /** The verdict in sentences. */
  message: string;
  /** How many pixels were read. */
  pixelCount: number;
  /** How the work was read: the notation of its decision values, and each column and line left aside. */
  notes: string[];
  /** What the link held that was not used. */
  notices?: string[];
}

export function verdictOf(t: Translate, finding: Finding): Verdict {
  const { status, causes, mismatch, explanations, notices } = finding;
  const sentences = [
    summaryText(t, finding),
    ...explanations.map((explanation) => explanationText(t, finding, explanation)),
    ...(mismatch ? [mismatchText(t, mismatch)] : []),
  ];
  return {
    status,
    firstWrong: mismatch?.step ?? null,
    causes,
    message: sentences.join(' '),
    pixelCount: finding.reading.lines.length,
    notes: readingNotes(t, finding),
    ...(notices.length > 0 && { notices: notices.map((notice) => remarkText(t, notice)) }),
  };
}
