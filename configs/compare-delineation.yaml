# The U-Net against wavelet delineation on LUDB and QTDB, and against ecgpuwave and a second cardiologist on QTDB.
# While tuning, add: --set compare.split=validation
version: 1
task: waves
compare:
  methods: [unet, dwt]
  split: test
  tests:
    - data: {corpus: ludb}
      leads: [together, alone]
      noise: {records: [ma, em], snr_db: [12]}
      subsets:
        # From the columns "Rhythms" and "Cardiac pacing" of ludb.csv.
        - {name: atrial fibrillation, records: [8, 38, 44, 83, 88, 93, 95, 96, 109, 110, 112, 129, 173]}
        - {name: pacing, records: [8, 34, 45, 72, 74, 93, 95, 104, 111]}
        - {name: 130 a minute or faster, min_heart_rate: 130}
    - data: {corpus: qtdb}
      leads: [together, alone]
      annotations:
        - {name: ecgpuwave, annotators: [pu0, pu1]}
        - {name: second cardiologist, annotators: q2c}
