import { type ArgumentsHost, Catch, type ExceptionFilter, Inject } from '@nestjs/common';
import { BaseExceptionFilter, HttpAdapterHost } from '@nestjs/core';
import { BadRequest, describeForGraphQl, problemDetailsOf } from './bad-requests.js';

/**
 * Answers a `ValidationError` of the request's own message with a 400 and problem details, or in
 * GraphQL with a `BAD_USER_INPUT` error. It is installed for you, behind every filter of yours.
 */
@Catch(BadRequest)
export class ValidationFilter implements ExceptionFilter {
  constructor(@Inject(HttpAdapterHost) private readonly http: HttpAdapterHost) {}

  /** Does as Nest would with any other error, so a filter of yours can hand over to it. */
  catch(error: unknown, host: ArgumentsHost): void {
    if (host.getType<string>() === 'graphql' && problemDetailsOf(error)) {
      describeForGraphQl(error);
      // Thrown from here, it reaches the client without being logged.
      throw error;
    }
    // Microservices and GraphQL handle an error as usual when a filter returns nothing.
    if (host.getType() !== 'http') return;
    const adapter = this.http.httpAdapter;
    const response = host.switchToHttp().getResponse();
    const problem = problemDetailsOf(error);
    if (!problem || adapter.isHeadersSent(response)) {
      new BaseExceptionFilter(adapter).catch(error, host);
      return;
    }
    // Fastify's middleware has only Node's own response, which its adapter cannot set a header on.
    if (response.setHeader) response.setHeader('Content-Type', PROBLEM_JSON);
    else adapter.setHeader(response, 'Content-Type', PROBLEM_JSON);
    // As text, because Nest 11 changes the content type of an error that is an object.
    adapter.reply(response, JSON.stringify(problem), problem.status);
  }
}

const PROBLEM_JSON = 'application/problem+json';
