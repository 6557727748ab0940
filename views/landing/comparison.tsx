import type { JSX } from 'preact';
import { Phrase, withoutMarks } from '../../client/islands/pipeline/phrase.js';
import { useFrame } from '../layout/frame.js';
import { Section, SectionHeading, type Heading, type Place } from './section.js';

export type Verdict = 'yes' | 'no' | 'notApplicable';

interface ComparisonProps extends Heading, Place {
  columns: string[];
  rows: { title: string; text?: string; values: (Verdict | { text: string })[] }[];
  legend?: Partial<Record<Verdict, string>>;
  note?: string;
}

const MARKS: Record<Verdict, string> = { yes: 'mark-yes', no: 'mark-no', notApplicable: 'mark-na' };

/** It looks like a fan of cards, one for each column, and is a table to a screen reader. */
export function Comparison({ id, columns, rows, legend, note, ...heading }: ComparisonProps): JSX.Element {
  const { strings } = useFrame();
  const meaning = (verdict: Verdict): string => legend?.[verdict] ?? strings[verdict];
  const values = rows.flatMap((row) => row.values);
  const verdicts = (Object.keys(MARKS) as Verdict[]).filter((verdict) => values.includes(verdict));
  const hasText = values.some((value) => typeof value !== 'string');
  return (
    <Section id={id} class="comparison" isBand>
      <SectionHeading {...heading} />
      <div class="fan-scroll reveal" role="group" tabindex={0} aria-label={withoutMarks(heading.title)}>
        <div class={hasText ? 'fan has-text' : 'fan'} style={{ '--columns': columns.length }}>
          <div class="fan-cards">
            {columns.map((_, index) => (
              <div style={{ '--i': index }} />
            ))}
          </div>
          <table>
            <thead>
              <tr>
                <td />
                {columns.map((name) => (
                  <th scope="col">
                    <span>{name}</span>
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {rows.map((row) => (
                <tr>
                  <th scope="row">
                    {row.title} {row.text && <small>{row.text}</small>}
                  </th>
                  {row.values.map((value) => (
                    <td>
                      {typeof value === 'string' ? (
                        <span class={MARKS[value]} role="img" aria-label={meaning(value)} />
                      ) : (
                        value.text
                      )}
                    </td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      </div>
      <div class="fan-notes">
        {note && (
          <p>
            <Phrase text={note} />
          </p>
        )}
        <p class="fan-legend" aria-hidden="true">
          {verdicts.map((verdict) => (
            <span>
              <span class={MARKS[verdict]} /> {meaning(verdict)}
            </span>
          ))}
        </p>
      </div>
    </Section>
  );
}
