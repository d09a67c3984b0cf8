import { _ as Tokens$1, a as WatchMessage, c as Verification, d as ErrorCode, f as Answer, g as SignedIn$1, h as SessionList, i as WebhookOutcome, m as Session$1, n as Delivery, o as Account, p as EventPage, r as Endpoint, s as Overview, t as Tenure, u as Current$1, v as Visit, y as EndReason } from "./index-B_ykyoJb.js";
//#region node_modules/.pnpm/@trpc+server@11.25.2_fastify@5.12.10_typescript@7.1.2/node_modules/@trpc/server/dist/index-CFQnkrGZ.d.mts
//#region src/observable/types.d.ts
/** What `subscribe()` returns: call `unsubscribe()` to stop. */
interface Unsubscribable {
  /** Stops the subscription and runs its teardown. */
  unsubscribe(): void;
}
/** Stops a subscription. */
interface Subscribable<TValue, TError> {
  /** Starts the observable, sending what it emits to `observer`. */
  subscribe(observer: Partial<Observer<TValue, TError>>): Unsubscribable;
}
/**
 * A stream of values, which starts when you subscribe to it. Links pass
 * results along as observables.
 * @see https://trpc.io/docs/client/links#creating-a-custom-link
 */
interface Observable<TValue, TError> extends Subscribable<TValue, TError> {
  /** Returns an observable with the operators applied, in order. */
  pipe(): Observable<TValue, TError>;
  pipe<TValue1, TError1>(op1: OperatorFunction<TValue, TError, TValue1, TError1>): Observable<TValue1, TError1>;
  pipe<TValue1, TError1, TValue2, TError2>(op1: OperatorFunction<TValue, TError, TValue1, TError1>, op2: OperatorFunction<TValue1, TError1, TValue2, TError2>): Observable<TValue2, TError2>;
  pipe<TValue1, TError1, TValue2, TError2, TValue3, TError3>(op1: OperatorFunction<TValue, TError, TValue1, TError1>, op2: OperatorFunction<TValue1, TError1, TValue2, TError2>, op3: OperatorFunction<TValue2, TError2, TValue3, TError3>): Observable<TValue2, TError2>;
  pipe<TValue1, TError1, TValue2, TError2, TValue3, TError3, TValue4, TError4>(op1: OperatorFunction<TValue, TError, TValue1, TError1>, op2: OperatorFunction<TValue1, TError1, TValue2, TError2>, op3: OperatorFunction<TValue2, TError2, TValue3, TError3>, op4: OperatorFunction<TValue3, TError3, TValue4, TError4>): Observable<TValue2, TError2>;
  pipe<TValue1, TError1, TValue2, TError2, TValue3, TError3, TValue4, TError4, TValue5, TError5>(op1: OperatorFunction<TValue, TError, TValue1, TError1>, op2: OperatorFunction<TValue1, TError1, TValue2, TError2>, op3: OperatorFunction<TValue2, TError2, TValue3, TError3>, op4: OperatorFunction<TValue3, TError3, TValue4, TError4>, op5: OperatorFunction<TValue4, TError4, TValue5, TError5>): Observable<TValue2, TError2>;
}
/** Gets an observable's values, its error, and its end. */
interface Observer<TValue, TError> {
  /** Gets each value. */
  next: (value: TValue) => void;
  /** Gets the error the observable ends with. */
  error: (err: TError) => void;
  /** Called when the observable ends without an error. */
  complete: () => void;
}
/** What the function passed to `observable()` returns to clean up on unsubscribe. */
/** A function of one argument. */
type UnaryFunction<TSource, TReturn> = (source: TSource) => TReturn;
/** Turns one observable into another, for `pipe()`. */
type OperatorFunction<TValueBefore, TErrorBefore, TValueAfter, TErrorAfter> = UnaryFunction<Subscribable<TValueBefore, TErrorBefore>, Subscribable<TValueAfter, TErrorAfter>>;
/** An operator that keeps the value and error types. */
//#endregion
//#region node_modules/.pnpm/@trpc+server@11.25.2_fastify@5.12.10_typescript@7.1.2/node_modules/@trpc/server/dist/unstable-core-do-not-import-CzDUc5m2.d.mts
//#region src/unstable-core-do-not-import/types.d.ts
/**
 * ================================
 * Useful utility types that doesn't have anything to do with tRPC in particular
 * ================================
 */
/**
 * @public
 */
type Maybe<TType> = TType | null | undefined;
/**
 * @internal
 * @see https://github.com/ianstormtaylor/superstruct/blob/7973400cd04d8ad92bbdc2b6f35acbfb3c934079/src/utils.ts#L323-L325
 */
type Simplify<TType> = TType extends any[] | Date ? TType : { [K in keyof TType]: TType[K] };
/**
 * An object with string keys whose values may be `undefined`.
 * @public
 */
/**
 * A value, or a promise of one.
 * @public
 */
type MaybePromise<TType> = Promise<TType> | TType;
/**
 * See https://github.com/microsoft/TypeScript/issues/41966#issuecomment-758187996
 * Fixes issues with iterating over keys of objects with index signatures.
 * Without this, iterations over keys of objects with index signatures will lose
 * type information about the keys and only the index signature will remain.
 * @internal
 */
type WithoutIndexSignature<TObj> = { [K in keyof TObj as string extends K ? never : number extends K ? never : K]: TObj[K] };
/**
 * @internal
 * Overwrite properties in `TType` with properties in `TWith`
 * Only overwrites properties when the type to be overwritten
 * is an object. Otherwise it will just use the type from `TWith`.
 */
/**
 * @internal
 * Returns the raw input type of a procedure
 */
type GetRawInputFn = () => Promise<unknown>;
declare const _errorSymbol: unique symbol;
type TypeError<TMessage extends string> = TMessage & {
  _: typeof _errorSymbol;
};
type ValueOf<TObj> = TObj[keyof TObj];
/**
 * @internal
 * Infers the type of the value yielded by an async iterable
 */
type inferAsyncIterableYield<T> = T extends AsyncIterable<infer U> ? U : T; //#endregion
//#region src/unstable-core-do-not-import/rpc/codes.d.ts
/**
 * The JSON-RPC 2.0 error code of each tRPC error code. tRPC's own codes
 * use the range JSON-RPC leaves for servers, `-32000` to `-32099`, ending
 * in the digits of the matching HTTP status.
 * @see https://trpc.io/docs/rpc#error-codes---json-rpc-20-error-codes
 */
declare const TRPC_ERROR_CODES_BY_KEY: {
  /**
   * Invalid JSON was received by the server.
   * An error occurred on the server while parsing the JSON text.
   */
  readonly PARSE_ERROR: -32700;
  /**
   * The JSON sent is not a valid Request object.
   */
  readonly BAD_REQUEST: -32600;
  readonly INTERNAL_SERVER_ERROR: -32603;
  readonly NOT_IMPLEMENTED: -32603;
  readonly BAD_GATEWAY: -32603;
  readonly SERVICE_UNAVAILABLE: -32603;
  readonly GATEWAY_TIMEOUT: -32603;
  readonly UNAUTHORIZED: -32001;
  readonly PAYMENT_REQUIRED: -32002;
  readonly FORBIDDEN: -32003;
  readonly NOT_FOUND: -32004;
  readonly METHOD_NOT_SUPPORTED: -32005;
  readonly TIMEOUT: -32008;
  readonly CONFLICT: -32009;
  readonly PRECONDITION_FAILED: -32012;
  readonly PAYLOAD_TOO_LARGE: -32013;
  readonly UNSUPPORTED_MEDIA_TYPE: -32015;
  readonly UNPROCESSABLE_CONTENT: -32022;
  readonly PRECONDITION_REQUIRED: -32028;
  readonly TOO_MANY_REQUESTS: -32029;
  readonly CLIENT_CLOSED_REQUEST: -32099;
};
/**
 * The tRPC error code of each JSON-RPC 2.0 error code.
 * @see https://trpc.io/docs/rpc#error-codes---json-rpc-20-error-codes
 */
/** A JSON-RPC 2.0 error code tRPC sends, such as `-32004`. */
type TRPC_ERROR_CODE_NUMBER = ValueOf<typeof TRPC_ERROR_CODES_BY_KEY>;
/**
 * A tRPC error code, such as `'NOT_FOUND'`.
 * @see https://trpc.io/docs/server/error-handling#error-codes
 */
type TRPC_ERROR_CODE_KEY = keyof typeof TRPC_ERROR_CODES_BY_KEY;
/**
 * tRPC error codes that are considered retryable
 * With out of the box SSE, the client will reconnect when these errors are encountered
 */
/**
 * An error with a tRPC error code, which sets the HTTP status and the code
 * the client sees. Throw it from resolvers and middlewares.
 * @example
 * ```ts
 * throw new TRPCError({ code: 'NOT_FOUND', message: 'No such post' });
 * ```
 * @see https://trpc.io/docs/server/error-handling#throwing-errors
 */
