import { type ReactNode, type SyntheticEvent, useState } from "react";
import { useOptions } from "../options.tsx";
import { BASE_PATH } from "../tenure.ts";

interface SignInChoicesProps {
  destination: URL;
  remember: boolean;
  /** Ask the provider for a new sign-in, even if the visitor has a session there. */
  again: boolean;
  /** The password form, if passwords are offered. */
  children?: ReactNode;
}

/** The button for the OpenID provider, above the password form. One "Keep me signed in" box counts for both. */
export function SignInChoices({ destination, remember, again, children }: SignInChoicesProps): ReactNode {
  const oidc = useOptions().data?.oidc;
  const [isRemembered, setRemembered] = useState(remember);
  if (!oidc) return children || <p className="muted">Sign in at the application that brought you here.</p>;

  const query = new URLSearchParams({
    ...(isRemembered && { remember: "1" }),
    ...(again && { again: "1" }),
    next: destination.href,
  });

  function followCheckbox({ target }: SyntheticEvent): void {
    if (target instanceof HTMLInputElement && target.name === "remember") setRemembered(target.checked);
  }

  return (
    <div className="form" onChange={followCheckbox}>
      {/* It is a link, because the page's `form-action` policy would stop a form at the redirect to the provider. */}
      <a className={children ? "button wraps" : "button primary wraps"} href={`${BASE_PATH}/api/oidc/start?${query}`}>
        Sign in with {oidc.name}
      </a>
      {children ? (
        <>
          <p className="divider muted">or</p>
          {children}
        </>
      ) : (
        <label className="check">
          <input type="checkbox" name="remember" defaultChecked={remember} />
          Keep me signed in
        </label>
      )}
    </div>
  );
}
