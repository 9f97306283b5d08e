import { filesOfRow, type RowWithFiles, type Services, type Transaction } from '@runthrough/server';
import { Refusal } from '../http/refusal.ts';

const CLAIM_SECONDS = 30;
const RENEW_EVERY_MS = 10_000;

/**
 * Files are stored before their rows are made. Each is first noted as a leftover that this request still claims, so
 * that after a crash at any point the worker knows to remove it.
 */
export class FileClaims {
  readonly #services: Services;
  readonly #claims: { kind: RowWithFiles; id: string }[] = [];
  readonly #renewing = setInterval(() => this.#renew().catch(() => undefined), RENEW_EVERY_MS);
  #mayHaveRows = false;

  constructor(services: Services) {
    this.#services = services;
  }

  async add(kind: RowWithFiles, id: string): Promise<void> {
    this.#claims.push({ kind, id });
    await this.#services.db.$executeRaw`
      INSERT INTO "Leftover" (kind, id, "claimedUntil")
      VALUES (${kind}, ${id}::uuid, now() + make_interval(secs => ${CLAIM_SECONDS}))`;
  }

  /** The last step of the transaction that makes the rows. */
  async handOver(tx: Transaction): Promise<void> {
    const { count } = await tx.leftover.deleteMany({ where: { id: { in: this.#ids }, claimedUntil: { not: null } } });
    if (count < this.#claims.length)
      throw new Refusal('unavailable', 'The server was interrupted, and nothing was saved. Try again.');
    this.#mayHaveRows = true;
  }

  /** A commit whose answer was lost may have gone through. If it has not, the claims are still there, and run out. */
  async end(): Promise<void> {
    clearInterval(this.#renewing);
    if (this.#mayHaveRows) return;
    const { db, files } = this.#services;
    await files.remove(...this.#claims.flatMap(({ kind, id }) => filesOfRow(kind, id)));
    await db.leftover.deleteMany({ where: { id: { in: this.#ids } } }).catch(() => undefined);
  }

  get #ids(): string[] {
    return this.#claims.map(({ id }) => id);
  }

  async #renew(): Promise<void> {
    await this.#services.db.$executeRaw`
      UPDATE "Leftover" SET "claimedUntil" = now() + make_interval(secs => ${CLAIM_SECONDS})
      WHERE id = ANY(${this.#ids}::uuid[]) AND "claimedUntil" IS NOT NULL`;
  }
}
