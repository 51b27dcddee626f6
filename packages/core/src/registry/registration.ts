import { type Class, classOf, isClass, nameOf } from '../classes.js';
import type { HandlerContainer, HandlerProvider } from '../contracts/container.js';
import type { HandlerInfo, HandlerOptions, Stage } from '../contracts/handlers.js';
import { MediatorError } from '../errors.js';
import { type Declaration, ownDeclarationsOf } from '../handlers/declarations.js';
import {
  extendsIncompatibleKind,
  incompatibleCopyError,
  looksLikeMarker,
} from '../messages/incompatible-copies.js';
import { invalidTarget, isMarker, type Marker } from '../messages/markers.js';
import { kindOf, type MessageKind, Query } from '../messages/messages.js';
import { keyOf, matchingTargets, type Target, type TargetKey } from '../messages/targets.js';

/** The class, instance or function whose method a registration calls. */
export interface HandlerOwner {
  /** The value that was registered. It identifies the owner. */
  readonly source: object;
  readonly type: Class | undefined;
  readonly label: string;
  readonly provider: HandlerProvider;
}

/**
 * Used when the options have no container. It builds each class once, at start-up, with no
 * arguments.
 */
export const defaultContainer: HandlerContainer = {
  register(type) {
    if (type.length > 0) {
      throw new MediatorError(
        'INVALID_HANDLER',
        `${nameOf(type)} takes constructor arguments. Pass an instance, or use addMediator from @mediant/inversify.`,
      );
    }
    return providerOf(new (type as new () => object)());
  },
};

/** Makes the owner for a handler class, which the container builds, or for an existing instance. */
export function ownerOf(source: object, container: HandlerContainer): HandlerOwner {
  const type: Class = isClass(source) ? source : classOf(source);
  const provider = source === type ? container.register(type) : providerOf(source);
  return { source, type, label: nameOf(type), provider };
}

export function providerOf(instance: object): HandlerProvider {
  return { get: () => instance };
}

/** One handler for one target. A decorator with several targets gives several registrations. */
export class Registration implements HandlerInfo {
  readonly stage: Stage;
  readonly kind: MessageKind | undefined;
  readonly type: Class | undefined;
  readonly name: string | undefined;
  readonly label: string;
  readonly priority: number;
  readonly tags: readonly string[];
  readonly conditional: boolean;
  readonly method: PropertyKey;
  readonly when: HandlerOptions['when'];
  #lastAsked: Target | undefined;
  #lastAnswer = false;
  #matchingTargets: Map<TargetKey, number> | undefined;

  constructor(
    readonly owner: HandlerOwner,
    declaration: Declaration,
    readonly target: Target | undefined,
    /** The position of this registration among all those of its mediator. */
    readonly order: number,
  ) {
    const { name, priority = 0, tags = [], when } = declaration.options;
    this.stage = declaration.stage;
    this.kind = declaration.kind;
    this.type = owner.type;
    this.name = name;
    this.label = labelOf(owner, declaration);
    this.priority = priority;
    this.tags = Object.freeze([...tags]);
    this.conditional = when !== undefined;
    this.method = declaration.method;
    this.when = when;
  }

  is(markerOrClass: Target): boolean {
    if (!markerOrClass) throw invalidTarget('handler.is', markerOrClass, 'a marker or a class');
    // The last answer is cached, because a `handlerFilter` repeats its question on every publish.
    if (markerOrClass !== this.#lastAsked) {
      this.#matchingTargets ??= this.type && matchingTargets(this.type.prototype);
      this.#lastAnswer = this.#matchingTargets?.has(keyOf(markerOrClass)) === true;
      this.#lastAsked = markerOrClass;
    }
    return this.#lastAnswer;
  }

  /** Whether the other registration calls the same method of the same owner. */
  isSameHandler(other: Registration): boolean {
    return other.owner.source === this.owner.source && other.method === this.method;
  }
}

/** Returns the error that stops a declaration from being registered, if there is one. */
export function validateDeclaration(
  owner: HandlerOwner,
  declaration: Declaration,
): MediatorError | undefined {
  const { kind, targets, options } = declaration;
  const label = labelOf(owner, declaration);

  // An empty array of targets is itself checked as a target, so that it is reported as invalid.
  for (const target of targets.length > 0 ? targets : [targets]) {
    if (isMarker(target)) continue;
    if (looksLikeMarker(target)) return incompatibleCopyError(target as Marker);
    if (!isClass(target)) return invalidTarget(label, target, 'a message class or a marker');
    if (ownDeclarationsOf(target.prototype).some(({ isOnMethod }) => !isOnMethod)) {
      return invalidTarget(label, target, 'the class of a message, not of its handler');
    }
    const targetKind = kindOf(target.prototype);
    const isStreamUnderQuery = kind === 'stream' && target === Query;
    if (kind && kind !== targetKind && !isStreamUnderQuery) {
      if (extendsIncompatibleKind(target.prototype)) return incompatibleCopyError(target);
      return invalidTarget(label, target, `a class of kind "${kind}", not "${targetKind}"`);
    }
  }

  if (isClass(options) || isMarker(options)) {
    return invalidTarget(label, options, 'several targets as one array');
  }
  const { priority = 0, tags = [], when } = options;
  const isValid =
    typeof priority === 'number' &&
    !Number.isNaN(priority) &&
    Array.isArray(tags) &&
    (when === undefined || typeof when === 'function');
  if (isValid) return undefined;
  return new MediatorError(
    'INVALID_OPTION',
    `${label} has invalid options. Make "priority" a number, "tags" an array and "when" a function.`,
  );
}

function labelOf(owner: HandlerOwner, { options, isOnMethod, method }: Declaration): string {
  if (options.name !== undefined) return options.name;
  const name = typeof method === 'symbol' ? (method.description ?? '') : String(method);
  return isOnMethod ? `${owner.label}.${nameOf({ name })}` : owner.label;
}
