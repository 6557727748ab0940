import type { JSX } from 'preact';

// What a stage can show. Each is drawn in its final state, and the styles animate it from `--i`, an item's turn.

export interface Scenes {
  files: { name: string; added?: number; removed?: number }[];
  code: { lines: string[]; marks: { text: string; note?: string }[] };
  groups: { title: string; items: string[] }[];
  flags: { label: string; on: boolean }[];
  meter: { label: string; max: number; parts: { label: string; value: number }[]; reading?: string };
  stream: string[];
  checks: string[];
  dropped: string[];
}

const turn = (index: number): Record<string, number> => ({ '--i': index });

export function Files({ files }: Pick<Scenes, 'files'>): JSX.Element {
  const most = Math.max(...files.map(({ added = 0, removed = 0 }) => added + removed));
  return (
    <ul class="scene-files">
      {files.map(({ name, added = 0, removed = 0 }, index) => (
        <li style={turn(index)}>
          <span>{name}</span> {added > 0 && <span class="is-added">+{added}</span>}{' '}
          {removed > 0 && <span class="is-removed">−{removed}</span>}
          {most > 0 && <i style={{ '--added': added / most, '--removed': removed / most }} />}
        </li>
      ))}
    </ul>
  );
}

export function Code({ code: { lines, marks } }: Pick<Scenes, 'code'>): JSX.Element {
  return (
    <div class="scene-code">
      {lines.map((line) => {
        const mark = marks.find(({ text }) => line.includes(text));
        if (!mark) return <div>{line}</div>;
        const start = line.indexOf(mark.text);
        return (
          <div style={turn(marks.indexOf(mark))}>
            {line.slice(0, start) || null}
            <mark>{mark.text}</mark>
            {line.slice(start + mark.text.length) || null}
            {mark.note && <small>{mark.note}</small>}
          </div>
        );
      })}
    </div>
  );
}

export function Groups({ groups }: Pick<Scenes, 'groups'>): JSX.Element {
  return (
    <div class="scene-groups">
      {groups.map(({ title, items }) => (
        <div>
          <b>{title}</b>
          <Items items={items} />
        </div>
      ))}
    </div>
  );
}

export function Flags({ flags, yes, no }: Pick<Scenes, 'flags'> & { yes: string; no: string }): JSX.Element {
  return (
    <ul class="scene-flags">
      {flags.map(({ label, on }, index) => (
        <li class={on ? 'is-on' : undefined} style={turn(index)}>
          {label} <i role="img" aria-label={on ? yes : no} />
        </li>
      ))}
    </ul>
  );
}

export function Meter({ meter: { label, max, parts, reading } }: Pick<Scenes, 'meter'>): JSX.Element {
  return (
    <div class="scene-meter">
      <p>
        {label} <b>{reading}</b>
      </p>
      <div>
        {parts.map(({ value }, index) => (
          <i style={{ ...turn(index), width: `${((100 * value) / max).toFixed(1)}%` }} />
        ))}
      </div>
      <Items items={parts.map((part) => part.label)} />
    </div>
  );
}

export function Stream({ stream }: Pick<Scenes, 'stream'>): JSX.Element {
  const words = stream.join('\n').match(/\s*\S+/g) ?? [];
  return (
    <p class="scene-stream" style={{ '--count': words.length }}>
      {words.map((word, index) => (
        <span class={word.endsWith(':') ? 'is-key' : undefined} style={turn(index)}>
          {word}
        </span>
      ))}
    </p>
  );
}

export function Checks({ checks }: Pick<Scenes, 'checks'>): JSX.Element {
  return <Items class="scene-checks" items={checks} />;
}

export function Dropped({ dropped }: Pick<Scenes, 'dropped'>): JSX.Element {
  return (
    <p class="scene-dropped">
      {dropped.map((text, index) => (
        <del style={turn(index)}>{text}</del>
      ))}
    </p>
  );
}

function Items(props: { class?: string; items: string[] }): JSX.Element {
  return (
    <ul class={props.class}>
      {props.items.map((item, index) => (
        <li style={turn(index)}>{item}</li>
      ))}
    </ul>
  );
}
