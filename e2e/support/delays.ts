/**
 * Runs in a page, and holds some of its workers' calls and of its requests back at random, as a slow device would.
 * Each worker keeps the order of its calls.
 */
export function delayAtRandom(): void {
  const sometimes = (chance: number, most: number) =>
    Math.random() < chance ? new Promise((passed) => setTimeout(passed, Math.random() * most)) : undefined;
  window.Worker = class extends Worker {
    readonly #chance = Math.random() < 0.5 ? 0.05 : 0.6;
    #turn = Promise.resolve();

    postMessage(message): void {
      this.#turn = this.#turn.then(() => sometimes(this.#chance, 500)).then(() => super.postMessage(message));
    }
  };
  const undelayed = fetch;
  window.fetch = async (...request) => {
    await sometimes(0.4, 900);
    return undelayed(...request);
  };
}
