import { Inject, type OnApplicationBootstrap } from '@nestjs/common';
import { DiscoveryService, ExternalContextCreator, LazyModuleLoader } from '@nestjs/core';
import { hookEnhancers } from '../hooks/enhancer-hooks.js';
import { classBuiltBy } from '../scopes/provider-graph.js';
import { addFilterIfGateway } from '../validation/exception-filters.js';
import { MediatorFactory } from './mediator-factory.js';

/**
 * Installs the enhancer hooks, the gateways' exception filter and the check of lazily loaded
 * modules. It does so in its constructor, because Nest sets up microservices and gateways before it
 * calls any lifecycle hook. The HTTP hooks are installed later, by `MediantModule.configure`.
 */
export class HookInstaller implements OnApplicationBootstrap {
  constructor(
    @Inject(MediatorFactory) private readonly mediatorFactory: MediatorFactory,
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
      mediatorFactory.checkLateHandlers();
      return module;
    };
  }

  onApplicationBootstrap(): void {
    this.mediatorFactory.checkDuplicateHandlers();
  }
}
