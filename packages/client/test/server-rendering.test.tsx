import { renderToString } from "react-dom/server";
import { expect, test, vi } from "vitest";
import { RequireSession, SessionExpiryDialog, SessionManager, TenureProvider } from "../src/react/index.ts";

test("rendering on a server shows nothing private, and starts no request or timer", () => {
  const request = vi.spyOn(globalThis, "fetch");
  vi.useFakeTimers();
  const html = renderToString(
    <TenureProvider url="/tenure">
      <RequireSession loading="One moment">Private</RequireSession>
      <SessionManager />
      <SessionExpiryDialog />
    </TenureProvider>,
  );
  expect(vi.getTimerCount()).toBe(0);
  vi.useRealTimers();
  expect(request).not.toHaveBeenCalled();
  expect(html).toContain("One moment");
  expect(html).toContain("Loading your devices");
  expect(html).not.toContain("Private");
});

test("a component outside the provider says what is missing", () => {
  expect(() => renderToString(<SessionManager />)).toThrow("must be inside a <TenureProvider>");
});
