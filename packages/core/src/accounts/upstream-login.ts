import type { Context } from "../context.ts";
import { readCookies } from "../credentials/cookies.ts";
import { TenureError } from "../errors.ts";
import type { UpstreamProvider } from "../model.ts";
import { addressKey } from "../network/address.ts";
import type { Visit } from "../network/visit.ts";
import type { SignInOptions } from "../sessions/rules.ts";
import type { Starter } from "../sessions/starter.ts";
import type { LoginProvider, UpstreamWebhook } from "../upstream.ts";
import type { Answer, SignedIn } from "../views.ts";

/** Turns a provider's session into a Tenure session, and ends it when the provider's ends. */
export class UpstreamLogins {
  constructor(
    private readonly context: Context,
    private readonly starter: Starter,
    private readonly providers: readonly LoginProvider[],
  ) {}

  async exchange(
    input: SignInOptions & { provider: UpstreamProvider; credential?: string | undefined },
    visit: Visit,
  ): Promise<Answer<SignedIn>> {
    const provider = this.find(input.provider);
    if (!provider) throw new TenureError("BAD_REQUEST", `provider: ${input.provider} is not set up on this server`);
    // It would turn the provider's HttpOnly cookie into tokens that a script can read.
    if (input.credential === undefined && input.transport === "token") {
      throw new TenureError("BAD_REQUEST", 'transport: "token" needs the provider\'s credential in the body');
    }
    await this.context.limits.spend("signIn", addressKey(visit.ipAddress));

    const login = await provider.verify({ credential: input.credential, cookies: readCookies(visit.cookie) });
    const { sessionId: upstreamId, actor, ...claim } = login;
    const options = { remember: input.remember, transport: input.transport, actor };
    return this.starter.start({ kind: "exchange", provider: provider.name, upstreamId, ...claim }, options, visit);
  }

  async revokeSession(provider: UpstreamProvider, upstreamId: string): Promise<{ revokedCount: number }> {
    const { store, clock } = this.context;
    const target = { kind: "upstream", provider, upstreamId } as const;
    return { revokedCount: await store.sessions.revoke(target, "provider", clock.now()) };
  }

  async receiveWebhook(name: UpstreamProvider, webhook: UpstreamWebhook): Promise<void> {
    const { store, clock } = this.context;
    const provider = this.find(name);
    if (!provider?.readWebhook)
      throw new TenureError("NOT_FOUND", `Webhooks from ${name} are not set up on this server`);

    const notice = provider.readWebhook(webhook);
    if (notice?.type === "session-ended") await this.revokeSession(name, notice.sessionId);
    if (notice?.type === "user-deleted") {
      const account = await store.users.find({ provider: name, subject: notice.externalId });
      if (account) await store.users.erase(account.user.id, clock.now());
    }
  }

  private find(name: UpstreamProvider): LoginProvider | undefined {
    return this.providers.find((provider) => provider.name === name);
  }
}
