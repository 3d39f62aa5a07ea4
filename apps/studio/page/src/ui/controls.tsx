import type { ComponentChildren } from "preact";
import { useId, useState } from "preact/hooks";
import { notify } from "../state/notices";

/** Strokes on a square of 16. */
const icons = {
  play: "M4.5 2.8v10.4L13 8z",
  pause: "M4.5 3v10h1.5V3zM10 3v10h1.5V3z",
  back: "M10 3.5 5.5 8l4.5 4.5",
  forward: "M6 3.5 10.5 8 6 12.5",
  start: "M4 3.5v9M12 3.5 7.5 8l4.5 4.5",
  end: "M12 3.5v9M4 3.5 8.5 8 4 12.5",
  dice: "M4 2h8l2 2v8l-2 2H4l-2-2V4zM5.5 5.5h.01M8 8h.01M10.5 10.5h.01M10.5 5.5h.01M5.5 10.5h.01",
  brush: "M2.5 13.5l.8-3.2 7.7-7.8 2.5 2.5-7.8 7.7zM9.3 4.2l2.5 2.5",
  region: "M2.5 5.5v-3h3M10.5 2.5h3v3M13.5 10.5v3h-3M5.5 13.5h-3v-3",
  sheet: "M2.5 2.5h4v4h-4zM9.5 2.5h4v4h-4zM2.5 9.5h4v4h-4zM9.5 9.5h4v4h-4z",
  download: "M8 2.5v8M4.5 7 8 10.5 11.5 7M3 13.5h10",
  terminal: "M3 4.5 6.5 8 3 11.5M8.5 12H13",
  undo: "M5.5 3 2.5 6l3 3M2.5 6H10a3.5 3.5 0 0 1 0 7H7",
  close: "M4 4l8 8M12 4l-8 8",
  plus: "M8 3v10M3 8h10",
  cube: "M8 1.8 13.5 5v6L8 14.2 2.5 11V5zM2.5 5 8 8l5.5-3M8 8v6",
  arrow: "M3 8h10M9.5 4.5 13 8l-3.5 3.5",
  folder: "M2 12.5v-9h4L7.5 5H14v7.5z",
  link: "M6.5 9.5l3-3M7 4.5l1-1a3.2 3.2 0 0 1 4.5 4.5l-1 1M9 11.5l-1 1A3.2 3.2 0 0 1 3.5 8l1-1",
  gallery: "M2.5 3h11v10h-11zM2.5 10.5 6 7l3 3 1.5-1.5 3 3",
};

export function Icon({ name }: { name: keyof typeof icons }) {
  return (
    <svg class="icon" data-name={name} viewBox="0 0 16 16" aria-hidden="true">
      <path d={icons[name]} />
    </svg>
  );
}

interface ButtonProps {
  icon?: keyof typeof icons;
  /** The tooltip, and the name of a button that has only an icon. */
  title?: string;
  pressed?: boolean;
  primary?: boolean;
  disabled?: boolean;
  onClick: () => void;
  children?: ComponentChildren;
}

export function Button({ icon, title, pressed, primary, disabled, onClick, children }: ButtonProps) {
  return (
    <button
      type="button"
      class={primary ? "button primary" : "button"}
      aria-label={children === undefined ? title : undefined}
      aria-pressed={pressed}
      {...{ title, disabled, onClick }}
    >
      {icon && <Icon name={icon} />}
      {children}
    </button>
  );
}

interface MenuProps {
  icon: keyof typeof icons;
  label: string;
  children: ComponentChildren;
}

/** A button that opens a panel under the header. */
export function Menu({ icon, label, children, onToggle }: MenuProps & { onToggle?: (open: boolean) => void }) {
  const id = useId();
  return (
    <>
      <button type="button" class="button" popovertarget={id}>
        <Icon name={icon} />
        {label}
      </button>
      <div id={id} popover="auto" class="menu" onBeforeToggle={({ newState }) => onToggle?.(newState === "open")}>
        {children}
      </div>
    </>
  );
}

/** A menu with a text to copy, which is made only while it is open. */
export function CopyMenu({
  text,
  caveats,
  children,
  ...button
}: MenuProps & { text: () => string; caveats: string[] }) {
  const [open, setOpen] = useState(false);
  const copy = async () => {
    try {
      await navigator.clipboard.writeText(text());
      notify(`Copied the ${button.label.toLowerCase()}`);
    } catch {
      notify("This page may not use the clipboard. Select the text, and copy it.", true);
    }
  };
  return (
    <Menu {...button} onToggle={setOpen}>
      {open && (
        <div class="command">
          <p>{children}</p>
          <code>{text()}</code>
          {caveats.map((caveat) => (
            <p key={caveat} class="caveat">
              {caveat}
            </p>
          ))}
          <Button primary onClick={copy}>
            Copy
          </Button>
        </div>
      )}
    </Menu>
  );
}

export const formatCount = (count: number) => count.toLocaleString("en");
