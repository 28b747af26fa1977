/** What may have gone wrong for many lines of a GeoJSON file. Each kind is reported once, with its first example. */
const MESSAGES = {
  notLine: (example: string): string => `geometries that are not lines were left out, such as ${example}`,
  oneway: (example: string): string =>
    `lines with an unknown oneway, such as ${example}, lead both ways; use "yes", "-1" or "no"`,
  letters: (key: string, example: string): string =>
    `lines with an unknown oneway, such as ${example}, lead both ways, since T and F may be true and false, or to and from; if they are true and false, name ${key} with oneway (--oneway)`,
  guessedLetters: (key: string): string =>
    `T and F in ${key} were read as true and false; if they mean to and from, write TF and FT`,
  passedOver: (key: string, example: string, word: string): string =>
    `the property ${key} may be a direction, but lines with values such as ${example} lead both ways; oneway (--oneway ${word}) obeys it`,
  notForCars: (example: string): string =>
    `lines that are closed to cars, such as ${example}, count as roads; give a profile to leave them out`,
  implied: (example: string): string =>
    `lines that are one-way by their kind, such as ${example}, lead both ways; give a profile to obey that`,
  noClass: (profile: string, hint: string): string =>
    `lines with no road class that pq knows were all used, at one speed, so the ${profile} profile may take steps or motorways; ${hint}`,
  notWay: (): string => "lines with no road class, among OpenStreetMap's other ways, were left out",
  timed: (): string => 'access rules that hold only at times were passed over',
  turns: (): string => 'the turn restrictions in "prohibited_transitions" are not obeyed',
};

type Kind = keyof typeof MESSAGES;

export class Doubts {
  private readonly found: Map<Kind, { count: number; details: string[] }> = new Map();

  add<K extends Kind>(kind: K, ...details: string[]): void {
    const doubt = this.found.get(kind) ?? { count: 0, details };
    doubt.count++;
    this.found.set(kind, doubt);
  }

  /** Takes back a doubt that the rest of the file has settled, or puts another in its place. */
  settle(kind: Kind, instead?: Kind): void {
    const doubt = this.found.get(kind);
    if (this.found.delete(kind) && doubt && instead) this.found.set(instead, doubt);
  }

  list(): string[] {
    return Array.from(
      this.found,
      ([kind, { count, details }]) =>
        `${(MESSAGES[kind] as (...details: string[]) => string)(...details)} (${count} in all)`,
    );
  }
}
