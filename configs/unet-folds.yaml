# The shipped U-Net's recipe, shortened, in five patient-wise folds. It scores every LUDB record outside the test split.
version: 1
extends: unet-ludb-qtdb.yaml
folds: 5

training:
  steps: 8000
  validate_every: 4000

compare:
  tests:
    - data: {corpus: ludb}
      leads: [together, alone]
