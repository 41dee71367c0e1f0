# The twelve-lead classifier on the full download of CPSC 2018, in either of its forms.
version: 1
task: labels

data:
  - {corpus: cpsc2018}

training:
  steps: 8000
  # Its records last up to a minute, and a shorter window would often miss the one ectopic beat.
  window_seconds: 20
  validate_every: 1000

compare:
  methods: [rules]