declare class TRPCError extends Error {
  /** The error this one wraps, if any. */
  readonly cause?: Error;
  /** The tRPC error code, such as `'NOT_FOUND'`. */
  readonly code: "BAD_GATEWAY" | "BAD_REQUEST" | "CLIENT_CLOSED_REQUEST" | "CONFLICT" | "FORBIDDEN" | "GATEWAY_TIMEOUT" | "INTERNAL_SERVER_ERROR" | "METHOD_NOT_SUPPORTED" | "NOT_FOUND" | "NOT_IMPLEMENTED" | "PARSE_ERROR" | "PAYLOAD_TOO_LARGE" | "PAYMENT_REQUIRED" | "PRECONDITION_FAILED" | "PRECONDITION_REQUIRED" | "SERVICE_UNAVAILABLE" | "TIMEOUT" | "TOO_MANY_REQUESTS" | "UNAUTHORIZED" | "UNPROCESSABLE_CONTENT" | "UNSUPPORTED_MEDIA_TYPE";
  constructor(opts: {
    /** Defaults to the cause's message, or else the code. */message?: string; /** @see https://trpc.io/docs/server/error-handling#error-codes */
    code: TRPC_ERROR_CODE_KEY; /** The original error. Anything that isn't an `Error` is wrapped in one. */
    cause?: unknown;
  });
} //#endregion
//#region src/vendor/standard-schema-v1/spec.d.ts
/**
 *
 * @see https://github.com/standard-schema/standard-schema/blob/main/packages/spec/src/index.ts
 */
/** The Standard Schema interface. */
interface StandardSchemaV1<Input = unknown, Output = Input> {
  /** The Standard Schema properties. */
  readonly '~standard': StandardSchemaV1.Props<Input, Output>;
}
declare namespace StandardSchemaV1 {
  /** The Standard Schema properties interface. */
  interface Props<Input = unknown, Output = Input> {
    /** The version number of the standard. */
    readonly version: 1;
    /** The vendor name of the schema library. */
    readonly vendor: string;
    /** Validates unknown input values. */
    readonly validate: (value: unknown) => Result<Output> | Promise<Result<Output>>;
    /** Inferred types associated with the schema. */
    readonly types?: Types<Input, Output> | undefined;
  }
  /** The result interface of the validate function. */
  type Result<Output> = SuccessResult<Output> | FailureResult;
  /** The result interface if validation succeeds. */
  interface SuccessResult<Output> {
    /** The typed output value. */
    readonly value: Output;
    /** The non-existent issues. */
    readonly issues?: undefined;
  }
  /** The result interface if validation fails. */
  interface FailureResult {
    /** The issues of failed validation. */
    readonly issues: ReadonlyArray<Issue>;
  }
  /** The issue interface of the failure output. */
  interface Issue {
    /** The error message of the issue. */
    readonly message: string;
    /** The path of the issue, if any. */
    readonly path?: ReadonlyArray<PropertyKey | PathSegment> | undefined;
  }
  /** The path segment interface of the issue. */
  interface PathSegment {
    /** The key representing a path segment. */
    readonly key: PropertyKey;
  }
  /** The Standard Schema types interface. */
  interface Types<Input = unknown, Output = Input> {
    /** The input type of the schema. */
    readonly input: Input;
    /** The output type of the schema. */
    readonly output: Output;
  }
  /** Infers the input type of a Standard Schema. */
  type InferInput<Schema extends StandardSchemaV1> = NonNullable<Schema['~standard']['types']>['input'];
  /** Infers the output type of a Standard Schema. */
  type InferOutput<Schema extends StandardSchemaV1> = NonNullable<Schema['~standard']['types']>['output'];
} //#endregion
//#region src/unstable-core-do-not-import/parser.d.ts
type ParserZodEsque<TInput, TParsedInput> = {
  _input: TInput;
  _output: TParsedInput;
};
type ParserValibotEsque<TInput, TParsedInput> = {
  schema: {
    _types?: {
      input: TInput;
      output: TParsedInput;
    };
  };
};
type ParserArkTypeEsque<TInput, TParsedInput> = {
  inferIn: TInput;
  infer: TParsedInput;
};
type ParserStandardSchemaEsque<TInput, TParsedInput> = StandardSchemaV1<TInput, TParsedInput>;
type ParserMyZodEsque<TInput> = {
  parse: (input: any) => TInput;
};
type ParserSuperstructEsque<TInput> = {
  create: (input: unknown) => TInput;
};
type ParserCustomValidatorEsque<TInput> = (input: unknown) => Promise<TInput> | TInput;
type ParserYupEsque<TInput> = {
  validateSync: (input: unknown) => TInput;
};
type ParserScaleEsque<TInput> = {
  assert(value: unknown): asserts value is TInput;
};
type ParserWithoutInput<TInput> = ParserCustomValidatorEsque<TInput> | ParserMyZodEsque<TInput> | ParserScaleEsque<TInput> | ParserSuperstructEsque<TInput> | ParserYupEsque<TInput>;
type ParserWithInputOutput<TInput, TParsedInput> = ParserZodEsque<TInput, TParsedInput> | ParserValibotEsque<TInput, TParsedInput> | ParserArkTypeEsque<TInput, TParsedInput> | ParserStandardSchemaEsque<TInput, TParsedInput>;
type Parser = ParserWithInputOutput<any, any> | ParserWithoutInput<any>;
//#endregion
//#region src/unstable-core-do-not-import/http/pathSeparator.d.ts
/**
 * The character between a procedure path's segments in HTTP URLs, such as
 * the `~` in `/trpc/post~byId`. Procedure paths stay dotted everywhere else:
 * in middlewares, errors, `onError` and query keys.
 *
 * These are the URL "unreserved" punctuation characters (RFC 3986), which
 * are never percent-encoded or normalised and mean nothing to routers. `/`
 * would need catch-all routes in every adapter, and `,` separates batched
 * calls.
 */
type PathSeparator = '.' | '_' | '~' | '-';
/**
 * Applies the `'.'` default to a user-given `pathSeparator` option. Call it
 * once, where the option is read.
 * @internal
 */
type Serialize$2 = (value: any) => any;
type PathArray = readonly (string | number)[];
type ProducerOnError = (opts: {
  error: unknown;
  path: PathArray;
}) => void;
interface JSONLProducerOptions {
  serialize?: Serialize$2;
  data: Record<string, unknown> | unknown[];
  onError?: ProducerOnError;
  formatError?: (opts: {
    error: unknown;
    path: PathArray;
  }) => unknown;
  maxDepth?: number;
  /**
   * Interval in milliseconds to send a ping to the client to keep the connection alive
   * This will be sent as a whitespace character
   * @default undefined
   */
  pingMs?: number;
}
/**
 * JSON Lines stream producer
 * @see https://jsonlines.org/
 */
//#endregion
//#region src/unstable-core-do-not-import/stream/sse.d.ts
type Serialize$1 = (value: any) => any;
/**
 * @internal
 */
interface SSEPingOptions {
  /**
   * Enable ping comments sent from the server
   * @default false
   */
  enabled: boolean;
  /**
   * Interval in milliseconds
   * @default 1000
   */
  intervalMs?: number;
}
interface SSEClientOptions {
  /**
   * Timeout and reconnect after inactivity in milliseconds
   * @default undefined
   */
  reconnectAfterInactivityMs?: number;
}
interface SSEStreamProducerOptions<TValue = unknown> {
  serialize?: Serialize$1;
  data: AsyncIterable<TValue>;
  maxDepth?: number;
  ping?: SSEPingOptions;
  /**
   * Maximum duration in milliseconds for the request before ending the stream
   * @default undefined
   */
  maxDurationMs?: number;
  /**
   * End the request immediately after data is sent
   * Only useful for serverless runtimes that do not support streaming responses
   * @default false
   */
  emitAndEndImmediately?: boolean;
  formatError?: (opts: {
    error: unknown;
  }) => unknown;
  /**
   * Client-specific options - these will be sent to the client as part of the first message
   * @default {}
   */
  client?: SSEClientOptions;
  /**
   * The last event id the client sent when (re)connecting
   * @default undefined
   */
  lastEventId?: string | null;
}
/**
 *
 * @see https://html.spec.whatwg.org/multipage/server-sent-events.html
 */
//#endregion
//#region src/unstable-core-do-not-import/rootConfig.d.ts
/**
 * The initial generics that are used in the init function
 * @internal
 */
interface RootTypes {
  ctx: object;
  meta: object;
  errorShape: DefaultErrorShape;
  transformer: boolean;
}
/**
 * Recommended content types for batch stream responses.
 *
 * `application/json` remains the default for backwards compatibility, while
 * other string values are allowed for tooling or infrastructure compatibility.
 */
type JSONLContentType = 'application/json' | 'application/jsonl' | 'application/x-ndjson' | (string & {});
interface JSONLConfig extends Pick<JSONLProducerOptions, 'pingMs'> {
  /**
   * The `content-type` header to use for batch stream responses.
   * Supports any valid content type string.
   * Defaults to `application/json` for backwards compatibility.
   * @default 'application/json'
   */
  contentType?: JSONLContentType;
}
/**
 * The default check to see if we're in a server
 */
