import type { ComponentChildren, JSX } from 'preact';

/** A dark window with a title bar, for terminals and code. */
export function Pane(props: { title?: string; class: string; children: ComponentChildren }): JSX.Element {
  return (
    <div class={`pane night ${props.class}`} dir="ltr">
      <div class="pane-bar">{props.title}</div>
      <div class="pane-body">{props.children}</div>
    </div>
  );
}
