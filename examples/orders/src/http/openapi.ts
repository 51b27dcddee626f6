import { jsonSchemaOf } from '@mediant/validation';
import { z } from 'zod';
import type { Route } from './routes.js';

const ProblemDetails = z.object({
  type: z.string(),
  title: z.string(),
  status: z.int(),
  detail: z.string(),
  errors: z.array(z.object({ pointer: z.string(), detail: z.string() })).optional(),
});

export function openApiDocument(routes: readonly Route[]): object {
  const paths: Record<string, object> = {};
  for (const route of routes) {
    const path = route.url.replace(/:(\w+)/g, '{$1}');
    paths[path] = { ...paths[path], [route.method.toLowerCase()]: operationFor(route) };
  }
  return {
    openapi: '3.1.0',
    info: { title: 'Orders', version: '1.0.0' },
    security: [{ bearer: [] }],
    components: { securitySchemes: { bearer: { type: 'http', scheme: 'bearer' } } },
    paths,
  };
}

function operationFor({ summary, input, status = 200, output, isStream }: Route): object {
  const content = (type: string, schema: z.ZodType) => ({
    [type]: { schema: z.toJSONSchema(schema) },
  });
  return {
    summary,
    ...(input && inputFor(input)),
    responses: {
      [status]: {
        description: 'Success',
        content: content(isStream ? 'application/x-ndjson' : 'application/json', output),
      },
      default: {
        description: 'Failure',
        content: content('application/problem+json', ProblemDetails),
      },
    },
  };
}

function inputFor(input: NonNullable<Route['input']>): object {
  const schema = jsonSchemaOf(input.message);
  if (input.in === 'body')
    return { requestBody: { required: true, content: { 'application/json': { schema } } } };
  const required = (schema.required ?? []) as string[];
  const parameters = Object.entries(schema.properties as object).map(([name, property]) => ({
    name,
    in: input.in,
    required: required.includes(name),
    schema: property,
  }));
  return { parameters };
}