/**
 * The config of a tRPC root object, with the defaults filled in.
 * @see https://trpc.io/docs/server/routers#runtime-configuration
 * @internal
 */
interface RootConfig<TTypes extends RootTypes> {
  /**
   * The types that are used in the config
   * @internal
   */
  $types: TTypes;
  /**
   * Serializes inputs and outputs, so they can carry types JSON can't.
   * @see https://trpc.io/docs/server/data-transformers
   */
  transformer: CombinedDataTransformer;
  /**
   * Shapes the errors sent to the client.
   * @see https://trpc.io/docs/server/error-formatting
   */
  errorFormatter: ErrorFormatter<TTypes['ctx'], TTypes['errorShape']>;
  /**
   * Lets `@trpc/server` run outside a server, such as in a browser. Meant
   * for tests.
   * @default false
   */
  allowOutsideOfServer: boolean;
  /**
   * Whether this is a server. Meant for tests.
   * @default typeof window === 'undefined' || 'Deno' in window || process.env.NODE_ENV === 'test'
   */
  isServer: boolean;
  /**
   * Whether this is development. Errors include stack traces when it is.
   * @default process.env.NODE_ENV !== 'production'
   */
  isDev: boolean;
  /**
   * The metadata every procedure starts with.
   * @see https://trpc.io/docs/server/metadata#default-meta-chaining-and-shallow-merging
   */
  defaultMeta?: TTypes['meta'] extends object ? TTypes['meta'] : never;
  /**
   * Options for subscriptions over server-sent events (SSE).
   * @see https://trpc.io/docs/client/links/httpSubscriptionLink#sse-options-on-the-server
   */
  sse?: {
    /**
     * Whether subscriptions can be served over SSE.
     * @default true
     */
    enabled?: boolean;
  } & Pick<SSEStreamProducerOptions, 'ping' | 'emitAndEndImmediately' | 'maxDurationMs' | 'client'>;
  /**
   * Options for streamed batch responses, which `httpBatchStreamLink`
   * reads.
   * @see https://trpc.io/docs/client/links/httpBatchStreamLink#configure-jsonl-streaming-options
   */
  jsonl?: JSONLConfig;
  /**
   * The character between a procedure path's segments in HTTP URLs, for
   * networks that block `.` in URLs. With `'~'`, `post.byId` is served at
   * `/trpc/post~byId`. Only URLs change: middlewares, errors and query keys
   * still see `post.byId`. The client's HTTP links must use the same
   * separator. Dotted URLs still work.
   * @default '.'
   * @see https://trpc.io/docs/rpc#path-separator
   */
  pathSeparator: PathSeparator;
  /** Experimental options. None right now. */
  experimental?: {};
}
/**
 * The root types: context, metadata, error shape and whether there's a
 * transformer.
 * @internal
 */
type CreateRootTypes<TGenerics extends RootTypes> = TGenerics;
/** Any root types, for use in generic constraints. */
type AnyRootTypes = CreateRootTypes<{
  ctx: any;
  meta: any;
  errorShape: any;
  transformer: any;
}>;
//#endregion
//#region src/unstable-core-do-not-import/router.d.ts
/**
 * The procedures and sub-routers of a router, by name.
 */
interface RouterRecord {
  [key: string]: AnyProcedure | RouterRecord;
}
type DecorateProcedure$1<TProcedure extends AnyProcedure> = (input: inferProcedureInput<TProcedure>) => Promise<TProcedure['_def']['type'] extends 'subscription' ? TProcedure extends LegacyObservableSubscriptionProcedure<any> ? Observable<inferProcedureOutput<TProcedure>, TRPCError> : inferProcedureOutput<TProcedure> : inferProcedureOutput<TProcedure>>;
/**
 * A router's record with every procedure turned into a function, as a
 * caller has it.
 * @internal
 */
type DecorateRouterRecord<TRecord extends RouterRecord> = { [TKey in keyof TRecord]: TRecord[TKey] extends (infer $Value) ? $Value extends AnyProcedure ? DecorateProcedure$1<$Value> : $Value extends RouterRecord ? DecorateRouterRecord<$Value> : never : never };
/**
 * Called when a procedure called through a caller throws.
 * @internal
 */
type RouterCallerErrorHandler<TContext> = (opts: ErrorHandlerOptions<TContext>) => void;
/**
 * Creates a caller from a context, or from a function that returns one.
 * A function is called on each procedure call, so cache it (for example
 * with `React.cache`).
 * @internal
 */
type RouterCaller<TRoot extends AnyRootTypes, TRecord extends RouterRecord> = (ctx: TRoot['ctx'] | (() => MaybePromise<TRoot['ctx']>), options?: {
  /** Called when a procedure throws, before the error is rethrown. */onError?: RouterCallerErrorHandler<TRoot['ctx']>;
  /**
   * Passed to middleware and resolvers as `signal`. It doesn't stop a
   * call by itself; the resolver has to check it.
   */
  signal?: AbortSignal;
}) => DecorateRouterRecord<TRecord>;
/** A router that `lazy()` loads on its first call. */
type Lazy<TAny> = (() => Promise<TAny>) & {};
type LazyLoader<TAny> = {
  load: () => Promise<void>;
  ref: Lazy<TAny>;
  path: readonly string[];
  key: string;
};
/**
 * Loads a router on its first call instead of at startup, which can make
 * cold starts faster. Pass a function that imports the router, or a module
 * whose only export is the router.
 * @example
 * ```ts
 * const appRouter = router({
 *   slow: lazy(() => import('./slow.js').then((m) => m.slowRouter)),
 * });
 * ```
 * @see https://trpc.io/docs/server/merging-routers#lazy-load
 */
/**
 * A router's definition: its config and procedures.
 * @internal
 */
interface RouterDef<TRoot extends AnyRootTypes, TRecord extends RouterRecord> {
  _config: RootConfig<TRoot>;
  router: true;
  procedure?: never;
  procedures: TRecord;
  record: TRecord;
  lazy: Record<string, LazyLoader<AnyRouter>>;
}
/**
 * A router: procedures and sub-routers under one root config.
 * @see https://trpc.io/docs/server/routers
 */
interface Router<TRoot extends AnyRootTypes, TRecord extends RouterRecord> {
  _def: RouterDef<TRoot, TRecord>;
  /**
   * Creates a caller, which calls the router's procedures directly on the
   * server, from a context.
   * @see https://trpc.io/docs/server/server-side-calls#routercreatecaller
   */
  createCaller: RouterCaller<TRoot, TRecord>;
}
/**
 * A router as `t.router()` returns it, with its procedures and sub-routers
 * as properties.
 */
type BuiltRouter<TRoot extends AnyRootTypes, TRecord extends RouterRecord> = Router<TRoot, TRecord> & TRecord;
/**
 * The type of `t.router()`.
 * @see https://trpc.io/docs/server/routers
 */
/** Any router, for use in generic constraints. */
type AnyRouter = Router<any, any>;
/** A router's root types: its context, metadata, error shape and transformer. */
/**
 * What `t.router()` takes: procedures, routers, lazy routers and nested
 * objects of them, by name.
 * @internal
 */
type CreateRouterOptions = {
  [key: string]: AnyProcedure | AnyRouter | CreateRouterOptions | Lazy<AnyRouter>;
};
/**
 * The record of the router `t.router()` builds from its options.
 * @internal
 */
type DecorateCreateRouterOptions<TRouterOptions extends CreateRouterOptions> = { [K in keyof TRouterOptions]: TRouterOptions[K] extends (infer $Value) ? $Value extends AnyProcedure ? $Value : $Value extends Router<any, infer TRecord> ? TRecord : $Value extends Lazy<Router<any, infer TRecord>> ? TRecord : $Value extends CreateRouterOptions ? DecorateCreateRouterOptions<$Value> : never : never };
/**
 * @internal
 */
//#endregion
//#region src/unstable-core-do-not-import/rpc/envelopes.d.ts
/**
 * The error object of an error response: a JSON-RPC code, a message and
 * any `data` the error formatter adds.
 * @see https://trpc.io/docs/rpc#error-response
 */
interface TRPCErrorShape<TData extends object = object> {
  code: TRPC_ERROR_CODE_NUMBER;
  message: string;
  /** Extra details, such as the tRPC code and HTTP status. */
  data: TData;
}
/**
 * Types for the JSON-RPC 2.0 messages tRPC's envelopes build on.
 * @see https://www.jsonrpc.org/specification
 */
declare namespace JSONRPC2 {
  type RequestId = number | string | null;
  /**
   * All requests/responses extends this shape
   */
  interface BaseEnvelope {
    id?: RequestId;
    jsonrpc?: '2.0';
  }
  interface BaseRequest<TMethod extends string = string> extends BaseEnvelope {
    method: TMethod;
  }
  interface Request<TMethod extends string = string, TParams = unknown> extends BaseRequest<TMethod> {
    params: TParams;
  }
  interface ResultResponse<TResult = unknown> extends BaseEnvelope {
    result: TResult;
  }
  interface ErrorResponse<TError extends TRPCErrorShape = TRPCErrorShape> extends BaseEnvelope {
    error: TError;
  }
}
/** A call to a procedure. */
/** The `result` of a successful response. */
interface TRPCResult<TData = unknown> {
  data: TData;
  type?: 'data';
  /**
   * The id of the message to keep track of in case of a reconnect
   */
  id?: string;
}
/**
 * A successful response.
 * @see https://trpc.io/docs/rpc#successful-response
 */
