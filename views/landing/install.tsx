import type { JSX } from 'preact';
import { Phrase } from '../../client/islands/pipeline/phrase.js';
import { Honeycomb } from '../layout/honeycomb.js';
import { Copy } from '../markdown/code-block.js';
import { Section, SectionHeading, type Heading, type Place } from './section.js';
import { Terminal, type TerminalProps } from './terminal.js';

interface InstallProps extends Heading, Place {
  steps: { title?: string; text?: string; command: string[] }[];
  terminal?: TerminalProps;
}

export function Install({ id, steps, terminal, ...heading }: InstallProps): JSX.Element {
  return (
    <Section id={id} class="install">
      <div class="install-body">
        <SectionHeading {...heading} />
        <ol class="install-steps">
          {steps.map(({ title, text, command }) => (
            <li class="reveal">
              {title && <h3>{title}</h3>}
              {text && (
                <p>
                  <Phrase text={text} />
                </p>
              )}
              <div class="code-block-wrapper command" dir="ltr">
                <pre>
                  <code>{command.join('\n')}</code>
                </pre>
                <Copy />
              </div>
            </li>
          ))}
        </ol>
        {terminal && (
          <div class="install-run reveal-scale">
            <Honeycomb name={`landing:${id}`} />
            <Terminal {...terminal} />
          </div>
        )}
      </div>
    </Section>
  );
}
