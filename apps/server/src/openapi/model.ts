// The part of OpenAPI 3.1 that Tenure's document uses.
import type { z } from "zod";

export type Schema = z.core.JSONSchema.JSONSchema;

/** By media type. */
export type Content = Record<string, { schema: Schema }>;

export interface Reply {
  description: string;
  headers?: Record<string, { schema: Schema }>;
  content: Content;
}

export interface Operation {
  operationId?: string;
  summary: string;
  description?: string;
  tags: [string];
  /** Any one of these will do; an empty one means that none is needed. */
  security: Record<string, []>[];
  parameters?: { name: string; in: string; required: boolean; schema: Schema }[];
  requestBody?: { required: boolean; content: Content };
  /** By status. */
  responses: Record<string, Reply>;
}

export type SecurityScheme = { description: string } & (
  | { type: "http"; scheme: "bearer" }
  | { type: "apiKey"; in: "cookie"; name: string }
);

export interface OpenApiDocument {
  openapi: "3.1.0";
  info: { title: string; version: string; description: string; license: { name: string; identifier: string } };
  servers: [{ url: string }];
  tags: { name: string; description?: string }[];
  /** By path, then by method in lower case. */
  paths: Record<string, Record<string, Operation>>;
  components: { schemas: Record<string, Schema>; securitySchemes: Record<string, SecurityScheme> };
}