interface TRPCSuccessResponse<TData> extends JSONRPC2.ResultResponse<TRPCResult<TData>> {}
/**
 * An error response.
 * @see https://trpc.io/docs/rpc#error-response
 */
interface TRPCErrorResponse<TError extends TRPCErrorShape = TRPCErrorShape> extends JSONRPC2.ErrorResponse<TError> {}
/**
 * A response to a call: a success or an error.
 * @see https://trpc.io/docs/rpc#http-response-specification
 */
/**
 * A result sent over WebSockets: data, or a subscription's `started` or
 * `stopped` event.
 * @see https://trpc.io/docs/server/websockets#subscription-response-shape
 */
interface TRPCResultMessage<TData> extends JSONRPC2.ResultResponse<{
  type: 'started';
  data?: never;
} | {
  type: 'stopped';
  data?: never;
} | TRPCResult<TData>> {}
/**
 * A response sent over WebSockets, with the id of the call it answers.
 * @see https://trpc.io/docs/server/websockets#response
 */
//#endregion
//#region src/unstable-core-do-not-import/transformer.d.ts
/**
 * A transformer that serializes and deserializes data the same way in
 * both directions, such as `superjson`.
 * @see https://trpc.io/docs/server/data-transformers#datatransformer-interface
 * @public
 */
interface DataTransformer {
  serialize(object: any): any;
  deserialize(object: any): any;
}
interface InputDataTransformer extends DataTransformer {
  /**
   * This function runs **on the client** before sending the data to the server.
   */
  serialize(object: any): any;
  /**
   * This function runs **on the server** to transform the data before it is passed to the resolver
   */
  deserialize(object: any): any;
}
interface OutputDataTransformer extends DataTransformer {
  /**
   * This function runs **on the server** before sending the data to the client.
   */
  serialize(object: any): any;
  /**
   * This function runs **only on the client** to transform the data sent from the server.
   */
  deserialize(object: any): any;
}
/**
 * A transformer with one serializer for inputs and another for outputs.
 * @see https://trpc.io/docs/server/data-transformers#different-transformers-for-upload-and-download
 * @public
 */
interface CombinedDataTransformer {
  /**
   * Specify how the data sent from the client to the server should be transformed.
   */
  input: InputDataTransformer;
  /**
   * Specify how the data sent from the server to the client should be transformed.
   */
  output: OutputDataTransformer;
}
/**
 * The half of a combined transformer the client uses: serializing inputs
 * and deserializing outputs.
 * @public
 */
//#endregion
//#region src/unstable-core-do-not-import/error/formatter.d.ts
/**
 * What an error formatter gets.
 * @see https://trpc.io/docs/server/error-formatting#all-properties-sent-to-errorformatter
 * @internal
 */
interface ErrorFormatterOptions<TContext> {
  error: TRPCError;
  type: ProcedureType | 'unknown';
  /** The procedure's path, if the error came from one. */
  path: string | undefined;
  input: unknown;
  /** The context, if it was created before the error. */
  ctx: TContext;
  /** The shape tRPC sends by default, to extend or replace. */
  shape: DefaultErrorShape;
}
/**
 * Shapes the errors a router sends to the client.
 * @see https://trpc.io/docs/server/error-formatting
 * @internal
 */
type ErrorFormatter<TContext, TShape extends TRPCErrorShape> = (opts: ErrorFormatterOptions<TContext | undefined>) => TShape;
/**
 * An error formatter for one procedure, as `.errors()` takes it. Return
 * `undefined` to leave the error to the next formatter.
 * @see https://trpc.io/docs/server/error-formatting#per-procedure-error-formatting
 * @internal
 */
/**
 * The `data` of the default error shape.
 * @internal
 */
type DefaultErrorData = {
  code: TRPC_ERROR_CODE_KEY;
  httpStatus: number;
  /**
   * The path of the procedure that threw.
   */
  path?: string;
  /**
   * The error's stack trace, only when `isDev` is set.
   */
  stack?: string;
};
/**
 * The error shape tRPC sends when there's no error formatter.
 * @see https://trpc.io/docs/server/error-formatting
 * @internal
 */
interface DefaultErrorShape extends TRPCErrorShape<DefaultErrorData> {
  message: string;
  code: TRPC_ERROR_CODE_NUMBER;
}
/**
 * What calling a procedure takes.
 * @internal
 */
interface ProcedureCallOptions<TContext> {
  ctx: TContext;
  getRawInput: GetRawInputFn;
  input?: unknown;
  path: string;
  type: ProcedureType;
  signal: AbortSignal | undefined;
  /**
   * The index of this call in a batch request.
   */
  batchIndex: number;
} //#endregion
//#region src/unstable-core-do-not-import/procedure.d.ts
declare const procedureTypes: readonly ['query', 'mutation', 'subscription'];
/**
 * A procedure's kind: `'query'`, `'mutation'` or `'subscription'`.
 * @public
 */
type ProcedureType = (typeof procedureTypes)[number];
interface BuiltProcedureDef {
  meta: unknown;
  input: unknown;
  output: unknown;
  errorShape?: unknown;
}
/**
 * A built procedure, as a router holds it.
 * @internal
 */
interface Procedure<TType extends ProcedureType, TDef extends BuiltProcedureDef> {
  _def: {
    /**
     * These are just types, they can't be used at runtime
     * @internal
     */
    $types: {
      input: TDef['input'];
      output: TDef['output'];
      errorShape: TDef['errorShape'];
    };
    procedure: true;
    type: TType;
    /**
     * @internal
     * Meta is not inferrable on individual procedures, only on the router
     */
    meta: unknown;
    experimental_caller: boolean;
    /**
     * The input parsers for the procedure
     */
    inputs: Parser[];
  };
  meta: TDef['meta'];
  /**
   * @internal
   */
  (opts: ProcedureCallOptions<unknown>): Promise<TDef['output']>;
}
/** A built query procedure. */
interface QueryProcedure<TDef extends BuiltProcedureDef> extends Procedure<'query', TDef> {}
/** A built mutation procedure. */
interface MutationProcedure<TDef extends BuiltProcedureDef> extends Procedure<'mutation', TDef> {}
/** A built subscription procedure. */
interface SubscriptionProcedure<TDef extends BuiltProcedureDef> extends Procedure<'subscription', TDef> {}
/**
 * A subscription procedure that returns an observable.
 * @deprecated Return an async generator from `.subscription()` instead.
 */
interface LegacyObservableSubscriptionProcedure<TDef extends BuiltProcedureDef> extends SubscriptionProcedure<TDef> {
  _observable: true;
}
/** Any query procedure, for use in generic constraints. */
type AnyQueryProcedure = QueryProcedure<any>;
/** Any mutation procedure, for use in generic constraints. */
type AnyMutationProcedure = MutationProcedure<any>;
/** Any subscription procedure, for use in generic constraints. */
type AnySubscriptionProcedure = SubscriptionProcedure<any> | LegacyObservableSubscriptionProcedure<any>;
/** Any procedure, for use in generic constraints. */
type AnyProcedure = AnyQueryProcedure | AnyMutationProcedure | AnySubscriptionProcedure;
/**
 * The input type a procedure takes, before its validators run.
 * @see https://trpc.io/docs/client/vanilla/infer-types#inferring-individual-procedure-types
 */
type inferProcedureInput<TProcedure extends AnyProcedure> = undefined extends inferProcedureParams<TProcedure>['$types']['input'] ? void | inferProcedureParams<TProcedure>['$types']['input'] : inferProcedureParams<TProcedure>['$types']['input'];
/** @internal */
type inferProcedureParams<TProcedure> = TProcedure extends AnyProcedure ? TProcedure['_def'] : never;
/**
 * The output type a procedure returns, after its output validator runs.
 * @see https://trpc.io/docs/client/vanilla/infer-types#inferring-individual-procedure-types
 */
type inferProcedureOutput<TProcedure> = inferProcedureParams<TProcedure>['$types']['output'];
/**
 * The input type a subscription procedure takes.
 * @see https://trpc.io/docs/client/vanilla/infer-types#inferring-individual-procedure-types
 */
/**
 * @internal
 */
interface ErrorHandlerOptions<TContext> {
  error: TRPCError;
  type: ProcedureType | 'unknown';
  path: string | undefined;
  input: unknown;
  ctx: TContext | undefined;
} //#endregion
//#region src/unstable-core-do-not-import/clientish/inferrable.d.ts
/** The root types a client needs: the error shape and whether there's a transformer. */
type AnyClientTypes = Pick<AnyRootTypes, 'errorShape' | 'transformer'>;
/**
 * Result of `initTRPC.create()`
 */
