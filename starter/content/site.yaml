title: My project
description: What it does, in one sentence.
