import type { JSX } from 'preact';
import { useFrame } from '../layout/frame.js';
import { Main, Shell } from '../layout/shell.js';

export function ErrorPage({ status, title, text }: { status: number; title: string; text: string }): JSX.Element {
  const { homeUrl, strings } = useFrame();
  return (
    <Shell>
      <Main class="space-y-4 px-5 py-32 text-center">
        <p class="font-mono text-comb">{status}</p>
        <h1 class="text-4xl font-bold">{title}</h1>
        <p>{text}</p>
        <a href={homeUrl} class="underline">
          {strings.backHome}
        </a>
      </Main>
    </Shell>
  );
}