type InitLike = {
  _config: {
    $types: AnyClientTypes;
  };
};
/**
 * Result of `initTRPC.create().router()`
 */
type RouterLike = {
  _def: InitLike;
};
/**
 * Result of `initTRPC.create()._config`
 */
type RootConfigLike = {
  $types: AnyClientTypes;
};
/**
 * Anything a client's root types can be read from: a router, a root
 * object, a root config or the types themselves.
 */
type InferrableClientTypes = RouterLike | InitLike | RootConfigLike | AnyClientTypes;
type PickTypes<T extends AnyClientTypes> = {
  transformer: T['transformer'];
  errorShape: T['errorShape'];
};
/**
 * The root types a client needs, read from a router, a root object or a
 * root config.
 */
type inferClientTypes<TInferrable extends InferrableClientTypes> = TInferrable extends AnyClientTypes ? PickTypes<TInferrable> : TInferrable extends RootConfigLike ? PickTypes<TInferrable['$types']> : TInferrable extends InitLike ? PickTypes<TInferrable['_config']['$types']> : TInferrable extends RouterLike ? PickTypes<TInferrable['_def']['_config']['$types']> : never; //#endregion
//#region src/unstable-core-do-not-import/clientish/serialize.d.ts
/**
 * @see https://github.com/remix-run/remix/blob/2248669ed59fd716e267ea41df5d665d4781f4a9/packages/remix-server-runtime/serialize.ts
 */
type JsonPrimitive = boolean | number | string | null;
type JsonArray = JsonValue[] | readonly JsonValue[];
type JsonObject = {
  readonly [key: string | number]: JsonValue;
  [key: symbol]: never;
};
type JsonValue = JsonPrimitive | JsonObject | JsonArray;
type IsJson<T> = T extends JsonValue ? true : false;
type NonJsonPrimitive = Function | symbol | undefined;
type IsAny<T> = 0 extends T & 1 ? true : false;
type JsonReturnable = JsonPrimitive | undefined;
type IsRecord<T extends object> = keyof WithoutIndexSignature<T> extends never ? true : false;
type Serialize<T> = IsAny<T> extends true ? any : unknown extends T ? unknown : IsJson<T> extends true ? T : T extends AsyncIterable<infer $T, infer $Return, infer $Next> ? AsyncIterable<Serialize<$T>, Serialize<$Return>, Serialize<$Next>> : T extends PromiseLike<infer $T> ? Promise<Serialize<$T>> : T extends JsonReturnable ? T : T extends Map<any, any> | Set<any> ? object : T extends NonJsonPrimitive ? never : T extends {
  toJSON(): infer U;
} ? U : T extends [] ? [] : T extends [unknown, ...unknown[]] ? SerializeTuple<T> : T extends readonly (infer U)[] ? (U extends NonJsonPrimitive ? null : Serialize<U>)[] : T extends object ? IsRecord<T> extends true ? SerializeRecord<T, keyof T> : Simplify<SerializeObject<UndefinedToOptional<T>>> : never;
/**
 * JSON serialize records. Same result as `Record<K, Serialize<T[keyof T]>>`,
 * but the value type is only resolved when it is used, so a recursive type
 * such as `Prisma.JsonValue` does not expand forever.
 * @see https://github.com/trpc/trpc/issues/6997
 * @internal
 */
type SerializeRecord<T, K extends PropertyKey> = { [P in K]: Serialize<T[keyof T]> };
/** JSON serialize [tuples](https://www.typescriptlang.org/docs/handbook/2/objects.html#tuple-types) */
type SerializeTuple<T extends [unknown, ...unknown[]]> = { [K in keyof T]: T[K] extends NonJsonPrimitive ? null : Serialize<T[K]> };
type SerializeObjectKey<T extends Record<any, any>, K> = K extends symbol ? never : IsAny<T[K]> extends true ? K : unknown extends T[K] ? K : T[K] extends NonJsonPrimitive ? never : K;
/**
 * JSON serialize objects (not including arrays) and classes
 * @internal
 **/
type SerializeObject<T extends object> = { [K in keyof T as SerializeObjectKey<T, K>]: Serialize<T[K]> };
/**
 * Extract keys from T where the value dosen't extend undefined
 * Note: Can't parse IndexSignature or Record types
 */
type FilterDefinedKeys<T extends object> = Exclude<{ [K in keyof T]: undefined extends T[K] ? never : K }[keyof T], undefined>;
/**
 * Get value of exactOptionalPropertyTypes config
 */
type ExactOptionalPropertyTypes = {
  a?: 0 | undefined;
} extends {
  a?: 0;
} ? false : true;
/**
 * Check if T has an index signature
 */
type HasIndexSignature<T extends object> = string extends keyof T ? true : false;
/**
 * { [key: string]: number | undefined } --> { [key: string]: number }
 */
type HandleIndexSignature<T extends object> = { [K in keyof Omit<T, keyof WithoutIndexSignature<T>>]: Exclude<T[K], undefined> };
/**
 * { a: number | undefined } --> { a?: number }
 * Note: Can't parse IndexSignature or Record types
 */
type HandleUndefined<T extends object> = { [K in keyof Omit<T, FilterDefinedKeys<T>>]?: Exclude<T[K], undefined> };
/**
 * Handle undefined, index signature and records
 */
type UndefinedToOptional<T extends object> = Pick<WithoutIndexSignature<T>, FilterDefinedKeys<WithoutIndexSignature<T>>> & (ExactOptionalPropertyTypes extends true ? HandleIndexSignature<T> & HandleUndefined<WithoutIndexSignature<T>> : HasIndexSignature<T> extends true ? HandleIndexSignature<T> : HandleUndefined<T>); //#endregion
//#region src/unstable-core-do-not-import/clientish/inference.d.ts
/**
 * A procedure's output as the client gets it: as is with a transformer,
 * or as it comes out of JSON without one.
 * @internal
 */
type inferTransformedProcedureOutput<TInferrable extends InferrableClientTypes, TProcedure extends AnyProcedure> = inferClientTypes<TInferrable>['transformer'] extends false ? Serialize<inferProcedureOutput<TProcedure>> : inferProcedureOutput<TProcedure>;
/**
 * The error shapes a procedure's errors can have: the router's shape, plus
 * one for each `.errors()` call.
 * @internal
 */
type inferProcedureErrorShape<TInferrable extends InferrableClientTypes, TProcedure extends AnyProcedure> = TProcedure['_def']['$types']['errorShape'] extends (infer $Shape) ? unknown extends $Shape ? inferClientTypes<TInferrable>['errorShape'] : $Shape : never;
/**
 * A subscription's events as the client gets them.
 * @internal
 */
/** @internal */
type GetInferenceHelpers<TType extends 'input' | 'output', TRoot extends AnyClientTypes, TRecord extends RouterRecord> = { [TKey in keyof TRecord]: TRecord[TKey] extends (infer $Value) ? $Value extends AnyProcedure ? TType extends 'input' ? inferProcedureInput<$Value> : inferTransformedProcedureOutput<TRoot, $Value> : $Value extends RouterRecord ? GetInferenceHelpers<TType, TRoot, $Value> : never : never };
/**
 * The input types of every procedure in a router, by path.
 * @example
 * ```ts
 * type PostByIdInput = inferRouterInputs<AppRouter>['post']['byId'];
 * ```
 * @see https://trpc.io/docs/client/vanilla/infer-types#inferring-input--output-types
 */
/**
 * The output types of every procedure in a router, by path, as the client
 * gets them.
 * @see https://trpc.io/docs/client/vanilla/infer-types#inferring-input--output-types
 */
