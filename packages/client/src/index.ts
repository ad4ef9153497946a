export { ApiError } from '@rookery/protocol';
export { type Api, type ApiOptions, createApi, isTransient, pathOf } from './api.ts';
export { deadline } from './backoff.ts';
export { type Client, connectClient, resumeClient } from './client.ts';
export type { Composed, OutboxStorage, Outgoing } from './outbox.ts';
export { applyEvents, applyReadPositions } from './reducer.ts';
export type { Saved } from './saved.ts';
export { createStore, type Readable, type Store } from './store.ts';
export type { Timeline } from './timeline.ts';
