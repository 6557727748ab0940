import type { JSX } from 'preact';
import { Message } from '../../client/islands/pipeline/message.js';
import { Pane } from '../../client/islands/pipeline/pane.js';
import { Phrase } from '../../client/islands/pipeline/phrase.js';
import { Section, SectionHeading, type Heading, type Place } from './section.js';

interface OutcomeProps {
  title?: string;
  text: string[];
  notes: string[];
}

interface ProblemProps extends Heading, Place {
  before?: { title?: string; code: string[]; outcome?: OutcomeProps };
  after?: { title?: string; rows: { label: string; values: string[] }[]; outcome?: OutcomeProps };
}

const DIFF_LINES: Record<string, string> = { '+': 'is-added', '-': 'is-removed' };

/** Each `.morph` holds one thing before and after. Scrolling wipes the first away, or else both show. */
export function Problem({ id, before, after, ...heading }: ProblemProps): JSX.Element {
  return (
    <Section id={id} class="problem">
      <SectionHeading {...heading} />
      {(before || after) && (
        <div class="morphs reveal">
          <div class="morph">
            {before && (
              <Pane title={before.title} class="dump">
                {before.code.map((line) => (
                  <div class={DIFF_LINES[line.charAt(0)]}>{line}</div>
                ))}
              </Pane>
            )}
            {after && (
              <Pane title={after.title} class="digest">
                <dl>
                  {after.rows.map(({ label, values }) => (
                    <div>
                      <dt>{label}</dt>
                      {values.map((value) => (
                        <dd>
                          <Phrase text={value} />
                        </dd>
                      ))}
                    </div>
                  ))}
                </dl>
              </Pane>
            )}
          </div>
          {(before?.outcome || after?.outcome) && (
            <div class="morph">
              {before?.outcome && <Outcome {...before.outcome} tone="is-poor" />}
              {after?.outcome && <Outcome {...after.outcome} tone="is-good" />}
            </div>
          )}
        </div>
      )}
    </Section>
  );
}

function Outcome({ title, text, notes, tone }: OutcomeProps & { tone: string }): JSX.Element {
  return (
    <div class={`outcome ${tone}`}>
      {title && <p class="outcome-title">{title}</p>}
      <Message lines={text} />
      {notes.length > 0 && (
        <ul>
          {notes.map((note) => (
            <li>
              <Phrase text={note} />
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}
