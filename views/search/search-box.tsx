import type { JSX } from 'preact';

export interface SearchBoxProps {
  url: string;
}

export function SearchBox(props: SearchBoxProps): JSX.Element | null {
  void props;
  return null;
}
