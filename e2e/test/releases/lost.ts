// Today's types are not simply assignable to a release's, because a reply may gain a field and a list of names may
// grow. `Lost` allows those additions, and gives a sentence for each change that could break a program.

/** Whether a program passes the value in, gets it out, or only names its type. */
type Flow = "in" | "out" | "named";
type Reversed = { in: "out"; out: "in"; named: "named" };

interface Place {
  path: string;
  flow: Flow;
  /** The types that a program passes in only after it got them from Tenure. They may gain required fields. */
  replies: unknown;
  depth: unknown[];
}

type Below<At extends Place, Step extends string, NewFlow extends Flow = At["flow"]> = {
  path: `${At["path"]}${Step}`;
  flow: NewFlow;
  replies: At["replies"];
  depth: [...At["depth"], unknown];
};

type IsSame<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
type RequiredKeys<T> = { [Key in keyof T]-?: object extends Pick<T, Key> ? never : Key }[keyof T];

/** `never` if nothing is lost. The limit on depth ends the comparison of recursive types. */
export type Lost<Old, New, At extends Place> = At["depth"]["length"] extends 10
  ? never
  : IsSame<Old, New> extends true
    ? never
    : NewlyAbsent<Old, New, At> | LostMembers<Old, New, At>;

type NewlyAbsent<Old, New, At extends Place> = At["flow"] extends "out"
  ? [Exclude<Extract<New, null | undefined>, Old>] extends [never]
    ? never
    : `${At["path"]} may be absent`
  : never;

/** Each member of an old union must be kept by one member of the new union. */
type LostMembers<Old, New, At extends Place> = Old extends object
  ? [never] extends Comparisons<Old, New, At>
    ? true extends IsClean<Comparisons<Old, New, At>>
      ? never
      : Comparisons<Old, New, At>[0]
    : `${At["path"]} is not an object`
  : Old extends New
    ? never
    : `${At["path"]} has another type`;

type Comparisons<Old, New, At extends Place> = New extends object ? [LostParts<Old, New, At>] : never;
type IsClean<Comparison> = Comparison extends [never] ? true : false;

type LostParts<Old, New, At extends Place> = [Old, New] extends [
  (...args: infer A) => infer R,
  (...args: infer B) => infer S,
]
  ? LostCall<A, R, B, S, At>
  : [Old, New] extends [new (...args: infer A) => infer R, new (...args: infer B) => infer S]
    ? LostCall<A, R, B, S, At>
    : [Old, New] extends [Promise<infer A>, Promise<infer B>]
      ? Lost<A, B, At>
      : [Old, New] extends [readonly (infer A)[], readonly (infer B)[]]
        ? Lost<A, B, Below<At, "[]">>
        : LostFields<Old, New, At> | NewlyRequired<Old, New, At>;

type LostCall<OldArgs, OldResult, NewArgs, NewResult, At extends Place> =
  | LostArguments<OldArgs, NewArgs, Below<At, "(arguments)", Reversed[At["flow"]]>>
  // biome-ignore lint/suspicious/noConfusingVoidType: a function that returned nothing may start to return something.
  | ([OldResult] extends [void] ? never : Lost<OldResult, NewResult, Below<At, "()">>);

type Positions<Args> = Pick<Args, keyof Args & `${number}`>;
type LostArguments<Old, New, At extends Place> =
  LostFields<Positions<Old>, Positions<New>, At> | NewlyRequired<Positions<Old>, Positions<New>, At>;

type LostFields<Old, New, At extends Place> = {
  [Key in keyof Old & string]: Key extends keyof New
    ? Lost<Old[Key], New[Key], Below<At, `.${Key}`, Old extends At["replies"] ? "out" : At["flow"]>>
    : `${At["path"]}.${Key} is gone`;
}[keyof Old & string];

type NewlyRequired<Old, New, At extends Place> = At["flow"] extends "in"
  ? Old extends At["replies"]
    ? never
    : `${At["path"]}.${Exclude<RequiredKeys<New>, RequiredKeys<Old>> & string} is required`
  : never;
