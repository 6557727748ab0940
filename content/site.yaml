title: CommitBee
description: The commit message generator that actually understands your code.
url: https://commitbee.example
