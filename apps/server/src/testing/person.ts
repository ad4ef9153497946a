import { type Api, type ApiOptions, createApi } from '@rookery/client';
import { type Draft, type Endpoint, endpoints, type Message, type Route } from '@rookery/protocol';
import { loopbackFetch } from '@rookery/stack';
import { expect } from 'vitest';
import { Listener } from './listener.ts';

/** The real client, which here also fails on a reply that says more or less than its schema. */
export function checkedApi(options: ApiOptions): Api {
  const api = createApi({ fetch: loopbackFetch, ...options });
  return async (route, ...request) => {
    const reply = await api(route, ...request);
    const endpoint: Endpoint = endpoints[route satisfies Route];
    expect(endpoint.reply?.parse(reply)).toEqual(reply);
    return reply;
  };
}

/** Someone who is signed in. */
export class Person {
  readonly id: number;
  readonly email: string;
  readonly token: string;
  readonly url: string;
  readonly api: Api;

  constructor(url: string, { id, email, token }: { id: number; email: string; token: string }) {
    this.id = id;
    this.email = email;
    this.token = token;
    this.url = url;
    this.api = checkedApi({ url, token });
  }

  /** The same session, at another node of the deployment. */
  at({ port }: { port: number }): Person {
    return new Person(this.url.replace(/\d+$/, String(port)), this);
  }

  /** For replies that are not JSON, and requests that the typed client would not make. */
  fetch(
    path: string,
    init: RequestInit & { headers?: Record<string, string> } = {},
  ): Promise<Response> {
    const headers = { authorization: `Bearer ${this.token}`, ...init.headers };
    return loopbackFetch(this.url + path, { ...init, headers });
  }

  listen(cursor?: number): Promise<Listener> {
    return new Listener(this.url, { token: this.token, cursor }).openedForTest();
  }

  async send(groupId: number, content: string, rest: Draft = {}): Promise<Message> {
    const request = { params: { groupId }, body: { content, ...rest } };
    return (await this.api('POST /api/messages/group/:groupId', request)).message;
  }

  async history(groupId: number): Promise<Message[]> {
    return (await this.api('GET /api/messages/group/:groupId', { params: { groupId } })).messages;
  }

  /** Returns the new conversation's id. */
  async start(type: 'public' | 'private' | 'direct', ...others: Person[]): Promise<number> {
    const body = { type, name: 'Away games', memberIds: others.map(({ id }) => id) };
    return (await this.api('POST /api/groups', { body })).group.id;
  }
}
