import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { StageCard, type Stage } from './pipeline/stage.js';

export interface PipelineProps {
  stages: (Stage & { position: string })[];
  labels: Record<'play' | 'pause' | 'previous' | 'next' | 'yes' | 'no', string>;
}

const STAGE_MS = 5500;

/**
 * Walks through the stages, one at a time. It plays once by itself when it comes into view, unless the reader has asked
 * for less motion or has taken over. All stages are always in the page: the styles choose between one and all.
 */
export function Pipeline({ stages, labels }: PipelineProps): JSX.Element {
  const [current, setCurrent] = useState(0);
  const [isPlaying, setPlaying] = useState(false);
  const [isInView, setInView] = useState(false);
  const root = useRef<HTMLDivElement>(null);
  const last = stages.length - 1;
  const isRunning = isPlaying && isInView;

  useEffect(() => {
    setPlaying(last > 0 && !matchMedia('(prefers-reduced-motion: reduce)').matches);
    const observer = new IntersectionObserver((entries) => setInView(entries.at(-1)?.isIntersecting ?? false), {
      rootMargin: '-15% 0px',
    });
    if (root.current) observer.observe(root.current);
    return () => observer.disconnect();
  }, []);

  useEffect(() => {
    if (!isRunning) return undefined;
    const timer = setTimeout(() => (current < last ? setCurrent(current + 1) : setPlaying(false)), STAGE_MS);
    return () => clearTimeout(timer);
  }, [isRunning, current]);

  function goTo(index: number): number {
    const wrapped = (index + stages.length) % stages.length;
    setPlaying(false);
    setCurrent(wrapped);
    return wrapped;
  }

  function toggle(): void {
    if (!isPlaying && current === last) setCurrent(0);
    setPlaying(!isPlaying);
  }

  function onKey(event: KeyboardEvent, index: number): void {
    const track = (event.currentTarget as HTMLElement).closest('ol');
    if (!track || event.altKey || event.ctrlKey || event.metaKey) return;
    const forward = getComputedStyle(track).direction === 'rtl' ? -1 : 1;
    const wanted = { ArrowRight: index + forward, ArrowLeft: index - forward, Home: 0, End: last }[event.key];
    if (wanted === undefined) return;
    event.preventDefault();
    track.querySelectorAll('button')[goTo(wanted)]?.focus();
  }

  return (
    <div ref={root} class="pipeline" data-running={isRunning || undefined} style={{ '--stage-time': `${STAGE_MS}ms` }}>
      {last > 0 && (
        <>
          <ol class="track">
            {stages.map(({ title }, index) => (
              <li class={index < current ? 'is-past' : undefined}>
                <button
                  type="button"
                  aria-current={index === current ? 'step' : undefined}
                  onClick={() => goTo(index)}
                  onKeyDown={(event) => onKey(event, index)}
                >
                  <b>{index + 1}</b> <span>{title}</span>
                </button>
              </li>
            ))}
          </ol>
          <div class="transport">
            <button type="button" class={isPlaying ? 'to-pause' : 'to-play'} onClick={toggle}>
              <span>{isPlaying ? labels.pause : labels.play}</span>
            </button>
            <button type="button" class="to-previous" aria-label={labels.previous} onClick={() => goTo(current - 1)} />
            <button type="button" class="to-next" aria-label={labels.next} onClick={() => goTo(current + 1)} />
          </div>
        </>
      )}
      <ol class="stages" aria-live={isPlaying ? 'off' : 'polite'}>
        {stages.map((stage, index) => (
          <StageCard {...stage} isCurrent={index === current} labels={labels} />
        ))}
      </ol>
    </div>
  );
}
