export { VendorsToCall } from './calls/VendorsToCall';
export { MonthNavigation } from './month/MonthNavigation';
export { MonthView } from './month/MonthView';
export { WhyThisDate } from './reasons/WhyThisDate';
export { NextWeeks } from './weeks/NextWeeks';