type inferRouterOutputs<TRouter extends AnyRouter> = GetInferenceHelpers<'output', TRouter['_def']['_config']['$types'], TRouter['_def']['record']>; //#endregion
//#region src/unstable-core-do-not-import/createProxy.d.ts
//#endregion
//#region packages/api/src/errors.d.ts
interface ErrorShape {
  message: string;
  code: TRPC_ERROR_CODE_NUMBER;
  data: {
    code: TRPC_ERROR_CODE_KEY;
    httpStatus: number;
    path?: string; /** Tenure's own code. */
    reason: ErrorCode;
    endReason?: EndReason; /** Seconds. */
    retryAfter?: number;
  };
}
//#endregion
//#region packages/api/src/trpc.d.ts
interface ApiContext {
  tenure: Tenure;
  visit: Visit;
  /** Puts an answer's cookies on the reply, and gives its body. */
  send<Body>(answer: Promise<Answer<Body>>): Promise<Body>;
}
//#endregion
//#region packages/api/src/root.d.ts
declare const appRouter: BuiltRouter<{
  ctx: ApiContext;
  meta: object;
  errorShape: ErrorShape;
  transformer: false;
}, DecorateCreateRouterOptions<{
  auth: BuiltRouter<{
    ctx: ApiContext;
    meta: object;
    errorShape: ErrorShape;
    transformer: false;
  }, DecorateCreateRouterOptions<{
    options: QueryProcedure<{
      input: void;
      output: {
        signUp: boolean;
        origins: string[];
      };
      meta: object;
      errorShape: ErrorShape;
    }>;
    signUp: MutationProcedure<{
      input: {
        remember?: boolean | undefined;
        transport?: "cookie" | "jwt-cookie" | "token" | undefined;
        email: string;
        password: string;
        name?: string | null | undefined;
      };
      output: SignedIn$1;
      meta: object;
      errorShape: ErrorShape;
    }>;
    signIn: MutationProcedure<{
      input: {
        remember?: boolean | undefined;
        transport?: "cookie" | "jwt-cookie" | "token" | undefined;
        email: string;
        password: string;
      };
      output: SignedIn$1;
      meta: object;
      errorShape: ErrorShape;
    }>;
    exchange: MutationProcedure<{
      input: {
        remember?: boolean | undefined;
        transport?: "cookie" | "jwt-cookie" | "token" | undefined;
        provider: "authkit" | "better-auth" | "clerk" | "nextauth";
        credential?: string | undefined;
      };
      output: SignedIn$1;
      meta: object;
      errorShape: ErrorShape;
    }>;
    signOut: MutationProcedure<{
      input: void;
      output: {
        signedOut: true;
      };
      meta: object;
      errorShape: ErrorShape;
    }>;
    changePassword: MutationProcedure<{
      input: {
        currentPassword: string;
        newPassword: string;
      };
      output: SignedIn$1 & {
        revokedCount: number;
      };
      meta: object;
      errorShape: ErrorShape;
    }>;
  }>>;
  session: BuiltRouter<{
    ctx: ApiContext;
    meta: object;
    errorShape: ErrorShape;
    transformer: false;
  }, DecorateCreateRouterOptions<{
    get: QueryProcedure<{
      input: void;
      output: (Current$1 & {
        serverTime: string;
      }) | null;
      meta: object;
      errorShape: ErrorShape;
    }>;
    renew: MutationProcedure<{
      input: void;
      output: {
        session: Session$1;
        serverTime: string;
      };
      meta: object;
      errorShape: ErrorShape;
    }>;
    refresh: MutationProcedure<{
      input: {
        refreshToken: string;
      };
      output: Tokens$1;
      meta: object;
      errorShape: ErrorShape;
    }>;
    list: QueryProcedure<{
      input: void;
      output: SessionList;
      meta: object;
      errorShape: ErrorShape;
    }>;
    revoke: MutationProcedure<{
      input: {
        sessionId: string;
      };
      output: {
        revoked: true;
      };
      meta: object;
      errorShape: ErrorShape;
    }>;
    revokeAll: MutationProcedure<{
      input: {
        keepCurrent?: boolean | undefined;
      } | undefined;
      output: {
        revokedCount: number;
        keptCurrent: boolean;
      };
      meta: object;
      errorShape: ErrorShape;
    }>;
    history: QueryProcedure<{
      input: {
        cursor?: string | null | undefined;
        limit?: number | undefined;
      } | undefined;
      output: EventPage;
      meta: object;
      errorShape: ErrorShape;
    }>;
    watch: SubscriptionProcedure<{
      input: void;
      output: AsyncIterable<WatchMessage, void, any>;
      meta: object;
      errorShape: ErrorShape;
    }>;
  }>>;
  admin: BuiltRouter<{
    ctx: ApiContext;
    meta: object;
    errorShape: ErrorShape;
    transformer: false;
  }, DecorateCreateRouterOptions<{
    overview: QueryProcedure<{
      input: void;
      output: Overview;
      meta: object;
      errorShape: ErrorShape;
    }>;
    users: BuiltRouter<{
      ctx: ApiContext;
      meta: object;
      errorShape: ErrorShape;
      transformer: false;
    }, DecorateCreateRouterOptions<{
      list: QueryProcedure<{
        input: {
          cursor?: string | null | undefined;
          limit?: number | undefined;
          query?: string | undefined;
        } | undefined;
        output: {
          users: Account[];
          nextCursor: string | null;
        };
        meta: object;
        errorShape: ErrorShape;
      }>;
      get: QueryProcedure<{
        input: {
          user: string;
        };
        output: Account;
        meta: object;
        errorShape: ErrorShape;
      }>;
      setAdmin: MutationProcedure<{
        input: {
          user: string;
          isAdmin: boolean;
        };
        output: Account;
        meta: object;
        errorShape: ErrorShape;
      }>;
      delete: MutationProcedure<{
        input: {
          user: string;
        };
        output: {
          deleted: true;
        };
        meta: object;
        errorShape: ErrorShape;
      }>;
    }>>;
    sessions: BuiltRouter<{
      ctx: ApiContext;
      meta: object;
      errorShape: ErrorShape;
      transformer: false;
    }, DecorateCreateRouterOptions<{
      list: QueryProcedure<{
        input: {
          user: string;
        };
        output: SessionList;
        meta: object;
        errorShape: ErrorShape;
      }>;
      revoke: MutationProcedure<{
        input: {
          sessionId: string;
        };
        output: {
          revoked: true;
        };
        meta: object;
        errorShape: ErrorShape;
      }>;
      revokeAll: MutationProcedure<{
        input: {
          user: string;
        };
        output: {
          revokedCount: number;
        };
        meta: object;
        errorShape: ErrorShape;
      }>;
      create: MutationProcedure<{
        input: {
          remember?: boolean | undefined;
          transport?: "cookie" | "jwt-cookie" | "token" | undefined;
          ipAddress?: string | null | undefined;
          userAgent?: string | null | undefined;
          user: {
            externalId: string;
            email?: string | null | undefined;
            name?: string | null | undefined;
            role?: string | undefined;
            mfaEnabled?: boolean | undefined;
            organizations?: {
              externalId: string;
              name: string;
              role: string;
            }[] | undefined;
          };
        };
        output: SignedIn$1 & {
          setCookie: string[];
        };
        meta: object;
        errorShape: ErrorShape;
      }>;
      verify: MutationProcedure<{
        input: {
          ipAddress?: string | null | undefined;
          userAgent?: string | null | undefined;
          token?: string | undefined;
          cookie?: string | undefined;
        };
        output: Verification;
        meta: object;
        errorShape: ErrorShape;
      }>;
      revokeUpstream: MutationProcedure<{
        input: {
          provider: "authkit" | "better-auth" | "clerk" | "nextauth";
          id: string;
        };
        output: {
          revokedCount: number;
        };
        meta: object;
        errorShape: ErrorShape;
      }>;
    }>>;
    events: BuiltRouter<{
      ctx: ApiContext;
      meta: object;
      errorShape: ErrorShape;
      transformer: false;
    }, DecorateCreateRouterOptions<{
      list: QueryProcedure<{
        input: {
          cursor?: string | null | undefined;
          limit?: number | undefined;
          userId?: string | undefined;
          type?: "session.created" | "session.expired" | "session.refreshed" | "session.revoked" | undefined;
        } | undefined;
        output: EventPage;
        meta: object;
        errorShape: ErrorShape;
      }>;
    }>>;
    webhooks: BuiltRouter<{
      ctx: ApiContext;
      meta: object;
      errorShape: ErrorShape;
      transformer: false;
    }, DecorateCreateRouterOptions<{
      list: QueryProcedure<{
        input: {
          cursor?: string | null | undefined;
          limit?: number | undefined;
        } | undefined;
        output: {
          endpoints: Endpoint[];
          nextCursor: string | null;
        };
        meta: object;
        errorShape: ErrorShape;
      }>;
      create: MutationProcedure<{
        input: {
          url: string;
          events?: ("session.created" | "session.expired" | "session.refreshed" | "session.revoked")[] | undefined;
        };
        output: {
          id: string;
          secret: string;
        };
        meta: object;
        errorShape: ErrorShape;
      }>;
      test: MutationProcedure<{
        input: {
          id: string;
        };
        output: WebhookOutcome & {
          delivered: boolean;
        };
        meta: object;
        errorShape: ErrorShape;
      }>;
      enable: MutationProcedure<{
        input: {
          id: string;
        };
        output: Endpoint;
        meta: object;
        errorShape: ErrorShape;
      }>;
      delete: MutationProcedure<{
        input: {
          id: string;
        };
        output: {
          deleted: true;
        };
        meta: object;
        errorShape: ErrorShape;
      }>;
      deliveries: QueryProcedure<{
        input: {
          cursor?: string | null | undefined;
          limit?: number | undefined;
          id: string;
        };
        output: {
          deliveries: Delivery[];
          nextCursor: string | null;
        };
        meta: object;
        errorShape: ErrorShape;
      }>;
      retry: MutationProcedure<{
        input: {
          deliveryId: string;
        };
        output: {
          queued: true;
        };
        meta: object;
        errorShape: ErrorShape;
      }>;
    }>>;
  }>>;
}>>;
type AppRouter = typeof appRouter;
//#endregion
//#region node_modules/.pnpm/@trpc+client@11.25.2_@trpc+server@11.25.2_fastify@5.12.10_typescript@7.1.2__typescript@7.1.2/node_modules/@trpc/client/dist/subscriptions-DcqRZc4h.d.mts
//#region src/links/internals/subscriptions.d.ts
interface ConnectionStateBase<TError> {
  type: 'state';
  data?: never;
  error: TError | null;
}
interface ConnectionIdleState extends ConnectionStateBase<null> {
  state: 'idle';
}
interface ConnectionConnectingState<TError> extends ConnectionStateBase<TError | null> {
  state: 'connecting';
}
interface ConnectionPendingState extends ConnectionStateBase<null> {
  state: 'pending';
}
type TRPCConnectionState<TError> = ConnectionIdleState | ConnectionConnectingState<TError> | ConnectionPendingState; //#endregion
//#endregion
//#region node_modules/.pnpm/@trpc+client@11.25.2_@trpc+server@11.25.2_fastify@5.12.10_typescript@7.1.2__typescript@7.1.2/node_modules/@trpc/client/dist/types-DO-GCB2q.d.mts
type ClientContext = Record<string, unknown>;
/**
 * The options of a call made with the client, such as
 * `client.post.byId.query(input, opts)`.
 * @public
 */
