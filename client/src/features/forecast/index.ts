export { forecastSettingsQuery, useForecast } from './api';
export { delayPrice, type DelayPrice } from './delayPrice';
export { useHeadline } from './useHeadline';
