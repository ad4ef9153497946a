import { lookup as systemLookup } from 'node:dns';
import { Agent as HttpAgent } from 'node:http';
import type { LookupFunction } from 'node:net';
import { Agent, Dispatcher1Wrapper } from 'undici';
import { LOOPBACK } from './ports.ts';

/** Browsers send `*.localhost` to loopback, as RFC 6761 asks. Many system resolvers do not. */
const lookup: LookupFunction = (hostname, options, callback) =>
  systemLookup(/(^|\.)localhost$/.test(hostname) ? LOOPBACK : hostname, options, callback);

// Node's own fetch is kept, so that the global FormData, Request and Response all work.
const dispatcher = new Dispatcher1Wrapper(new Agent({ connect: { lookup } }));

/** `fetch` that reaches `SLUG.localhost`. */
export const loopbackFetch: typeof fetch = (input, init) =>
  fetch(input, Object.assign({ dispatcher }, init));

/** An agent that reaches `SLUG.localhost`, for `ws` and `socket.io-client`. */
export const loopbackAgent: HttpAgent = new HttpAgent({ lookup });
