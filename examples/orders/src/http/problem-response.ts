import { STATUS_CODES } from 'node:http';
import type { Class } from '@mediant/core';
import { ValidationError } from '@mediant/validation';
import type { FastifyError, FastifyReply, FastifyRequest } from 'fastify';
import { Problem } from '../problem.js';
import { BODY_LIMIT } from './json-body.js';

const DETAILS: Record<number, string> = {
  413: `The body is over ${BODY_LIMIT} bytes. Send less.`,
  415: 'Send the body with Content-Type: application/json.',
};

/** Answers any failure as `application/problem+json` (RFC 9457). */
export function sendProblem(error: unknown, request: FastifyRequest, reply: FastifyReply): void {
  const { message } = (request.routeOptions.config ?? {}) as { message?: Class };
  const problem = toProblem(error, message);
  if (problem.status === 500 && !reply.raw.destroyed) console.error(error);
  if (problem.status === 401) reply.header('www-authenticate', 'Bearer');
  reply.code(problem.status).type('application/problem+json').send(problem);
}

function toProblem(error: unknown, routeMessage: Class | undefined): { status: number } {
  // Only the route's own message is the client's input. If a handler sends an invalid message, that
  // is the server's fault.
  if (error instanceof ValidationError && (error.messageType ?? routeMessage) === routeMessage)
    return error.toProblemDetails();
  if (error instanceof Problem) return details(error.status, error.message);
  const { statusCode = 500, code, message } = Object(error) as FastifyError;
  const isBadRequest = statusCode < 500 && code?.startsWith('FST_');
  return isBadRequest
    ? details(statusCode, DETAILS[statusCode] ?? message)
    : details(500, 'The server failed. Try again later.');
}

function details(status: number, detail: string) {
  return { type: 'about:blank', title: STATUS_CODES[status], status, detail };
}
