# The shipped U-Net's recipe, shortened, in five patient-wise folds. It scores every LUDB record outside the test split.
version: 1
extends: unet-ludb-qtdb.yaml
folds: 5

training:
  steps: 2500
  validate_every: 2500

compare:
  tests:
    - data: {corpus: ludb}
      leads: [together, alone]