interface TRPCProcedureOptions {
  /**
   * Context for the links, such as a flag a `splitLink` reads.
   * @see https://trpc.io/docs/client/links#managing-context
   */
  context?: ClientContext;
  /**
   * Aborts the call. With `httpBatchLink`, the request is only aborted once
   * every call in its batch is, so an aborted call can still get a result.
   * @see https://trpc.io/docs/client/vanilla/aborting-procedure-calls
   */
  signal?: AbortSignal;
} //#endregion
//#region src/TRPCClientError.d.ts
type inferErrorShape<TInferrable extends InferrableClientTypes> = inferClientTypes<TInferrable>['errorShape'];
/** What a client error has, whatever its router. */
interface TRPCClientErrorBase<TShape extends DefaultErrorShape> {
  readonly message: string;
  /** The error as the server's error formatter shaped it, if it came from the server. */
  readonly shape: Maybe<TShape>;
  /** The shape's `data`, such as the tRPC code and HTTP status. */
  readonly data: Maybe<TShape['data']>;
}
/**
 * The shape of a client error for a router or procedure, without the
 * class. Use it to type errors you pass around, such as in React state.
 * @see https://trpc.io/docs/client/vanilla/infer-types#infer-trpcclienterror-types
 */
/**
 * The error a client call throws, whether the server sent an error or the
 * request failed.
 * @see https://trpc.io/docs/client/vanilla/error-handling
 */
declare class TRPCClientError<TRouterOrProcedure extends InferrableClientTypes> extends Error implements TRPCClientErrorBase<inferErrorShape<TRouterOrProcedure>> {
  /** The error this one wraps, such as a network error. */
  readonly cause: Error | undefined;
  /** The error as the server's error formatter shaped it, if it came from the server. */
  readonly shape: Maybe<inferErrorShape<TRouterOrProcedure>>;
  /** The shape's `data`, such as the tRPC code and HTTP status. */
  readonly data: Maybe<inferErrorShape<TRouterOrProcedure>['data']>;
  /**
   * More about the error, if any. HTTP errors may have the `response` and
   * its `responseJSON`; a failed fetch or unparsable response may have
   * neither.
   */
  meta: Record<string, unknown> | undefined;
  constructor(message: string, opts?: {
    result?: Maybe<TRPCErrorResponse<inferErrorShape<TRouterOrProcedure>>>;
    cause?: Error;
    meta?: Record<string, unknown>;
  });
  /**
   * Turns an error response, an `Error` or another object into a
   * `TRPCClientError`. A `TRPCClientError` is returned as it is.
   */
  static from<TRouterOrProcedure extends InferrableClientTypes>(_cause: Error | TRPCErrorResponse<any> | object, opts?: {
    meta?: Record<string, unknown>;
    cause?: Error;
  }): TRPCClientError<TRouterOrProcedure>;
} //#endregion
//#region src/links/types.d.ts
/**
 * Context an operation carries through the links, set per call.
 * @see https://trpc.io/docs/client/links#managing-context
 * @internal
 */
interface OperationContext extends Record<string, unknown> {}
/**
 * A procedure call as it goes through the links.
 * @internal
 */
type Operation<TInput = unknown> = {
  /** A number unique to the call within its client. */id: number;
  type: 'mutation' | 'query' | 'subscription';
  input: TInput;
  path: string;
  context: OperationContext;
  signal: Maybe<AbortSignal>;
};
/** What a link gets when the client is created. Empty for now. */
interface TRPCClientRuntime {}
/**
 * A result a link passes back: data, a subscription's `started` or
 * `stopped` event, or a change of connection state.
 * @internal
 */
interface OperationResultEnvelope<TOutput, TError> {
  result: TRPCResultMessage<TOutput>['result'] | TRPCSuccessResponse<TOutput>['result'] | TRPCConnectionState<TError>;
  context?: OperationContext;
}
/**
 * The observable of results a link returns for an operation.
 * @internal
 */
type OperationResultObservable<TInferrable extends InferrableClientTypes, TOutput> = Observable<OperationResultEnvelope<TOutput, TRPCClientError<TInferrable>>, TRPCClientError<TInferrable>>;
/**
 * An observer of a link's results.
 * @internal
 */
/**
 * Handles one operation: pass it on with `next(op)`, or send it and
 * return the results.
 * @see https://trpc.io/docs/client/links#creating-a-custom-link
 * @internal
 */
type OperationLink<TInferrable extends InferrableClientTypes, TInput = unknown, TOutput = unknown> = (opts: {
  op: Operation<TInput>;
  next: (op: Operation<TInput>) => OperationResultObservable<TInferrable, TOutput>;
}) => OperationResultObservable<TInferrable, TOutput>;
/**
 * A link: a step every call goes through, such as logging or sending it
 * over HTTP. It's called once when the client is created.
 * @see https://trpc.io/docs/client/links#creating-a-custom-link
 * @public
 */
type TRPCLink<TInferrable extends InferrableClientTypes> = (opts: TRPCClientRuntime) => OperationLink<TInferrable>; //#endregion
//#endregion
//#region node_modules/.pnpm/@trpc+client@11.25.2_@trpc+server@11.25.2_fastify@5.12.10_typescript@7.1.2__typescript@7.1.2/node_modules/@trpc/client/dist/index.d.mts
//#endregion
//#region src/internals/TRPCUntypedClient.d.ts
/** The options of a call made with the untyped client. */
interface TRPCRequestOptions {
  /**
   * Context for the links, such as a flag a `splitLink` reads.
   * @see https://trpc.io/docs/client/links#managing-context
   */
  context?: OperationContext;
  /**
   * Aborts the call. With `httpBatchLink`, the request is only aborted once
   * every call in its batch is, so an aborted call can still get a result.
   */
  signal?: AbortSignal;
}
/** The callbacks a subscription takes on the client. */
interface TRPCSubscriptionObserver<TValue, TError> {
  /** Called when the link sends a `started` result. */
  onStarted: (opts: {
    context: OperationContext | undefined;
  }) => void;
  /** Called with each event. */
  onData: (value: inferAsyncIterableYield<TValue>) => void;
  /** Called when the subscription ends with an error. */
  onError: (err: TError) => void;
  /**
   * Called when the link sends a `stopped` result. Not every link sends
   * one; `localLink` doesn't.
   */
  onStopped: () => void;
  /** Called when the subscription's observable completes, for any reason. */
  onComplete: () => void;
  /** Called when the connection connects, drops or reconnects. */
  onConnectionStateChange: (state: TRPCConnectionState<TError>) => void;
}
type ObserverKey = keyof TRPCSubscriptionObserver<unknown, unknown>;
/**
 * Subscription options without callbacks: `TOpts` must not have any of the
 * callback keys, not even set to `undefined`.
 * @internal
 */
type TRPCSubscriptionWithoutCallbacks<TOpts> = TOpts & { [TKey in ObserverKey]?: never } & { [TKey in keyof TOpts & ObserverKey]: never };
/**
 * Subscription callbacks, at least one of which is defined.
 * @internal
 */
type TRPCSubscriptionCallbacks<TValue, TError> = Partial<TRPCSubscriptionObserver<TValue, TError>> & { [TKey in ObserverKey]: Pick<TRPCSubscriptionObserver<TValue, TError>, TKey> }[ObserverKey];
/**
 * The options of `createTRPCClient`.
 * @internal
 */
type CreateTRPCClientOptions<TRouter extends InferrableClientTypes> = {
  /**
   * The links each call goes through, in order. The last one must send
   * the call, such as `httpBatchLink`.
   * @see https://trpc.io/docs/client/links
   */
  links: TRPCLink<TRouter>[];
  transformer?: TypeError<'The transformer property has moved to httpLink/httpBatchLink/wsLink'>;
};
/**
 * A client that calls procedures by path string, without types.
 * `createTRPCClient` wraps one.
 */
