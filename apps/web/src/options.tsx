import { type UseQueryResult, useQuery } from "@tanstack/react-query";
import type { Outputs } from "@tenure/client";
import { createContext, type ReactElement, type ReactNode, useContext } from "react";
import { tenure } from "./tenure.ts";

type OptionsQuery = UseQueryResult<Outputs["auth"]["options"]>;

const Context = createContext<OptionsQuery | null>(null);

/** Reads the server's settings for the pages once. They are the same for every user, so a sign-out keeps them. */
export function OptionsProvider({ children }: { children: ReactNode }): ReactElement {
  const options = useQuery({
    queryKey: ["options"],
    queryFn: () => tenure.auth.options.query(),
    enabled: ({ state }) => state.data === undefined,
  });
  return <Context value={options}>{children}</Context>;
}

export function useOptions(): OptionsQuery {
  const options = useContext(Context);
  if (!options) throw new Error("useOptions must be called inside an <OptionsProvider>");
  return options;
}

/** It is empty until the server has answered, so that a visitor never sees the wrong name for a moment. */
export function useAppName(): string {
  return useOptions().data?.appName ?? "";
}
