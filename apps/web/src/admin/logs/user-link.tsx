import { useQuery } from "@tanstack/react-query";
import { failureOf } from "@tenure/client";
import type { ReactElement } from "react";
import { Link } from "wouter";
import { nameOf } from "../../parts/person.tsx";
import { tenure } from "../../tenure.ts";

/** The logs hold only ids, so that deleting a user leaves no name in them. This looks the name up. */
export function UserLink({ id }: { id: string }): ReactElement {
  const { data, error } = useQuery({
    queryKey: ["user", id],
    queryFn: () => tenure.admin.users.get.query({ user: id }),
  });
  if (failureOf(error).code === "NOT_FOUND") return <span title={id}>a deleted user</span>;
  return <Link href={`/admin/users/${id}`}>{data ? nameOf(data) : id}</Link>;
}

/** The logs are filtered by id. This lets an admin name a user as anywhere else: by email, or as `external:<id>`. */
export async function idOf(typed: string | undefined): Promise<string | undefined> {
  if (typed === undefined || !/@|^external:/.test(typed)) return typed;
  return (await tenure.admin.users.get.query({ user: typed })).id;
}
