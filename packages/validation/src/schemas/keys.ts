/** Where Zod, Valibot and ArkType keep an object schema's keys. Standard Schema does not say. */
interface Introspected {
  readonly _zod?: { readonly def: Introspected };
  readonly shape?: object;
  readonly entries?: object;
  readonly props?: readonly { readonly key: PropertyKey }[];
  /** The input side of a Zod transform. */
  readonly in?: Introspected;
}

/** The top-level keys of a schema's input, or `undefined` if they cannot be told. */
export function keysOf(schema: object): Set<string> | undefined {
  const { _zod, entries } = schema as Introspected;
  if (_zod?.def.in) return keysOf(_zod.def.in);
  const fields = _zod ? _zod.def.shape : entries;
  if (fields) return new Set(Object.keys(fields));
  try {
    const { props } = schema as Introspected;
    return props && new Set(props.map(({ key }) => String(key)));
  } catch {
    // ArkType throws for anything but a single object type.
    return undefined;
  }
}
