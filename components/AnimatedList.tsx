import { Component, type ComponentChildren, createRef, type JSX } from "preact";
import { animateChange, measurePlaces, type Places } from "@/lib/browser/animation/flip.ts";

interface Props {
  label: string;
  /** The keys of the children. The list animates when they change. */
  keys: readonly (string | number)[];
  children: ComponentChildren;
}

type Snapshot = { places: Places; focused: Element | null } | undefined;

/** A list whose items glide, appear and fade. Only a class gets to measure before an update. */
export class AnimatedList extends Component<Props> {
  readonly #list = createRef<HTMLOListElement>();
  readonly #ghosts = createRef<HTMLDivElement>();

  override getSnapshotBeforeUpdate(previous: Props): Snapshot {
    if (previous.keys.join() === this.props.keys.join()) return undefined;
    return { places: measurePlaces(this.#list.current!), focused: document.activeElement };
  }

  override componentDidUpdate(_props: Props, _state: unknown, snapshot: Snapshot): void {
    if (!snapshot) return;
    const { places, focused } = snapshot;
    animateChange(this.#list.current!, places, this.#ghosts.current!);
    // Moving or removing an element takes the focus from it.
    if (focused instanceof HTMLElement && focused !== document.activeElement) {
      (focused.isConnected ? focused : this.#list.current!).focus({ preventScroll: true });
    }
  }

  override render({ label, children }: Props): JSX.Element {
    return (
      <div class="relative">
        <ol ref={this.#list} aria-label={label} tabIndex={-1} class="flex flex-col gap-3">
          {children}
        </ol>
        <div ref={this.#ghosts} inert aria-hidden="true" />
      </div>
    );
  }
}
