import { Catch, type ExceptionFilter, Inject } from '@nestjs/common';
import { ApplicationConfig } from '@nestjs/core';

class NeverThrown {}

/**
 * Tells whether Nest has built every provider. Nest has no hook for that moment. Our `onModuleInit`
 * is too late: another module's may run first and dispatch, and a test may never call `init()`.
 *
 * Nest does install each `APP_FILTER` right after it has built the providers. So this class is an
 * exception filter that catches nothing, and it checks whether it has been installed.
 */
@Catch(NeverThrown)
export class ReadinessProbe implements ExceptionFilter {
  constructor(@Inject(ApplicationConfig) private readonly config: ApplicationConfig) {}

  get areProvidersBuilt(): boolean {
    return this.config.getGlobalFilters().some((filter) => filter instanceof ReadinessProbe);
  }

  catch(): void {}
}
