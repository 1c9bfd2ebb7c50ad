import { lazy, type ComponentType } from 'react';
import type { PageName } from '../state/preferences.ts';
import { ViewPage } from '../view/ViewPage.tsx';

export const PAGES: Readonly<Record<PageName, ComponentType>> = {
  view: ViewPage,
  compare: lazy(() => import('../compare/ComparePage.tsx')),
  evaluate: lazy(() => import('../evaluate/EvaluatePage.tsx')),
  models: lazy(() => import('../models/ModelsPage.tsx')),
  statistics: lazy(() => import('../statistics/StatisticsPage.tsx')),
  agreement: lazy(() => import('../agree/AgreementPage.tsx')),
};
