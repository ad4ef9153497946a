import { type ApiError, type Rate, rates } from '@rookery/protocol';
import {
  type RateLimiterAbstract,
  RateLimiterMemory,
  RateLimiterRedis,
  RateLimiterRes,
} from 'rate-limiter-flexible';
import type { RedisPair } from './redis/redis.ts';
import { refusal } from './wording.ts';

function isRateName(name: string): name is keyof typeof rates {
  return name in rates;
}

const rateNames = Object.keys(rates).filter(isRateName);

/** Each of the protocol's rates has a sentence of its own in the catalogue. */
function tooFrequent({ counts, seconds }: Rate, points: number, wait: number): ApiError {
  const name = rateNames.find((each) => rates[each].counts === counts);
  const values = { points, seconds, wait };
  const error = name
    ? refusal(`rate.${name}`, values)
    : refusal('rate.other', { ...values, counts });
  return error.retryingAfter(wait);
}

/** Counts uses in fixed windows. Shared rates are counted in Redis, and on this node while Redis is down. */
export class RateLimits {
  readonly #limiters = new Map<Rate, RateLimiterAbstract>();
  readonly #scale: number;
  readonly #redis: RedisPair | undefined;

  constructor(scale: number, redis: RedisPair | undefined) {
    this.#scale = scale;
    this.#redis = redis;
  }

  /** Counts one use, and throws `RATE_LIMITED` past the rate. */
  async spend(rate: Rate, key: string | number): Promise<void> {
    const limiter = this.#limiterOf(rate);
    try {
      await limiter.consume(key);
    } catch (error) {
      if (!(error instanceof RateLimiterRes)) throw error;
      const wait = Math.max(1, Math.ceil(error.msBeforeNext / 1000));
      throw tooFrequent(rate, limiter.points, wait);
    }
  }

  /** Takes a use back. Spending first and refunding successes leaves no gap for parallel guesses. */
  async refund(rate: Rate, key: string | number): Promise<void> {
    await this.#limiterOf(rate).reward(key);
  }

  #limiterOf(rate: Rate): RateLimiterAbstract {
    const known = this.#limiters.get(rate);
    if (known) return known;
    const options = { points: Math.ceil(rate.points * this.#scale), duration: rate.seconds };
    const local = new RateLimiterMemory(options);
    const limiter =
      rate.shared && this.#redis
        ? new RateLimiterRedis({
            ...options,
            keyPrefix: `${this.#redis.prefix}rate:${rate.counts}`,
            storeClient: this.#redis.commands,
            insuranceLimiter: local,
          })
        : local;
    this.#limiters.set(rate, limiter);
    return limiter;
  }
}
