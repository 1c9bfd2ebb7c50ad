import { create } from 'zustand';
import type { Detection, LanguageCode } from '../../parse/language-names.ts';

export type Way = LanguageCode | 'flat';

/** The question that is asked about text in a language that Stemma has no parser for. */
export const useLacking = create<{ readonly shown?: Detection; readonly chosen?: Way }>(() => ({}));
