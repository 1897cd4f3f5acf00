/** For each state, the reasons for leaving it, and the state that each reason leads to. */
export type Transitions<State extends string, Reason extends string> = Record<
  State,
  Partial<Record<Reason, State>>
>;

/** A named state that changes only as its table says. */
export class StateMachine<State extends string, Reason extends string> {
  readonly #transitions: Transitions<State, Reason>;
  #state: State;

  constructor(transitions: Transitions<State, Reason>, initial: NoInfer<State>) {
    this.#transitions = transitions;
    this.#state = initial;
  }

  get state(): State {
    return this.#state;
  }

  /** A reason that the table does not list for the present state changes nothing. */
  on(reason: Reason): void {
    this.#state = this.#transitions[this.#state][reason] ?? this.#state;
  }
}
