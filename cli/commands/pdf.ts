import type { Command } from 'commander';

export function pdfCommand(program: Command): void {
  void program;
}
