import type { JSX } from 'preact';
import { Pipeline } from '../../client/islands/pipeline.js';
import type { Stage } from '../../client/islands/pipeline/stage.js';
import { Island } from '../island.js';
import { useFrame } from '../layout/frame.js';
import { fill } from '../strings/fill.js';
import { Section, SectionHeading, type Heading, type Place } from './section.js';

export function PipelineSection({ id, stages, ...heading }: Heading & Place & { stages: Stage[] }): JSX.Element {
  const { lang, strings } = useFrame();
  const { play, pause, previous, next, yes, no, stepOf } = strings;
  const steps = stages.map((stage, index) => ({
    ...stage,
    position: fill(stepOf, { step: index + 1, count: stages.length }),
    // Made here, since a browser's idea of a language's numbers may differ from the server's.
    meter: stage.meter && {
      ...stage.meter,
      reading: [stage.meter.parts.reduce((sum, { value }) => sum + value, 0), stage.meter.max]
        .map((amount) => amount.toLocaleString([lang, 'en']))
        .join(' / '),
    },
  }));
  return (
    <Section id={id} class="night" isBand>
      <SectionHeading {...heading} />
      <div class="reveal">
        <Island
          name="pipeline"
          component={Pipeline}
          props={{ stages: steps, labels: { play, pause, previous, next, yes, no } }}
        />
      </div>
    </Section>
  );
}
