# A small U-Net on simulated ECG. It needs no data and takes under a minute.
version: 1
task: waves

data:
  - {corpus: simulated, records: 150}

network:
  widths: [16, 16, 32, 32, 32]
training:
  steps: 600
  batch_size: 24
  learning_rate: 0.01
  validate_every: 100

compare:
  methods: [dwt]
