export { budgetOverviewQuery, useBudgetOverview, useCostTree } from './api';
export { BudgetTabs } from './BudgetTabs';
export { CostSection } from './lines/CostSection';
export { FundsPicture } from './outlook/FundsPicture';
export { MoneySentence, RiskSentence } from './outlook/MoneySentence';
