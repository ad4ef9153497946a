export { type Api, type ApiOptions, createApi, isTransient, pathOf } from './api.ts';
export { applyEvents, applyReadPositions } from './reducer.ts';
