// A constructor and a tool that assigns a request both just write to a message. Counting the writes
// shows which fields still have the value that the constructor gave them, such as a random id.
const countsByMessage = new WeakMap<object, Map<PropertyKey, number>>();

/** A message that behaves like the given one, and counts the writes to each of its fields. */
export function countingWrites<Message extends object>(message: Message): Message {
  const counts = new Map<PropertyKey, number>();
  const counting = new Proxy(message, {
    defineProperty(target, key, descriptor) {
      counts.set(key, (counts.get(key) ?? 0) + 1);
      return Reflect.defineProperty(target, key, descriptor);
    },
  });
  countsByMessage.set(counting, counts);
  return counting;
}

/** Whether a field is known to have had no more writes than in a message that was only constructed. */
export function isAsConstructed(message: object, blank: object, key: PropertyKey): boolean {
  const writes = countsByMessage.get(message)?.get(key);
  return writes !== undefined && writes === countsByMessage.get(blank)?.get(key);
}
