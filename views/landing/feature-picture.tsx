import type { JSX } from 'preact';
import { Phrase } from '../../client/islands/pipeline/phrase.js';
import { HexIcon, type IconName } from './hex-icon.js';

export interface Pictures {
  icon?: IconName;
  tree?: { root: string; branches: string[] };
  split?: { from: string; into: string[] };
  scan?: { lines: string[]; finding?: string };
}

/** The small moving picture at the top of a feature's card. */
export function FeaturePicture({ icon, tree, split, scan }: Pictures): JSX.Element | null {
  const picture = (tree && <Tree {...tree} />) ?? (split && <Split {...split} />) ?? (scan && <Scan {...scan} />);
  if (!picture && !icon) return null;
  return (
    <div class="feature-picture" dir="ltr">
      {picture ?? (icon && <HexIcon name={icon} />)}
    </div>
  );
}

function Tree({ root, branches }: NonNullable<Pictures['tree']>): JSX.Element {
  return (
    <div class="mini-tree">
      <p class="slip">{root}</p>
      <Slips items={branches} />
    </div>
  );
}

function Split({ from, into }: NonNullable<Pictures['split']>): JSX.Element {
  return (
    <div class="mini-split">
      <p class="slip">{from}</p>
      <Slips items={into} />
    </div>
  );
}

function Slips({ items }: { items: string[] }): JSX.Element {
  return (
    <ul>
      {items.map((item, index) => (
        <li style={{ '--i': index }}>
          <span class="slip">
            <Phrase text={item} />
          </span>
        </li>
      ))}
    </ul>
  );
}

function Scan({ lines, finding }: NonNullable<Pictures['scan']>): JSX.Element {
  return (
    <div class="mini-scan">
      <div class="slip">
        {lines.map((line) => (line.startsWith('! ') ? <mark>{line.slice(2)}</mark> : <div>{line}</div>))}
      </div>
      {finding && <p class="slip">{finding}</p>}
    </div>
  );
}