declare class TRPCUntypedClient<TInferrable extends InferrableClientTypes> {
  private readonly links;
  readonly runtime: TRPCClientRuntime;
  private requestId;
  constructor(opts: CreateTRPCClientOptions<TInferrable>);
  private $request;
  private requestAsPromise;
  /** Calls a query. */
  query(path: string, input?: unknown, opts?: TRPCRequestOptions): Promise<unknown>;
  /** Calls a mutation. */
  mutation(path: string, input?: unknown, opts?: TRPCRequestOptions): Promise<unknown>;
  /**
   * Starts a subscription. With callbacks, returns what stops it. Without,
   * returns an async iterator to read it with `for await`, which `signal`,
   * `break` or `return()` stops. It can be iterated once.
   * @see https://trpc.io/docs/client/vanilla/setup#5-use-subscriptions
   */
  subscription(path: string, input: unknown, opts: TRPCSubscriptionCallbacks<unknown, TRPCClientError<AnyRouter>> & TRPCRequestOptions): Unsubscribable;
  subscription<TOpts extends TRPCRequestOptions & Partial<TRPCSubscriptionObserver<unknown, TRPCClientError<AnyRouter>>> = TRPCRequestOptions>(path: string, input: unknown, opts?: TRPCSubscriptionWithoutCallbacks<TOpts>): AsyncIterableIterator<unknown>;
}
//#endregion
//#region src/safe.d.ts
/**
 * @internal
 */
declare const errorShapeTag: unique symbol;
/**
 * The promise a client's `.query()` or `.mutate()` returns, tagged with
 * the procedure's error shape for `safe()`.
 */
type TRPCTaggedPromise<TData, TErrorShape> = Promise<TData> & {
  readonly [errorShapeTag]: TErrorShape;
};
/**
 * @internal
 */
declare const untypedClientSymbol: unique symbol;
/**
 * A typed client for a router, as `createTRPCClient` returns it. Each
 * procedure has `.query()`, `.mutate()` or `.subscribe()`.
 * @see https://trpc.io/docs/client/vanilla/infer-types
 * @public
 **/
type TRPCClient<TRouter extends AnyRouter> = DecoratedProcedureRecord<{
  transformer: TRouter['_def']['_config']['$types']['transformer'];
  errorShape: TRouter['_def']['_config']['$types']['errorShape'];
}, TRouter['_def']['record']> & {
  [untypedClientSymbol]: TRPCUntypedClient<TRouter>;
};
/**
 * A procedure's types, as the client sees them.
 * @internal
 */
type TRPCResolverDef = {
  input: any;
  output: any;
  transformer: boolean;
  errorShape: any;
};
type coerceAsyncGeneratorToIterable<T> = T extends AsyncGenerator<infer $T, infer $Return, infer $Next> ? AsyncIterable<$T, $Return, $Next> : T;
/**
 * The `.query()` or `.mutate()` of a procedure on the client.
 * @internal
 */
type Resolver<TDef extends TRPCResolverDef> = (input: TDef['input'], opts?: TRPCProcedureOptions) => TRPCTaggedPromise<coerceAsyncGeneratorToIterable<TDef['output']>, TDef['errorShape']>;
/**
 * The `.subscribe()` of a subscription procedure on the client.
 * @internal
 */
type SubscriptionResolver<TDef extends TRPCResolverDef> = {
  (input: TDef['input'], opts: TRPCSubscriptionCallbacks<TDef['output'], TRPCClientError<TDef>> & TRPCProcedureOptions): Unsubscribable;
  <TOpts extends TRPCProcedureOptions & Partial<TRPCSubscriptionObserver<TDef['output'], TRPCClientError<TDef>>> = TRPCProcedureOptions>(input: TDef['input'], opts?: TRPCSubscriptionWithoutCallbacks<TOpts>): AsyncIterableIterator<inferAsyncIterableYield<TDef['output']>>;
};
type DecorateProcedure<TType extends ProcedureType, TDef extends TRPCResolverDef> = TType extends 'query' ? {
  query: Resolver<TDef>;
} : TType extends 'mutation' ? {
  mutate: Resolver<TDef>;
} : TType extends 'subscription' ? {
  subscribe: SubscriptionResolver<TDef>;
} : never;
/**
 * @internal
 */
type DecoratedProcedureRecord<TRoot extends InferrableClientTypes, TRecord extends RouterRecord> = { [TKey in keyof TRecord]: TRecord[TKey] extends (infer $Value) ? $Value extends AnyProcedure ? DecorateProcedure<$Value['_def']['type'], {
  input: inferProcedureInput<$Value>;
  output: inferTransformedProcedureOutput<inferClientTypes<TRoot>, $Value>;
  errorShape: inferProcedureErrorShape<TRoot, $Value>;
  transformer: inferClientTypes<TRoot>['transformer'];
}> : $Value extends RouterRecord ? DecoratedProcedureRecord<TRoot, $Value> : never : never };
/**
 * The procedure type of a client method: `query`, `mutate` or `subscribe`.
 * @internal
 */
//#endregion
//#region packages/client/src/types.d.ts
type TenureClient = TRPCClient<AppRouter>;
/** What each procedure answers, such as `Outputs["session"]["list"]`. */
type Outputs = inferRouterOutputs<AppRouter>;
type Current = NonNullable<Outputs["session"]["get"]>;
type Session = Current["session"];
type User = Current["user"];
type Tokens = Outputs["session"]["refresh"];
/** Why a session ended, or `binding_mismatch`: it lives on, but not from this address or device. */
type SignOutReason = EndReason | "binding_mismatch";
//#endregion
//#region packages/client/src/failure.d.ts
interface Failure {
  code: ErrorCode;
  /** Fit to show to the user. */
  message: string;
  /** Seconds, with `RATE_LIMITED`. */
  retryAfter?: number;
}
/** Reads what a call threw. Whatever is not Tenure's own answer (no network, a proxy's page) is `UNAVAILABLE`. */
declare function failureOf(error: unknown): Failure;
//#endregion
//#region packages/client/src/watcher/schedule.d.ts
type AutoRenew = "always" | "when-active" | "never";
//#endregion
//#region packages/client/src/watcher/state.d.ts
interface Connection {
  /** Why the last check or renewal failed. The rest of the state is then the last that was known. */
  error: string | null;
}
interface Loading extends Connection {
  status: "loading";
  session: null;
  user: null;
  reason: null;
}
interface SignedIn extends Connection {
  status: "signed-in";
  session: Session;
  user: User;
  reason: null;
  /** The warning has begun. */
  isExpiring: boolean;
  /** False once the session is at its absolute lifetime. */
  canRenew: boolean;
  /** Whether the watcher means to renew in time, so that nobody need be asked. */
  willRenew: boolean;
  /** The machine slept past the expiry, and the server has yet to say whether the session outlived it. */
  isWaking: boolean;
}
interface SignedOut extends Connection {
  status: "signed-out";
  session: null;
  user: null;
  reason: SignOutReason | null;
}
type SessionState = Loading | SignedIn | SignedOut;
//#endregion
//#region packages/client/src/watcher/watcher.d.ts
/**
 * Follows one session: warns, renews, and hears of its end.
 *
 * Timers, tabs and the stream only ever prompt a check, and every decision is made on that check's answer and the
 * server's time in it. So a wrong clock, a sleep or a message that comes late cannot sign anybody out.
 */
declare class SessionWatcher {
  readonly client: TenureClient;
  state: SessionState;
  private readonly tabs;
  private readonly election;
  private readonly feed;
  private readonly renewer;
  private readonly ending;
  private readonly listeners;
  private readonly limits;
  private isStarted;
  private clockOffset;
  private activeAt;
  private isNewVisit;
  private isCheckDue;
  private checking;
  private alarm;
  private failures;
  private hasWaitedForSwap;
  constructor(client: TenureClient);
  /** Nothing happens before this. It returns the function that stops the watcher, which can then be started again. */
  start(): () => void;
  subscribe(listener: (state: SessionState) => void): () => void;
  /** Calls back whenever any of the user's sessions may have started, been extended or ended. */
  onSessionsChange(listener: () => void): () => void;
  /** Holds until the returned function is called. Of several, the strictest applies; with none, `"always"`. */
  setAutoRenew(autoRenew: AutoRenew): () => void;
  /** The server's time, in milliseconds. */
  now(): number;
  /** Asks the server, and resolves once `state` holds an answer to a request sent after this call. It never throws. */
  check(): Promise<SessionState>;
  renew(): Promise<void>;
  signOut(): Promise<void>;
  private visit;
  private hear;
  /** After activity or a change of mode, which matters only if a renewal is near. */
  private reconsider;
  private checkUntilSettled;
  private checkOnce;
  private onLive;
  private onGone;
  private onFailure;
  private planAt;
  private timeLeft;
  private checkIn;
  private tendFeed;
  private publish;
}
//#endregion
export { failureOf as a, SignOutReason as c, User as d, AppRouter as f, Failure as i, TenureClient as l, SessionState as n, Outputs as o, AutoRenew as r, Session as s, SessionWatcher as t, Tokens as u };