title: CommitBee
description: CommitBee reads the code you staged and writes its Conventional Commit, with a model on your own machine.
url: https://commitbee.example
logo: /logo.svg
favicon: /favicon.svg

nav:
  - { label: Home, href: / }
  - { label: Docs, href: docs/getting-started.md }
  - { label: Blog, href: /posts/ }
  - { label: GitHub, href: 'https://github.com/Sephyi/commitbee' }

sections: [Basics, Usage, Internals, Integration, Reference]

footer:
  text: This is an example site built with Skep. It is not CommitBee's official site.
  badge: Made with Rust
  links:
    - { label: GitHub, href: 'https://github.com/Sephyi/commitbee' }
    - { label: crates.io, href: 'https://crates.io/crates/commitbee' }
    - { label: Licence, href: 'https://github.com/Sephyi/commitbee/blob/main/LICENSE' }
