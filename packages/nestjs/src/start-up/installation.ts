import { Inject, type OnApplicationBootstrap } from '@nestjs/common';
import { DiscoveryService, ExternalContextCreator, LazyModuleLoader } from '@nestjs/core';
import { hookEnhancers } from '../hooks/enhancer-hooks.js';
import { classBuiltBy } from '../scopes/nest-provider.js';
import { addFilterIfGateway } from '../validation/gateway-filter.js';
import { Assembly } from './assembly.js';

/**
 * Puts the package's hooks into Nest. It does so in its constructor, because microservices and
 * gateways are set up before any lifecycle hook runs.
 */
export class Installation implements OnApplicationBootstrap {
  constructor(
    @Inject(Assembly) private readonly assembly: Assembly,
    @Inject(DiscoveryService) discovery: DiscoveryService,
    @Inject(ExternalContextCreator) contextCreator: ExternalContextCreator,
    @Inject(LazyModuleLoader) loader: LazyModuleLoader,
  ) {
    hookEnhancers(contextCreator);
    for (const type of discovery.getProviders().map(classBuiltBy)) {
      if (type) addFilterIfGateway(type);
    }

    const load = loader.load.bind(loader);
    loader.load = async (...args) => {
      const module = await load(...args);
      assembly.checkLateHandlers();
      return module;
    };
  }

  onApplicationBootstrap(): void {
    this.assembly.checkRepeatedHandlers();
  }
}
