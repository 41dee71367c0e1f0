# Makes the shipped U-Net. Keys that are not here keep their defaults: see docs/training.md.
version: 1
task: waves

data:
  - {corpus: ludb, weight: 0.7}
  - {corpus: qtdb, weight: 0.18}
  # Nothing is marked in these, but they are known to have no P waves.
  - {corpus: ptbxl-af, weight: 0.07}
  # For what resting ECGs lack: very fast and very slow rates, blocked P waves.
  - {corpus: simulated, records: 400, weight: 0.05}

training:
  steps: 16000
  validate_every: 2000

compare:
  methods: [dwt]
  tests:
    - data: {corpus: ludb}
      leads: [together, alone]
    - data: {corpus: qtdb}
      annotations: [{name: ecgpuwave, annotators: [pu0, pu1]}]
