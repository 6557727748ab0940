sections:
  - type: hero
    eyebrow: Written in Rust · Local by default
    title: Commit messages that *understand your code.*
    text: >-
      CommitBee parses the files you staged, works out what changed, and has a model on your own machine write the
      Conventional Commit.
    actions:
      - label: Get started
        href: '#install'
      - label: See how it works
        href: '#pipeline'
    terminal:
      title: An example run
      lines: |
        $ commitbee
        * 3 files staged, no secrets found
        * 2 symbols added, 1 modified
        * 7 of 7 rules passed

        > feat(client): retry with backoff
        >
        > Add Backoff and Client::with_retries, so that send() tries again after a timeout.

        ? Commit / Edit / Refine / Cancel
    facts:
      - { value: 10, label: languages parsed }
      - { value: 24, label: secret patterns }
      - { value: 7, label: rules per reply }
      - { value: 3, label: LLM providers }

  - type: problem
    eyebrow: The problem
    title: A raw diff leaves the model *guessing.*
    text: >-
      Hand a model a heap of plus and minus signs and it sees which lines moved, but hardly why. CommitBee does the
      reading first, and passes on what it found.
    before:
      title: git diff --staged
      code: |
        diff --git a/src/client.rs b/src/client.rs
        index 3f9a1c2..b71e04d 100644
        @@ -41,6 +41,14 @@ impl Client {
        +  pub fn with_retries(mut self, max: u32) -> Self {
        +    self.backoff = Backoff::new(max);
        +    self
        +  }
           pub fn send(&self, req: &Request) -> Reply {
        -    self.pool.call(req)
        +    self.backoff.run(|| self.pool.call(req))
           }
        diff --git a/src/retry.rs b/src/retry.rs
        @@ -0,0 +1,42 @@
        +pub struct Backoff {
        +  max: u32,
      outcome:
        title: From the diff alone
        text: 'chore: update files'
        notes:
          - A new feature, filed as a chore
          - No scope
          - Nothing to search the log for
    after:
      title: What CommitBee sends
      rows:
        - label: Symbols
          values:
            - '*[+]* pub struct Backoff'
            - '*[+]* Client::with_retries(max: u32)'
            - '*[~]* Client::send(req: &Request)'
        - label: Links
          values:
            - send *calls* Backoff::run
            - tests/retry.rs *tests* src/retry.rs
        - label: Evidence
          values: '`has_new_public_api`'
        - label: Hint
          values: type *feat*, scope *client*
      outcome:
        title: With the context
        text: |
          feat(client): retry with backoff

          Add Backoff and Client::with_retries, so that send() tries again after a timeout.
        notes:
          - The type follows from the evidence
          - The scope says where
          - The subject says what changed

  - type: pipeline
    eyebrow: How it works
    title: Seven stages from *diff to commit.*
    text: Only one of them is the model. Four prepare its question, and two check its answer. Follow an example change through them all.
    stages:
      - title: Git Service
        text: The staged files and their diff come first. A conflict marker or a secret among the added lines ends the run here.
        caption: Staged changes
        files:
          - { name: src/client.rs, added: 18, removed: 4 }
          - { name: src/retry.rs, added: 42 }
          - { name: tests/retry.rs, added: 31 }
          - { name: src/cache.rs, added: 3, removed: 1 }
      - title: Tree-sitter
        text: Each file is parsed whole, as it was and as it is staged, so every hunk is traced to the symbol it belongs to.
        caption: src/client.rs
        code:
          lines: |
            impl Client {
              pub fn with_retries(mut self, max: u32) -> Self {
                self.backoff = Backoff::new(max);
                self
              }

              pub fn send(&self, req: &Request) -> Reply {
                self.backoff.run(|| self.pool.call(req))
              }
            }
          marks:
            - { text: Client, note: parent }
            - { text: with_retries, note: '[+] added' }
            - { text: send, note: '[~] modified' }
      - title: Splitter
        text: Files cluster by the shape of their diffs and the words they share. The cache fix is offered as its own commit.
        caption: Proposed commits
        groups:
          - title: feat(client)
            items: [src/client.rs, src/retry.rs, tests/retry.rs]
          - title: fix(cache)
            items: [src/cache.rs]
      - title: Context Builder
        text: Five signals are worked out from the code. They join the symbols and the diff in a prompt that is cut to fit its budget.
        caption: Evidence and budget
        flags:
          - has_new_public_api
          - { label: has_bug_evidence, on: false }
          - { label: is_mechanical, on: false }
          - { label: is_dependency_only, on: false }
          - { label: public_api_removed_count, on: false }
        meter:
          label: Characters
          max: 24000
          parts:
            - { label: Diff, value: 9400 }
            - { label: Symbols, value: 3600 }
            - { label: Evidence, value: 1800 }
      - title: LLM
        text: The reply streams back as JSON. Ollama on your machine is the default, and OpenAI and Anthropic are there if you want them.
        caption: ollama · qwen3.5:4b
        stream: |
          {
            "type": "feat",
            "scope": "client",
            "subject": "retry with backoff.",
            "body": "Add Backoff and Client::with_retries, so that send() tries again after a timeout.",
            "breaking_change": null
          }
      - title: Validator
        text: Seven rules hold the reply to the evidence. If one fails, the model is asked again with corrections, up to three times.
        caption: Rules
        checks:
          - A fix has evidence of a bug
          - A breaking change is declared
          - No internal label has leaked
          - A mechanical edit is no feat or fix
          - A dependency update is a chore
          - The subject is specific
          - The first line fits in 72 characters
      - title: Sanitizer
        text: Thinking, fences and chatter are dropped, and the body is wrapped at 72 columns. What is left is yours to commit.
        caption: Commit message
        dropped: ['<think>…</think>', 'Here is your message:', '```json', final full stop]
        result: |
          feat(client): retry with backoff

          Add Backoff and Client::with_retries, so that send() tries again after a timeout.

  - type: features
    eyebrow: What sets it apart
    title: It looks closely *before it writes.*
    text: Three things happen on your machine before any model is asked for a word.
    cards:
      - eyebrow: Semantic analysis
        title: Sees symbols, not lines
        text: Tree-sitter finds the functions, types and signatures behind a change, in ten languages from Rust to Ruby.
        href: docs/supported-languages.md
        tree:
          root: impl Client
          branches: ['*fn* new', '*fn* with_retries *[+]*', '*fn* send *[~]*']
      - eyebrow: Commit splitting
        title: Untangles mixed work
        text: Staged a feature and a fix together? It proposes a commit for each, and writes a message for each.
        href: docs/commit-splitting.md
        split:
          from: 4 staged files
          into: ['*feat* client', '*fix* cache']
      - eyebrow: Secret scanning
        title: Stops keys at the door
        text: Every added line is checked against 24 patterns. One hit ends the run before a model sees anything.
        href: docs/security-and-safety.md
        scan:
          lines: |
            + region = "eu-west-1"
            + bucket = "courier"
            ! + key = "AKIA••••••••••••"
            + retries = 3
          finding: AWS Access Key

  - type: comparison
    eyebrow: Side by side
    title: How it *measures up.*
    text: Plenty of tools help with commit messages. This is where the CommitBee project sees the difference.
    columns: [CommitBee, opencommit, aicommits, aicommit2, cocogitto, GitHub Copilot Desktop]
    rows:
      - title: Tree-sitter AST
        values: [yes, no, no, no, no, no]
      - title: Commit splitting
        values: [yes, no, no, no, no, no]
      - title: Secret scanning
        values: [yes, no, no, no, no, no]
      - title: Token budget
        values: [yes, no, no, no, n/a, no]
      - title: Streaming
        values: [yes, no, no, no, n/a, yes]
      - title: Local LLM
        values: [yes, yes, yes, yes, n/a, no]
      - title: OpenAI
        values: [yes, yes, yes, yes, n/a, n/a]
      - title: Anthropic
        values: [yes, yes, no, yes, n/a, n/a]
      - title: Git hooks
        values: [yes, yes, yes, no, yes, no]
    legend:
      yes: Credited
      no: Not credited
    note: These are the CommitBee project's own claims, from its roadmap at version 0.6.0. They have not been verified.

  - type: install
    eyebrow: Quick start
    title: No config file. *No API key.*
    text: You need Rust 1.94 or later, git, and Ollama running on your machine.
    steps:
      - title: Install CommitBee
        command: cargo install commitbee
      - title: Pull the default model
        command: ollama pull qwen3.5:4b
      - title: Stage your work and run it
        command: git add -A && commitbee
    terminal:
      title: An example first run
      lines: |
        $ git add src/cache.rs
        $ commitbee
        # ollama · qwen3.5:4b
        * 1 file staged, no secrets found
        * 7 of 7 rules passed

        > fix(cache): evict expired entries

        ? Commit / Edit / Refine / Cancel

        * Committed

  - type: gateway
    eyebrow: Documentation
    title: Step inside *the hive.*
    text: Every flag, setting and rule is written down. These four pages are a good way in.
    cards:
      - title: Getting Started
        text: From an empty terminal to your first commit.
        href: docs/getting-started.md
        icon: bolt
      - title: Configuration
        text: Each setting, its default, and which file wins.
        href: docs/configuration.md
        icon: sliders
      - title: LLM Providers
        text: Stay local with Ollama, or use OpenAI or Anthropic.
        href: docs/llm-providers.md
        icon: plug
      - title: Architecture
        text: The modules in the binary, and the choices behind them.
        href: docs/architecture.md
        icon: layers
