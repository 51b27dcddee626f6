import type { LetterHistory, ReplayedLetter } from '../sql/replay.js';

/**
 * Gives each letter the order key to be replayed under, and sorts the letters into the order that
 * their messages first had.
 *
 * A saga instance's early events keep the order in which they arrived, under the key of its inbox.
 * But if they were all published with one order key, they go back under that key, so that its later
 * messages cannot overtake them.
 */
export function inFirstOrder(letters: readonly LetterHistory[]): ReplayedLetter[] {
  const originalKeysByInbox = new Map<string | null, Set<string | null>>();
  for (const { orderKey, originalKey } of letters.filter(({ isEarly }) => isEarly)) {
    const originalKeys = originalKeysByInbox.get(orderKey) ?? new Set();
    originalKeysByInbox.set(orderKey, originalKeys.add(originalKey));
  }

  return letters
    .map(({ id, isEarly, originalKey, storedAt, firstCopiedAt, lastQueuedAt, ...letter }) => {
      const hasOneOriginalKey = isEarly && originalKeysByInbox.get(letter.orderKey)?.size === 1;
      const orderKey = (hasOneOriginalKey ? originalKey : null) ?? letter.orderKey;
      // Promotion and replay both give a job a new time, so we use the time of the message's
      // earliest job with this key that is still there.
      const originalAt = orderKey === originalKey ? storedAt : null;
      const firstQueuedAt = originalAt ?? firstCopiedAt ?? lastQueuedAt;
      return { id, orderKey, firstQueuedAt, lastQueuedAt };
    })
    .sort((a, b) => a.firstQueuedAt - b.firstQueuedAt || a.lastQueuedAt - b.lastQueuedAt);
}
