import { randomUUID } from 'node:crypto';
import { EventEmitter } from 'node:events';
import type { RedisPair } from './redis.ts';

/**
 * Carries JSON between nodes. Subscribers on the publishing node hear a message before `publish`
 * returns, Redis or not. Other nodes hear it at most once, and only on channels they subscribe to.
 */
export interface Bus {
  publish(channel: string, message: unknown): void;
  /** Returns the function that ends the subscription. */
  subscribe<T>(channel: string, listener: (message: T) => void): () => void;
}

export class LocalBus implements Bus {
  readonly #emitter = new EventEmitter();

  publish(channel: string, message: unknown): void {
    this.#emitter.emit(channel, message);
  }

  subscribe<T>(channel: string, listener: (message: T) => void): () => void {
    this.#emitter.on(channel, listener);
    return () => this.#emitter.off(channel, listener);
  }

  hasSubscribers(channel: string): boolean {
    return this.#emitter.listenerCount(channel) > 0;
  }
}

export class RedisBus implements Bus {
  readonly #local = new LocalBus();
  /** Leads each message, so that a node skips the echo of its own without parsing it. */
  readonly #sender = randomUUID();
  readonly #redis: RedisPair;

  constructor(redis: RedisPair) {
    this.#redis = redis;
    redis.subscriber.on('message', (channel: string, text: string) => {
      if (text.startsWith(this.#sender)) return;
      this.#local.publish(
        channel.slice(redis.prefix.length),
        JSON.parse(text.slice(this.#sender.length)),
      );
    });
  }

  publish(channel: string, message: unknown): void {
    const { commands, prefix } = this.#redis;
    commands.publish(prefix + channel, this.#sender + JSON.stringify(message)).catch(() => {});
    this.#local.publish(channel, message);
  }

  subscribe<T>(channel: string, listener: (message: T) => void): () => void {
    const { subscriber, prefix } = this.#redis;
    if (!this.#local.hasSubscribers(channel)) void subscriber.subscribe(prefix + channel);
    const unsubscribe = this.#local.subscribe(channel, listener);
    return () => {
      unsubscribe();
      if (!this.#local.hasSubscribers(channel)) void subscriber.unsubscribe(prefix + channel);
    };
  }
}
