# Makes the shipped R-peak CNN. It never sees a patient of MIT-BIH, on which it is tested.
version: 1
extends: rpeak-cpsc2019.yaml

data:
  - {corpus: cpsc2019-filtered, weight: 0.6}
  - {corpus: ludb, weight: 0.12}
  - corpus: qtdb
    weight: 0.16
    # These are excerpts of MIT-BIH.
    exclude: [sel100, sel102, sel103, sel104, sel114, sel116, sel117, sel123, sel213, sel221, sel223, sel230, sel231, sel232, sel233]
  - {corpus: simulated, records: 1000, weight: 0.12}

training:
  steps: 24000
  validate_every: 2000
